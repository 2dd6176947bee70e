package org.gfamily.series;

import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.piecewise.Functional;
import org.gfamily.internal.piecewise.PiecewiseSeries;
import org.gfamily.internal.piecewise.PiecewiseSum;
import org.gfamily.property.PropertyValue;
import org.gfamily.series.ClassicalSum.PartialSum;
import org.gfamily.series.Convergence.Verdict;

/** Sums the classical series of the moments of one distribution. Thread-safe. */
final class ClassicalSeries {
  /** A partial sum is a double, so exact weights would only cost time. */
  private static final int EXACT_BITS = 64;

  private final Expansion ofCdf;
  private final PiecewiseSeries baseline;
  private final Map<Integer, Expansion> byDegree = new HashMap<>();
  private final Map<List<Integer>, List<Component>> components = new HashMap<>();

  private record Component(double power, double weight) {}

  ClassicalSeries(Expansion ofCdf, PiecewiseSeries baseline) {
    this.ofCdf = ofCdf;
    this.baseline = baseline;
  }

  synchronized ClassicalSum sum(Functional functional, double limit, int terms) {
    int degree = functional.degree();
    Expansion expansion =
        byDegree.computeIfAbsent(
            degree, n -> n == 0 ? ofCdf : ofCdf.transformed(cdf -> legendreIntegral(cdf, n)));
    Convergence convergence = expansion.convergence();
    boolean exact = expansion.isFiniteMixture();
    if (!exact && convergence.verdict() == Verdict.UNDEFINED) {
      return new ClassicalSum(
          convergence, false, SumResults.undefined(convergence.reason()), List.of());
    }
    try {
      List<Component> mixture =
          components.computeIfAbsent(List.of(degree, terms), key -> mixture(expansion, terms));
      return new Summation(convergence, exact, degree == 0 ? 1 : 0)
          .of(mixture, functional.order(), limit);
    } catch (ComputationException e) {
      return new ClassicalSum(convergence, exact, SumResults.failed(e), List.of());
    }
  }

  /** Returns the integral from 0 to F of the shifted Legendre polynomial of degree n. */
  private static Expr legendreIntegral(Expr cdf, int n) {
    Expr sum = Expr.ZERO;
    for (int k = n; k >= 0; k--) {
      BigInteger size = BigIntegerMath.binomial(n, k).multiply(BigIntegerMath.binomial(n + k, k));
      Expr coefficient = Expr.number(new BigFraction(size).divide(k + 1));
      sum = ((n - k) % 2 == 0 ? sum.plus(coefficient) : sum.minus(coefficient)).times(cdf);
    }
    return sum;
  }

  private static List<Component> mixture(Expansion expansion, int terms) {
    Extent extent = Extent.upTo(terms);
    Optional<List<Expansion.Term>> finite = expansion.exactMixture(extent.digits());
    if (finite.isPresent()) {
      return finite.get().stream()
          .map(term -> new Component(term.power().doubleValue(), term.weight().doubleValue()))
          .toList();
    }
    List<Coefficient> weights = expansion.weights(extent, EXACT_BITS).orElseThrow();
    return IntStream.rangeClosed(1, terms)
        .mapToObj(k -> new Component(k, weights.get(k).doubleValue()))
        .toList();
  }

  /** One sum in the making. */
  private final class Summation {
    private final Convergence convergence;
    private final boolean exact;
    private final List<PartialSum> sums = new ArrayList<>();
    private double total;
    private double rounding;
    private double missingWeight;
    private double lastMagnitude = Double.POSITIVE_INFINITY;

    Summation(Convergence convergence, boolean exact, double totalWeight) {
      this.convergence = convergence;
      this.exact = exact;
      missingWeight = totalWeight;
    }

    ClassicalSum of(List<Component> mixture, double order, double limit) {
      for (Component component : mixture) {
        if (component.weight != 0) {
          PiecewiseSum moment = baseline.sum(Functional.ofExpG(order, component.power), limit);
          if (!Double.isFinite(moment.value())) {
            return result(
                mixture.size() == 1 && exact
                    ? SumResults.of(moment)
                    : SumResults.undefined("the Exp-G terms do not have this moment"));
          }
          add(component.weight, moment);
        }
        if (!Double.isFinite(total)) {
          return result(SumResults.undefined("its terms overflow"));
        }
        sums.add(new PartialSum(sums.size() + 1, total));
      }
      return result(value());
    }

    private void add(double weight, PiecewiseSum moment) {
      total += weight * moment.value();
      rounding += Math.abs(weight) * moment.error();
      missingWeight -= weight;
      lastMagnitude = moment.magnitude();
    }

    private ClassicalSum result(PropertyValue value) {
      return new ClassicalSum(convergence, exact, value, sums);
    }

    private PropertyValue value() {
      if (!exact && convergence.verdict() == Verdict.DIVERGES) {
        return SumResults.undefined("the series diverges: " + convergence.reason());
      }
      double error = rounding + (exact ? 0 : truncationError());
      String doubt =
          error > 2 * rounding
              ? "the series has not settled after " + sums.size() + " terms"
              : "its terms cancel each other";
      return SumResults.of(total, error, Math.min(lastMagnitude, Double.MAX_VALUE), doubt);
    }

    /** Extrapolates how far the sums move each time that the number of terms doubles. */
    private double truncationError() {
      int count = sums.size();
      double late = movement(count / 2, count);
      double ratio = late / movement(count / 4, count / 2);
      double rest =
          late <= rounding ? 0 : ratio < 1 ? 2 * late * ratio / (1 - ratio) : POSITIVE_INFINITY;
      return Double.isInfinite(lastMagnitude)
          ? POSITIVE_INFINITY
          : rest + Math.abs(missingWeight) * lastMagnitude;
    }

    private double movement(int from, int to) {
      DoubleSummaryStatistics range =
          sums.subList(Math.max(0, from - 1), to).stream()
              .mapToDouble(PartialSum::sum)
              .summaryStatistics();
      return Math.max(0, range.getMax() - range.getMin());
    }
  }
}
