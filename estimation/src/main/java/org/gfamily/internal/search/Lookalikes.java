package org.gfamily.internal.search;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gfamily.data.Sample;
import org.gfamily.distribution.Distribution;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.numeric.model.Registry;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Climber;
import org.gfamily.internal.optimize.ParameterSpace;
import org.gfamily.internal.optimize.Termination;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;

/**
 * The models of the catalogue that have a member close to a given distribution, simplest first.
 *
 * <p>Tried are every baseline, the given model's relatives (one layer left out or exchanged), and
 * any generator over any baseline with two parameters in all.
 */
public final class Lookalikes {
  private static final int PLACES = 9;
  private static final int GUESSES = 3;
  private static final int UNRELATED_PARAMETERS = 2;
  private static final Termination MATCHING = new Termination(1e-14, 40);

  /** Distances below this are all as good as exact. */
  private static final double EXACT = 1e-5;

  /**
   * A member of a model, and its distance from the distribution.
   *
   * @param distance the root mean square of the differences in arcsin √F, over their range
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Match(Model model, double[] values, double distance) {}

  private final Model model;
  private final Catalogue catalogue;
  private final DataScales scales;
  private final double[] places;
  private final double[] probabilities;
  private final Map<Layer, Match> baselines = new HashMap<>();

  /** Compares with a member of a model, at places that are spread over a sample. */
  public Lookalikes(Model model, Distribution member, Sample sample) {
    this.model = model;
    catalogue =
        model.definitions().isEmpty()
            ? Catalogue.standard()
            : Catalogue.standard().withDefinitions(model.definitions());
    scales = DataScales.of(sample);
    double[] sorted = DataScales.places(sample);
    places = new double[PLACES];
    for (int i = 0; i < PLACES; i++) {
      double rank = (sorted.length - 1) * (i + 0.5) / PLACES;
      int below = (int) rank;
      places[i] =
          sorted[below]
              + (rank - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }
    probabilities = Arrays.stream(places).map(member::cdf).toArray();
  }

  /**
   * Returns the matches within a distance that have fewer parameters, each found when asked for.
   */
  public Iterable<Match> simplerThan(int parameters, double distance) {
    // A sample with one distinct value, or a cdf that is 0 on all of it, tells no models apart.
    if (!(probabilities[PLACES - 1] - probabilities[0] > 1e-6)) {
      return List.of();
    }
    SortedMap<Integer, List<Model>> bySimplicity =
        candidates()
            .filter(candidate -> candidate.parameters().size() < parameters)
            .collect(
                Collectors.groupingBy(Lookalikes::complexity, TreeMap::new, Collectors.toList()));
    return FluentIterable.from(bySimplicity.values())
        .transformAndConcat(
            group ->
                group.stream()
                    .map(this::match)
                    .filter(match -> match.distance() < distance)
                    .sorted(Comparator.comparingDouble(match -> Math.max(EXACT, match.distance())))
                    .toList());
  }

  private static int complexity(Model candidate) {
    return candidate.parameters().size() * Registry.MAX_LAYERS
        + Composition.of(candidate).layers().size();
  }

  private Stream<Model> candidates() {
    Collection<Layer> all = Registry.of(catalogue).layers().values();
    List<Layer> own = Composition.of(model).layers();
    Set<List<Layer>> stacks = new LinkedHashSet<>();
    for (int i = 0; i < own.size() - 1; i++) {
      stacks.add(replaced(own, i, List.of()));
    }
    for (Layer layer : all) {
      if (layer.kind() == Layer.Kind.BASELINE) {
        stacks.add(List.of(layer));
      }
      for (int i = 0; i < own.size(); i++) {
        if (own.get(i).kind() == layer.kind()) {
          stacks.add(replaced(own, i, List.of(layer)));
        }
      }
    }
    for (Layer outer : all) {
      all.stream()
          .filter(
              inner -> outer.kind() == Layer.Kind.GENERATOR && inner.kind() == Layer.Kind.BASELINE)
          .filter(
              inner ->
                  outer.parameters().size() + inner.parameters().size() <= UNRELATED_PARAMETERS)
          .forEach(inner -> stacks.add(List.of(outer, inner)));
    }
    return stacks.stream().map(this::named);
  }

  private Model named(List<Layer> layers) {
    return catalogue.model(new Composition(layers).name());
  }

  private static List<Layer> replaced(List<Layer> layers, int index, List<Layer> by) {
    return ImmutableList.<Layer>builder()
        .addAll(layers.subList(0, index))
        .addAll(by)
        .addAll(layers.subList(index + 1, layers.size()))
        .build();
  }

  /** Climbs from the baseline's own match, with the generators where they change least. */
  private Match match(Model candidate) {
    Composition layers = Composition.of(candidate);
    Match baseline = baselines.computeIfAbsent(layers.innermost(), this::matchAlone);
    if (layers.layers().size() == 1) {
      return baseline;
    }
    double[] start = GeneratorParameters.neutralValues(layers);
    System.arraycopy(
        baseline.values(),
        0,
        start,
        start.length - baseline.values().length,
        baseline.values().length);
    return climb(candidate, start);
  }

  private Match matchAlone(Layer baseline) {
    Model alone = named(List.of(baseline));
    CdfMatch objective = new CdfMatch(Composition.of(alone), places, probabilities);
    double[] blank = new double[baseline.parameters().size()];
    LocalMaxima guesses = new LocalMaxima();
    guesses.addAll(
        BaselineStart.guesses(ParameterSpace.of(alone.parameters()), blank, scales).stream()
            .map(guess -> new Climb(guess, objective.trustedValue(guess), Climb.Outcome.UNFINISHED))
            .toList());
    return guesses.best(guess -> Double.isFinite(guess.height()), GUESSES).stream()
        .map(guess -> climb(alone, guess.values()))
        .min(Comparator.comparingDouble(Match::distance))
        .orElse(new Match(alone, blank, Double.POSITIVE_INFINITY));
  }

  private Match climb(Model candidate, double[] start) {
    CdfMatch objective = new CdfMatch(Composition.of(candidate), places, probabilities);
    ParameterSpace space = ParameterSpace.of(candidate.parameters()).centredOn(start, objective);
    Climb climb = new Climber(objective, start.length).climb(space, start, MATCHING);
    return new Match(candidate, climb.values(), Math.sqrt(Math.abs(climb.height())));
  }
}
