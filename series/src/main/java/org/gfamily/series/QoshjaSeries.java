package org.gfamily.series;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.power.Scalar;
import org.gfamily.internal.power.ScalarContext;
import org.gfamily.internal.power.Series;
import org.gfamily.internal.text.Numbers;
import org.gfamily.series.Convergence.Verdict;

/**
 * The expansion (11) of Qoshja and Muça, for the generator {@code goll}. The paper has no symbols
 * for its coefficients. As printed it lacks the factor g(x), and has C(−α(i + 1), j) where C(−α(i +
 * 1) − 1, j) is right; the values here are the corrected ones.
 */
public final class QoshjaSeries {
  private static final String MISPRINT =
      "(11) lacks the factor g(x), and has C(-alpha (i + 1), j) for C(-alpha (i + 1) - 1, j).";

  /** The work grows with the cube of the truncation. */
  private static final int MAX_TRUNCATION = 100;

  private final BigFraction alpha;
  private final BigFraction theta;

  private QoshjaSeries(BigFraction alpha, BigFraction theta) {
    this.alpha = alpha;
    this.theta = theta;
  }

  /** Returns the expansion at these positive parameters. */
  public static QoshjaSeries of(double alpha, double theta) {
    return new QoshjaSeries(
        SeriesLimits.positive("alpha", alpha), SeriesLimits.positive("theta", theta));
  }

  /**
   * Returns t_{i,j} = αθ (−1)^j C(−2, i) C(−α(i + 1) − 1, j), the coefficients of g G^(αθ(i+1) + θj
   * − 1) in the density: (11) before its real powers are expanded. It holds only for G^θ &lt; 1/2.
   */
  public Coefficients realPowers(Extent extent) {
    double radius = Math.pow(0.5, 1 / Expr.number(theta).doubleValue());
    Convergence convergence =
        new Convergence(
            Verdict.DIVERGES,
            radius,
            "the sum over i is a binomial series in the odds of G^theta, which pass 1 at G = "
                + Numbers.rounded(radius, 3),
            true);
    return new PaperSymbol(
            "t", "ij", "f = sum of t_{i,j} g G^(alpha theta (i + 1) + theta j - 1)", MISPRINT)
        .withAtMost(Math.pow(extent.terms() + 1, 2))
        .compute(
            extent,
            convergence,
            (arithmetic, entries) -> {
              for (int i = 0; i <= extent.terms(); i++) {
                List<Scalar> row = row(arithmetic, i, extent.terms());
                for (int j = 0; j < row.size(); j++) {
                  entries.put(List.of(i, j), row.get(j));
                }
              }
            });
  }

  /**
   * Returns s_k, the coefficients of g G^k in the density, with the sums of (11) over i, j and l
   * carried out. They exist only where θ and αθ are whole; otherwise they are given only with a
   * truncation of at most 100, which cuts all three sums, and are marked as divergent.
   */
  public Coefficients wholePowers(Extent extent) {
    PaperSymbol symbol = new PaperSymbol("s", "k", "f = sum of s_k g G^k", MISPRINT);
    if (Binomials.isWhole(theta) && Binomials.isWhole(alpha.multiply(theta))) {
      Expr numerator = Layer.G.pow(Expr.number(alpha.multiply(theta)));
      Expr rest = Expr.ONE.minus(Layer.G.pow(Expr.number(theta))).pow(Expr.number(alpha));
      Expr cdf = numerator.over(numerator.plus(rest));
      Coefficients slopes = symbol.ofFormula(extent, Derivative.of(cdf, Layer.G));
      return new Coefficients(
          slopes.name(),
          slopes.indices(),
          slopes.meaning(),
          new Expansion(cdf).convergence(),
          MISPRINT,
          slopes.entries());
    }
    SeriesLimits.check("the truncation of (11)", extent.truncation().orElse(0), 0, MAX_TRUNCATION);
    return symbol.truncated(
        extent,
        verdict -> symbol.ofSeries(extent, verdict, arithmetic -> truncated(arithmetic, extent)));
  }

  private List<Scalar> row(ScalarContext arithmetic, int i, int last) {
    Scalar factor = arithmetic.number(alpha.multiply(theta)).times((i + 1L) * Binomials.sign(i));
    List<Scalar> binomials = Binomials.row(arithmetic.number(alpha).times(-1L - i).plus(-1), last);
    return IntStream.rangeClosed(0, last)
        .mapToObj(j -> factor.times(binomials.get(j)).times(Binomials.sign(j)))
        .toList();
  }

  private Series truncated(ScalarContext arithmetic, Extent extent) {
    int cut = extent.truncation().orElseThrow();
    Series sum = Binomials.variable(arithmetic, extent).constant(arithmetic.number(0));
    for (int i = 0; i <= cut; i++) {
      List<Scalar> row = row(arithmetic, i, cut);
      for (int j = 0; j <= cut; j++) {
        BigFraction power = alpha.multiply(i + 1).add(j).multiply(theta).subtract(1);
        sum = sum.plus(Binomials.power(arithmetic.number(power), extent).times(row.get(j)));
      }
    }
    return sum;
  }
}
