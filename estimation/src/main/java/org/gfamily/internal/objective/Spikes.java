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
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.kernel.PointEvaluator;
import org.gfamily.internal.numeric.stable.LogForms;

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
    Optional<TermRows> exact = summands.blocks().stream().filter(TermRows::areExact).findFirst();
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

  /** Returns the least exact value and then the greatest, as far as there are any. */
  public List<Double> extremes() {
    return places.length == 0
        ? List.of()
        : Stream.of(places[0], places[places.length - 1]).distinct().toList();
  }

  /** Returns the log of how many times the density at a place exceeds an even one over the data. */
  public double prominence(double[] values, double place) {
    double span = places.length > 1 ? places[places.length - 1] - places[0] : gap(0);
    return density(values).evaluate(place)[0] + Math.log(span);
  }

  /** Returns log(F/(1 − F)) as a formula in x and the parameters. */
  public Expr logOdds() {
    LogForms forms = problem.composition().logForms();
    return forms.logCdf().minus(forms.logSurvival());
  }

  /** Returns the log odds at a place, and then their gradient in the given units. */
  public double[] logOdds(double[] values, double[] units, double place) {
    double[] arguments = TermPrograms.arguments(values, units, new double[2 * values.length]);
    return TermPrograms.of(problem.model(), logOdds()).gradient().at(arguments).evaluate(place);
  }

  /** Returns the observation that a place stands for. */
  public double observed(double place) {
    return problem.support().observed(place);
  }

  /** Returns the observation with the sharpest spike, if there is one. */
  public OptionalDouble at(double[] values) {
    OptionalDouble sharpest = sharpest(values);
    return sharpest.isPresent() ? sharpest : atPole(values);
  }

  /** Returns whether the density has a narrow peak on one of the {@link #candidates}. */
  public boolean isSharp(double[] values) {
    PointEvaluator density = density(values);
    return candidates.stream()
        .anyMatch(
            place ->
                density.evaluate(place)[0] + Math.log(gap(Arrays.binarySearch(places, place)))
                    > Math.log(SHARPNESS));
  }

  private OptionalDouble sharpest(double[] values) {
    OptionalDouble sharpest = OptionalDouble.empty();
    double[] logDensities = logDensities(values);
    double record = Math.log(SHARPNESS);
    for (int i = 0; i < places.length; i++) {
      double sharpness = logDensities[i] + Math.log(gap(i));
      if (sharpness > record) {
        record = sharpness;
        sharpest = OptionalDouble.of(observed(places[i]));
      }
    }
    return sharpest;
  }

  /**
   * Returns the observation that a moving end of the support has met, if the density has a pole
   * there.
   */
  private OptionalDouble atPole(double[] values) {
    if (places.length == 0 || !problem.support().moves()) {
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
        .mapToDouble(i -> observed(places[i]))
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
        .mapToDouble(i -> observed(places[i]))
        .findFirst();
  }

  private double[] logDensities(double[] values) {
    if (places.length == 0) {
      return places;
    }
    PointEvaluator density = density(values);
    return Arrays.stream(places).map(place -> density.evaluate(place)[0]).toArray();
  }

  private PointEvaluator density(double[] values) {
    return TermPrograms.of(problem.model(), ObjectiveTerm.LOG_DENSITY).bounded().at(values);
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

  private double gap(int i) {
    double place = observed(places[i]);
    double below = i > 0 ? places[i - 1] : problem.support().lower();
    double above = i + 1 < places.length ? places[i + 1] : problem.support().upper();
    return DoubleStream.of(place - below, above - place)
        .filter(gap -> gap > 0 && Double.isFinite(gap))
        .min()
        .orElse(place == 0 ? 1 : Math.abs(place));
  }
}
