package org.gfamily.series;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.power.Scalar;
import org.gfamily.internal.power.ScalarContext;
import org.gfamily.internal.text.Numbers;
import org.gfamily.property.Moments;
import org.gfamily.series.Convergence.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The expansions (5) to (8) of Abdollahi Nanvapisheh et al. (2019), for {@code exp(shanker)}. The
 * paper has no symbols for their terms, so each is named after what it sums to.
 *
 * <p>They expand in 1 − G, and are right as printed. They converge at every x &gt; 0, but only like
 * a power of j; the model itself is the single Exp-G term G^α.
 */
public final class AbdollahiSeries {
  private final BigFraction alpha;
  private final BigFraction theta;

  private AbdollahiSeries(BigFraction alpha, BigFraction theta) {
    this.alpha = alpha;
    this.theta = theta;
  }

  /** Returns the expansions at these positive parameters. */
  public static AbdollahiSeries of(double alpha, double theta) {
    return new AbdollahiSeries(
        SeriesLimits.positive("alpha", alpha), SeriesLimits.positive("theta", theta));
  }

  /** Returns the coefficients of x^k (θ + x) exp(−(j + 1)θx) in the density, (5). */
  public Coefficients density(Extent extent) {
    return table(
        new PaperSymbol(
            "f", "jk", "(5): f(x) = sum of f_{j,k} x^k (theta + x) exp(-(j + 1) theta x)", ""),
        extent,
        this::densityTerm);
  }

  /** Returns the coefficients of x^k exp(−jθx) in the cdf, (6). */
  public Coefficients cdf(Extent extent) {
    return table(
        new PaperSymbol("F", "jk", "(6): F(x) = sum of F_{j,k} x^k exp(-j theta x)", ""),
        extent,
        (arithmetic, j, k) -> binomialTerm(arithmetic.number(alpha), j, k));
  }

  /** Returns the terms of E[X^order] in (7), for an order from 0 to 100. */
  public Coefficients moment(int order, Extent extent) {
    SeriesLimits.check("the order of a moment", order, 0, Moments.MAX_ORDER);
    PaperSymbol symbol =
        new PaperSymbol(
            "mu",
            "jk",
            "(7): E[X^" + order + "] = sum of mu_{j,k}",
            "The mean printed after (7) has (j + 1)^(k + 2 theta) for (j + 1)^(k + 2) theta.");
    return table(symbol, extent, (arithmetic, j, k) -> momentTerm(arithmetic, j, k, order, null));
  }

  /** Returns the terms of E[X^order; X ≤ t] in (8), each with its sum over p carried out. */
  public Coefficients incompleteMoment(int order, double t, Extent extent) {
    SeriesLimits.check("the order of a moment", order, 0, Moments.MAX_ORDER);
    BigFraction limit = SeriesLimits.positive("the limit of an incomplete moment", t);
    String meaning = "(8): E[X^" + order + "; X <= " + Numbers.exact(t) + "] = sum of I_{j,k}";
    return table(
        new PaperSymbol("I", "jk", meaning, ""),
        extent,
        (arithmetic, j, k) -> momentTerm(arithmetic, j, k, order, limit));
  }

  private interface Formula {
    Scalar at(ScalarContext arithmetic, int j, int k);
  }

  private Coefficients table(PaperSymbol symbol, Extent extent, Formula formula) {
    Convergence convergence =
        Binomials.isWhole(alpha)
            ? new Convergence(
                Verdict.CONVERGES, POSITIVE_INFINITY, "the series is a finite sum", true)
            : new Convergence(
                Verdict.CONVERGES,
                1,
                "a series in 1 - G, with a branch point at G = 0; it converges at every x > 0, but slowly",
                true);
    return symbol
        .withAtMost(Math.pow(extent.terms() + 1, 2) / 2)
        .compute(
            extent,
            convergence,
            (arithmetic, entries) -> {
              for (int j = 0; j <= extent.terms(); j++) {
                for (int k = 0; k <= j; k++) {
                  entries.put(List.of(j, k), formula.at(arithmetic, j, k));
                }
              }
            });
  }

  /** Returns (−1)^j C(power, j) C(j, k) (θ / (θ² + 1))^k. */
  private Scalar binomialTerm(Scalar power, int j, int k) {
    return Binomials.row(power, j)
        .get(j)
        .times(Binomials.of(power.arithmetic(), j, k).times(Binomials.sign(j)))
        .times(power.arithmetic().number(slope()).pow(k));
  }

  private BigFraction slope() {
    return theta.divide(theta.multiply(theta).add(1));
  }

  private Scalar densityTerm(ScalarContext arithmetic, int j, int k) {
    return binomialTerm(arithmetic.number(alpha).plus(-1), j, k)
        .times(arithmetic.number(alpha.multiply(theta).multiply(slope())));
  }

  private Scalar momentTerm(
      ScalarContext arithmetic, int j, int k, int order, @Nullable BigFraction limit) {
    Scalar rate = arithmetic.number(theta).times(j + 1L);
    Scalar integrals =
        integral(order + k, rate, limit)
            .times(arithmetic.number(theta))
            .plus(integral(order + k + 1, rate, limit));
    return densityTerm(arithmetic, j, k).times(integrals);
  }

  /** Returns the integral of x^power exp(−rate x) from 0 to the limit, or to infinity. */
  private static Scalar integral(int power, Scalar rate, @Nullable BigFraction limit) {
    ScalarContext arithmetic = rate.arithmetic();
    Scalar whole = Binomials.factorial(arithmetic, power).over(rate.pow(power + 1L));
    return limit == null
        ? whole
        : whole.times(
            arithmetic.number(power + 1L).apply(Op.GAMMA_P, rate.times(arithmetic.number(limit))));
  }
}
