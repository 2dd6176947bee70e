package org.gfamily.series;

import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.power.GeneratorFormula;
import org.gfamily.internal.power.Scalar;
import org.gfamily.internal.power.ScalarContext;
import org.gfamily.internal.power.Series;
import org.gfamily.internal.power.SeriesFunctions;

/**
 * The coefficients of Lak et al., appendices A and B, for {@code poisson(oll(·))}. They exist only
 * where α is whole; otherwise they are given only with {@link Extent#truncatedAt}, and marked as
 * divergent. The index i, from 0 to 1,000, is that of the exponential series in (A1).
 */
public final class LakSeries {
  private static final PaperSymbol D =
      new PaperSymbol(
          "d",
          "k",
          "F = sum of d_k G^k",
          "The sums over i in (A1) and in d_k start at 0, and must start at 1.");

  private final BigFraction beta;
  private final BigFraction alpha;

  private LakSeries(BigFraction beta, BigFraction alpha) {
    this.beta = beta;
    this.alpha = alpha;
  }

  /** Returns the coefficients at a real β and a positive α. */
  public static LakSeries of(double beta, double alpha) {
    SeriesLimits.check("beta", beta, -Double.MAX_VALUE, Double.MAX_VALUE);
    return new LakSeries(GeneratorFormula.rational(beta), SeriesLimits.positive("alpha", alpha));
  }

  /** Returns a_k(αi), the coefficients of G^(αi); for i = 1 they are those of (A2). */
  public Coefficients a(int i, Extent extent) {
    PaperSymbol symbol = new PaperSymbol("a", "k", "G^(alpha i) = sum of a_k G^k" + at(i), "");
    return Binomials.isWhole(alpha.multiply(i))
        ? symbol.ofFormula(extent, numerator(i))
        : coefficients(
            symbol, extent, numerator(i), arithmetic -> numerator(i, arithmetic, extent));
  }

  /** Returns b_k = h_k(α, i), the coefficients of the denominator in (A4). */
  public Coefficients b(int i, Extent extent) {
    return denominator(new PaperSymbol("b", "k", "b_k = h_k(alpha, i)" + at(i), ""), i, extent);
  }

  /** Returns c_k(α, i) of (A4), the coefficients of the i-th power of the odd log-logistic cdf. */
  public Coefficients c(int i, Extent extent) {
    PaperSymbol symbol =
        new PaperSymbol(
            "c",
            "k",
            "(G^alpha / (G^alpha + (1 - G)^alpha))^i = sum of c_k G^k" + at(i),
            "The recurrence divides by b_0 twice; c_k = (a_k - sum of b_r c_(k-r)) / b_0.");
    return coefficients(
        symbol,
        extent,
        numerator(i).over(denominator(i)),
        arithmetic -> ratio(i, arithmetic, extent));
  }

  /**
   * Returns d_k = Σ_i β^i c_k(α, i) / (i! (e^β − 1)), the weights of F, with i from 1; the paper
   * starts at 0. A truncation cuts the sum over i too.
   */
  public Coefficients d(Extent extent) {
    Expr inner = numerator(1).over(denominator(1));
    Expr rate = Expr.number(beta);
    Expr cdf =
        rate.equals(Expr.ZERO)
            ? inner
            : rate.times(inner).exp().minus(Expr.ONE).over(Expr.of(Op.EXPM1, rate));
    return coefficients(D, extent, cdf, arithmetic -> poisson(arithmetic, extent));
  }

  /** Returns h_j(α, i) of appendix B, the coefficients of (G^α + (1 − G)^α)^i. */
  public Coefficients h(int i, Extent extent) {
    PaperSymbol symbol =
        new PaperSymbol(
            "h",
            "j",
            "(G^alpha + (1 - G)^alpha)^i = sum of h_j G^j" + at(i),
            "The recurrence for m_{i,j} has m(j + 1) - j in place of m(i + 1) - j.");
    return denominator(symbol, i, extent);
  }

  private static String at(int i) {
    SeriesLimits.check("i", i, 0, Extent.MAX_TERMS);
    return ", at i = " + i;
  }

  private Coefficients coefficients(
      PaperSymbol symbol, Extent extent, Expr formula, Function<ScalarContext, Series> truncated) {
    return Binomials.isWhole(alpha)
        ? symbol.ofFormula(extent, formula)
        : symbol.truncated(extent, verdict -> symbol.ofSeries(extent, verdict, truncated));
  }

  private Expr numerator(int i) {
    return Layer.G.pow(Expr.number(alpha.multiply(i)));
  }

  private Series numerator(int i, ScalarContext arithmetic, Extent extent) {
    return Binomials.power(arithmetic.number(alpha.multiply(i)), extent);
  }

  private Coefficients denominator(PaperSymbol symbol, int i, Extent extent) {
    return coefficients(
        symbol, extent, denominator(i), arithmetic -> denominator(i, arithmetic, extent));
  }

  private Expr denominator(int i) {
    return numerator(1).plus(Expr.ONE.minus(Layer.G).pow(Expr.number(alpha))).pow(Expr.number(i));
  }

  private Series denominator(int power, ScalarContext arithmetic, Extent extent) {
    Series sum =
        numerator(1, arithmetic, extent)
            .plus(Binomials.complementPower(arithmetic.number(alpha), extent));
    return SeriesFunctions.power(sum, arithmetic.number(power));
  }

  private Series ratio(int i, ScalarContext arithmetic, Extent extent) {
    return numerator(i, arithmetic, extent).times(denominator(-i, arithmetic, extent));
  }

  private Series poisson(ScalarContext arithmetic, Extent extent) {
    Scalar rate = arithmetic.number(beta);
    Scalar weight = rate.isZero() ? arithmetic.number(1) : rate.over(rate.apply(Op.EXPM1));
    Series sum = ratio(1, arithmetic, extent).times(weight);
    for (int i = 2; i <= extent.truncation().orElseThrow(); i++) {
      weight = weight.times(rate).over(i);
      sum = sum.plus(ratio(i, arithmetic, extent).times(weight));
    }
    return sum;
  }
}
