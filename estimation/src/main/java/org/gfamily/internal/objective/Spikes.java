package org.gfamily.internal.objective;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfamily.distribution.Distribution;
import org.gfamily.internal.numeric.kernel.PointEvaluator;

/**
 * Recognizes a density that has become a spike on an observation. Probabilities are at most 1, so
 * that is the only way for a likelihood to grow without bound.
 */
public final class Spikes {
  /** A spike is this many times narrower than the gap to the next observation. */
  private static final double SHARPNESS = 1e3;

  private static final double TOUCHING = 1e-5;

  private final Problem problem;
  private final double[] places;
  private final List<Double> candidates;

  public Spikes(Summands summands) {
    problem = summands.problem();
    Optional<TermRows> exact =
        summands.blocks().stream()
            .filter(block -> block.term() == ObjectiveTerm.LOG_DENSITY)
            .findFirst();
    places =
        exact.stream()
            .flatMapToDouble(block -> Arrays.stream(block.columns()[0]))
            .sorted()
            .distinct()
            .toArray();
    candidates = exact.map(this::candidates).orElse(List.of());
  }

  private List<Double> candidates(TermRows block) {
    double[] weights = block.weights();
    int commonest = 0;
    for (int i = 1; i < weights.length; i++) {
      commonest = weights[i] > weights[commonest] ? i : commonest;
    }
    return Stream.of(places[places.length - 1], places[0], block.columns()[0][commonest])
        .distinct()
        .toList();
  }

  /** Returns where a spike is likeliest to pay: on the extremes, and on the most tied value. */
  public List<Double> candidates() {
    return candidates;
  }

  /** Returns whether an end of the support can move onto an observation. */
  public boolean canHavePole() {
    return places.length > 0 && problem.support().moves();
  }

  /** Returns the observation with the sharpest spike, if there is one. */
  public OptionalDouble at(double[] values) {
    OptionalDouble sharpest = OptionalDouble.empty();
    double[] logDensities = logDensities(values);
    double record = Math.log(SHARPNESS);
    for (int i = 0; i < places.length; i++) {
      double sharpness = logDensities[i] + Math.log(gap(i));
      if (sharpness > record) {
        record = sharpness;
        sharpest = OptionalDouble.of(observed(i));
      }
    }
    return sharpest.isPresent() ? sharpest : atPole(values);
  }

  /**
   * Returns the observation that a moving end of the support has met, if the density has a pole
   * there.
   */
  public OptionalDouble atPole(double[] values) {
    if (!canHavePole()) {
      return OptionalDouble.empty();
    }
    Distribution fitted = problem.model().distribution(values);
    return IntStream.of(0, places.length - 1)
        .filter(
            i -> {
              double end = i == 0 ? fitted.lowerBound() : fitted.upperBound();
              return Math.abs(places[i] - end) < TOUCHING * gap(i)
                  && fitted.logDensity(end) == Double.POSITIVE_INFINITY;
            })
        .mapToDouble(this::observed)
        .findFirst();
  }

  /**
   * Returns the observation whose log density rises most over the last two of three points, if a
   * test accepts its two rises and the peak has become narrower than the gap to the next
   * observation.
   */
  public OptionalDouble growing(
      double[] first, double[] middle, double[] last, BiPredicate<Double, Double> rises) {
    double[] early = logDensities(first);
    double[] late = logDensities(middle);
    double[] latest = logDensities(last);
    return IntStream.range(0, places.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> latest[i] - late[i]))
        .filter(i -> latest[i] + Math.log(gap(i)) > 0)
        .filter(i -> rises.test(late[i] - early[i], latest[i] - late[i]))
        .stream()
        .mapToDouble(this::observed)
        .findFirst();
  }

  private double[] logDensities(double[] values) {
    if (places.length == 0) {
      return places;
    }
    PointEvaluator density =
        TermPrograms.of(problem.model(), ObjectiveTerm.LOG_DENSITY).bounded().at(values);
    return Arrays.stream(places).map(place -> density.evaluate(place)[0]).toArray();
  }

  /**
   * Returns whether there is a spike on an observation at an end of the support. Its stand-in lies
   * just inside, so such a spike stops growing and looks like a maximum.
   */
  public boolean isAtEnd(double[] values) {
    WidestSupport support = problem.support();
    return at(values).stream()
        .anyMatch(place -> place == support.lower() || place == support.upper());
  }

  private double observed(int i) {
    return problem.support().observed(places[i]);
  }

  private double gap(int i) {
    double place = observed(i);
    double below = i > 0 ? places[i - 1] : problem.support().lower();
    double above = i + 1 < places.length ? places[i + 1] : problem.support().upper();
    return DoubleStream.of(place - below, above - place)
        .filter(gap -> gap > 0 && Double.isFinite(gap))
        .min()
        .orElse(place == 0 ? 1 : Math.abs(place));
  }
}
