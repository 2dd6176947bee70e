package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.ParameterSpace;
import org.gfamily.internal.optimize.Termination;

/**
 * The baseline brought to the data, with every generator held where it changes least. The rest of
 * the search measures its steps from here, and so does not depend on the data's unit.
 *
 * @param origin a moderate point: the baseline's regular maximum, or else a good guess
 * @param climbs the baseline's fits, best first
 */
record BaselineStart(Climb origin, List<Climb> climbs) {
  private static final int GUESSES = 250;
  private static final int WILD_GUESSES = 3000;
  private static final int CLIMBS = 4;
  private static final int EXAMINED = 40;
  private static final double RESPONSIVE = 0.05;

  static BaselineStart find(Subsample subsample, ParameterSpace space, DataScales scales) {
    double[] neutral = GeneratorParameters.neutralValues(subsample.problem());
    int firstOfBaseline = GeneratorParameters.parameterCount(subsample.problem());
    ParameterSpace baseline = space.holding(parameter -> parameter < firstOfBaseline);
    return fromGuesses(subsample, baseline, guesses(baseline, neutral, scales))
        .or(() -> fromGuesses(subsample, space, wildGuesses(space, neutral, scales)))
        .orElseThrow(() -> failure(subsample.problem()));
  }

  private static Optional<BaselineStart> fromGuesses(
      Subsample subsample, ParameterSpace space, List<double[]> points) {
    SharedObjective surface = subsample.surface();
    List<Climb> guesses = ranked(surface, points);
    List<Climb> climbs =
        guesses.stream()
            .map(Climb::values)
            .map(guess -> surface.climb(surface.centred(space, guess), guess, Termination.USUAL))
            .filter(climb -> !climb.failed())
            .limit(CLIMBS)
            .sorted(LocalMaxima.HIGHEST_FIRST)
            .toList();
    if (climbs.isEmpty()) {
      return Optional.empty();
    }
    Climb origin =
        climbs.stream()
            .filter(climb -> climb.isRegular() && climb.height() >= guesses.get(0).height())
            .findFirst()
            .or(
                () ->
                    guesses.stream()
                        .limit(EXAMINED)
                        .filter(guess -> isModerate(subsample, space, guess))
                        .findFirst())
            .orElse(guesses.get(0));
    return Optional.of(new BaselineStart(origin, climbs));
  }

  /** The best guess may be so near a boundary that some parameter has ceased to matter. */
  private static boolean isModerate(Subsample subsample, ParameterSpace space, Climb guess) {
    ParameterSpace centred = subsample.surface().centred(space, guess.values());
    return Sensitivities.at(subsample.summands(), centred, guess.values()).rank(space, RESPONSIVE)
        == space.dimension();
  }

  private static ComputationException failure(Problem problem) {
    return new ComputationException(
        ("%s could not be evaluated on these data at any of the values tried; check any fixed"
                + " values, or change the unit of the data")
            .formatted(problem.model()));
  }

  /** Returns every combination of the parameters' guesses, or a random choice of too many. */
  static List<double[]> guesses(ParameterSpace space, double[] neutral, DataScales scales) {
    double[][] options = new double[space.dimension()][];
    double combinations = 1;
    for (int k = 0; k < options.length; k++) {
      options[k] = scales.guesses(space.axis(space.free(k)));
      combinations *= options[k].length;
    }
    int count = (int) Math.min(combinations, GUESSES * Math.max(1, options.length));
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> guesses = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] values = neutral.clone();
      int digits = i;
      for (int k = 0; k < options.length; k++) {
        int size = options[k].length;
        values[space.free(k)] =
            options[k][count < combinations ? random.nextInt(size) : digits % size];
        digits /= size;
      }
      guesses.add(values);
    }
    return guesses;
  }

  private static List<double[]> wildGuesses(
      ParameterSpace space, double[] neutral, DataScales scales) {
    SplittableRandom random = new SplittableRandom(2);
    List<double[]> guesses = new ArrayList<>();
    for (int i = 0; i < WILD_GUESSES; i++) {
      double[] values = neutral.clone();
      for (int parameter : space.free()) {
        double[] options = scales.guesses(space.axis(parameter));
        double step = random.nextDouble(-1, 1) * 20 * i / WILD_GUESSES;
        values[parameter] =
            space.axis(parameter).moved(options[random.nextInt(options.length)], step);
      }
      guesses.add(values);
    }
    return guesses;
  }

  private static List<Climb> ranked(SharedObjective surface, List<double[]> guesses) {
    return guesses.stream()
        .map(values -> new Climb(values, surface.height(values), Climb.Outcome.UNFINISHED))
        .filter(guess -> Double.isFinite(guess.height()))
        .sorted(LocalMaxima.HIGHEST_FIRST)
        .toList();
  }
}
