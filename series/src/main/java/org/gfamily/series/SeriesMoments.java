package org.gfamily.series;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import org.gfamily.distribution.Distribution;
import org.gfamily.distribution.OrderStatistic;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.piecewise.Functional;
import org.gfamily.internal.piecewise.PiecewiseSeries;
import org.gfamily.internal.text.Numbers;
import org.gfamily.model.Model;
import org.gfamily.property.Moments;
import org.gfamily.property.PropertyValue;

/**
 * The moments of a model by a series that converges for every generator. Thread-safe; keep an
 * instance for several moments, since they share their pieces.
 *
 * <p>The range of the baseline's cdf G is cut into pieces that shrink toward both ends. On each the
 * generators are re-expanded about its centre, in Chebyshev polynomials of a power of G, or of 1 −
 * G on the upper half. There the model is an Exp-G mixture, and a moment is a sum of coefficients
 * times incomplete probability-weighted moments of the baseline alone. The model's density is never
 * evaluated, so the result is a real check on quadrature.
 *
 * <pre>{@code
 * SeriesMoment mean = SeriesMoments.of(model, 2, 0.5, 1, 1).raw(1);
 * mean.series().orElseThrow();   // 0.9239359427599
 * }</pre>
 */
public final class SeriesMoments {
  private final Member member;
  private final int rank;
  private final int size;
  private final Supplier<Moments> quadrature;
  private final Supplier<ClassicalSeries> classical;

  /** What the order statistics of one distribution share. */
  private record Member(
      Distribution distribution,
      PiecewiseSeries series,
      PiecewiseSeries baseline,
      Supplier<Expansion> expansion) {}

  private SeriesMoments(Member member, int rank, int size) {
    this.member = member;
    this.rank = rank;
    this.size = size;
    quadrature =
        Suppliers.memoize(
            () ->
                Moments.of(
                    size == 1
                        ? member.distribution
                        : OrderStatistic.of(member.distribution, rank, size)));
    classical =
        Suppliers.memoize(
            () ->
                new ClassicalSeries(
                    member.expansion.get().orderStatistic(rank, size), member.baseline));
  }

  /**
   * Prepares for a model at these parameters, in the model's order.
   *
   * @throws InvalidInputException if their number is wrong, or one is outside its range
   */
  public static SeriesMoments of(Model model, double... parameters) {
    double[] values = parameters.clone();
    Composition composition = Composition.of(model);
    return new SeriesMoments(
        new Member(
            model.distribution(values),
            PiecewiseSeries.of(composition, values),
            PiecewiseSeries.ofBaseline(composition, values),
            Suppliers.memoize(() -> Expansion.of(model, values))),
        1,
        1);
  }

  /** Returns the moments of the {@code rank}-th smallest of {@code size} draws from the model. */
  public SeriesMoments orderStatistic(int rank, int size) {
    SeriesLimits.checkOrderStatistic(rank, size);
    return new SeriesMoments(member, rank, size);
  }

  /**
   * Returns E[X^order], for an order of at most 100 in size. A negative or fractional order needs a
   * support within [0, ∞).
   */
  public SeriesMoment raw(double order) {
    return moment(order, Double.POSITIVE_INFINITY, () -> quadrature.get().raw(order));
  }

  /** Returns the incomplete moment E[X^order; X ≤ x], for the orders of {@link #raw}. */
  public SeriesMoment incomplete(double order, double x) {
    SeriesLimits.check(
        "the limit of an incomplete moment", x, NEGATIVE_INFINITY, POSITIVE_INFINITY);
    return moment(order, x, () -> quadrature.get().incomplete(order, x));
  }

  /** Returns Hosking's L-moment of an order from 1 to 100; the first is the mean. */
  public SeriesMoment lMoment(int order) {
    SeriesLimits.check("the order of an L-moment", order, 1, Moments.MAX_ORDER);
    return moment(
        new Functional(1, rank, size, order - 1),
        POSITIVE_INFINITY,
        () -> quadrature.get().lMoment(order));
  }

  private SeriesMoment moment(double order, double limit, Supplier<PropertyValue> check) {
    SeriesLimits.check("the order of a moment", order, -Moments.MAX_ORDER, Moments.MAX_ORDER);
    if (member.distribution.lowerBound() < 0 && (order < 0 || order != Math.rint(order))) {
      throw new InvalidInputException(
          "where x can be negative, the order of a moment must be whole and not negative, but is "
              + Numbers.exact(order));
    }
    return moment(new Functional(order, rank, size, 0), limit, check);
  }

  private SeriesMoment moment(Functional functional, double limit, Supplier<PropertyValue> check) {
    return new SeriesMoment(
        member.series, functional, limit, check, terms -> classicalSum(functional, limit, terms));
  }

  /** A formula that cannot be expanded about G = 0 must not cost the other two routes. */
  private ClassicalSum classicalSum(Functional functional, double limit, int terms) {
    try {
      return classical.get().sum(functional, limit, terms);
    } catch (ComputationException e) {
      Convergence unknown =
          new Convergence(
              Convergence.Verdict.UNDEFINED, Double.NaN, "in doubt: " + e.getMessage(), false);
      return new ClassicalSum(unknown, false, SumResults.failed(e), List.of());
    }
  }
}
