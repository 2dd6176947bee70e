package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Effort;
import org.gfamily.internal.optimize.Space;

/**
 * The baseline brought to the data, with every generator held where it changes least. The rest of
 * the search measures its steps from here, and so does not depend on the data's unit.
 *
 * @param origin a moderate point: the baseline's regular maximum, or else the best guess
 * @param climbs the baseline's fits, best first
 */
record Anchor(Climb origin, List<Climb> climbs) {
  private static final int GUESSES = 250;
  private static final int WILD_GUESSES = 3000;
  private static final int CLIMBS = 4;

  static Anchor find(Problem problem, Terrain terrain, Space space, Scales scales) {
    double[] neutral = Generators.neutralValues(problem);
    int firstOfBaseline = Generators.parameterCount(problem);
    Space baseline = space.holding(parameter -> parameter < firstOfBaseline);
    List<Climb> guesses = ranked(terrain, guesses(baseline, neutral, scales));
    if (guesses.isEmpty()) {
      baseline = space;
      guesses = ranked(terrain, wildGuesses(space, neutral, scales));
    }
    List<Climb> climbs = new ArrayList<>();
    Climb origin = null;
    for (int i = 0; i < guesses.size() && climbs.size() < CLIMBS; i++) {
      double[] guess = guesses.get(i).values();
      Climb climb = terrain.climb(terrain.centred(baseline, guess), guess, Effort.USUAL);
      if (!climb.failed()) {
        climbs.add(climb);
        origin = origin == null ? guesses.get(i) : origin;
      }
    }
    if (origin == null) {
      throw new ComputationException(
          ("%s could not be evaluated on these data at any of the values tried; check the fixed"
                  + " values, give a start, or change the unit of the data")
              .formatted(problem.model()));
    }
    climbs.sort(Peaks.HIGHEST_FIRST);
    double guessed = origin.height();
    return new Anchor(
        climbs.stream()
            .filter(climb -> climb.isRegular() && climb.height() >= guessed)
            .findFirst()
            .orElse(origin),
        climbs);
  }

  /** Returns every combination of the parameters' guesses, or a random choice of too many. */
  private static List<double[]> guesses(Space space, double[] neutral, Scales scales) {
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

  private static List<double[]> wildGuesses(Space space, double[] neutral, Scales scales) {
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

  private static List<Climb> ranked(Terrain terrain, List<double[]> guesses) {
    return guesses.stream()
        .map(values -> new Climb(values, terrain.height(values), Climb.Outcome.UNFINISHED))
        .filter(guess -> Double.isFinite(guess.height()))
        .sorted(Comparator.comparingDouble(guess -> -guess.height()))
        .toList();
  }
}
