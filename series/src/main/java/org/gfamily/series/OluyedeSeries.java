package org.gfamily.series;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.power.Expander;
import org.gfamily.internal.power.GeneratorFormula;
import org.gfamily.internal.power.RisingPrecision;
import org.gfamily.internal.power.Scalar;
import org.gfamily.internal.power.ScalarContext;
import org.gfamily.internal.text.Numbers;
import org.gfamily.series.Convergence.Verdict;

/**
 * The weights of Oluyede and Chipepa (2023), sections 2.1 and 4.1, for {@code mo(oehl(·))}. Below,
 * K is the cdf of {@code oehl}, and O = G / (1 − G).
 *
 * <p>The paper gives w, w*, U and U* for δ &lt; 1, and v, v*, C and C* for δ &gt; 1; here each is
 * defined for every δ, with a verdict. The starred weights are printed as sums over m that diverge.
 * They are given as the values that those sums stand for: with φ_p the coefficient of O^p in the
 * derivative of the cdf in O, the weight is φ_p C(p + q + 1, q) / (p + q + 1). Summed along p + q =
 * k − 1 they give the c_k of {@link Expansion}, and the verdict is the one on that series.
 */
public final class OluyedeSeries {
  private static final String STARRED =
      "The sum over m diverges, and the factor (-1)^q is missing; these are the values it stands for.";
  private static final String NO_BINOMIAL = "The factor C(n - i, l) is missing.";

  /** The largest sample of an order statistic. */
  private static final int MAX_SIZE = 1000;

  private final BigFraction delta;
  private final BigFraction lambda;

  private OluyedeSeries(BigFraction delta, BigFraction lambda) {
    this.delta = delta;
    this.lambda = lambda;
  }

  /** Returns the weights at these positive parameters. */
  public static OluyedeSeries of(double delta, double lambda) {
    return new OluyedeSeries(
        SeriesLimits.positive("delta", delta), SeriesLimits.positive("lambda", lambda));
  }

  /** Returns w_{j,k} = δ (j + 1) (1 − δ)^j (−1)^(j−k) C(j, k) of (13). */
  public Coefficients w(Extent extent) {
    return new PaperSymbol("w", "jk", "dF/dK = sum of w_{j,k} K^(j-k)", "")
        .withAtMost(Math.pow(extent.terms() + 1, 2) / 2)
        .compute(
            extent,
            inComplement(),
            (arithmetic, entries) -> {
              for (int j = 0; j <= extent.terms(); j++) {
                for (int k = 0; k <= j; k++) {
                  entries.put(List.of(j, k), termOfU(arithmetic, 1, 1, j, 0, k));
                }
              }
            });
  }

  /** Returns v_j = (j + 1) (1 − 1/δ)^j / δ of (14), where the paper omits the exponent j. */
  public Coefficients v(Extent extent) {
    return new PaperSymbol(
            "v", "j", "dF/dK = sum of v_j K^j", "The exponent j of 1 - 1/delta is missing.")
        .compute(
            extent,
            inCdf(),
            (arithmetic, entries) -> {
              for (int j = 0; j <= extent.terms(); j++) {
                entries.put(List.of(j), termOfC(arithmetic, 1, 1, j, 0));
              }
            });
  }

  /** Returns w*_{p,q} of (16), or for δ &gt; 1 v*_{p,q} of (18): the Exp-G weights of F. */
  public Coefficients starred(Extent extent) {
    return starred(isSmall() ? "w*" : "v*", "the density", 1, 1, extent);
  }

  /** Returns U*_{p,q} of (25), or for δ &gt; 1 C*_{p,q} of (27), for the i-th of n ≤ 1,000. */
  public Coefficients starred(int rank, int size, Extent extent) {
    return starred(
        isSmall() ? "U*" : "C*", "the density of the order statistic", rank, size, extent);
  }

  /** Returns U_{j,l,k} of (21), times the C(n − i, l) that the paper omits; n ≤ 1,000. */
  public Coefficients u(int rank, int size, Extent extent) {
    check(rank, size);
    return new PaperSymbol("U", "jlk", "dF_{i:n}/dK = sum of U_{j,l,k} K^(j+l-k+i-1)", NO_BINOMIAL)
        .withAtMost(Math.pow(extent.terms() + 1, 2) / 2 * (size - rank + 1))
        .compute(
            extent,
            inComplement(),
            (arithmetic, entries) -> {
              for (int j = 0; j <= extent.terms(); j++) {
                for (int l = 0; l <= size - rank; l++) {
                  for (int k = 0; k <= j; k++) {
                    entries.put(List.of(j, l, k), termOfU(arithmetic, rank, size, j, l, k));
                  }
                }
              }
            });
  }

  /** Returns C_{j,l} of (23), times the C(n − i, l) that the paper omits; n ≤ 1,000. */
  public Coefficients c(int rank, int size, Extent extent) {
    check(rank, size);
    return new PaperSymbol("C", "jl", "dF_{i:n}/dK = sum of C_{j,l} K^(j+l+i-1)", NO_BINOMIAL)
        .withAtMost((extent.terms() + 1.0) * (size - rank + 1))
        .compute(
            extent,
            inCdf(),
            (arithmetic, entries) -> {
              for (int j = 0; j <= extent.terms(); j++) {
                for (int l = 0; l <= size - rank; l++) {
                  entries.put(List.of(j, l), termOfC(arithmetic, rank, size, j, l));
                }
              }
            });
  }

  private static void check(int rank, int size) {
    SeriesLimits.checkOrderStatistic(rank, size);
    SeriesLimits.check("the sample size", size, 1, MAX_SIZE);
  }

  private boolean isSmall() {
    return delta.compareTo(BigFraction.ONE) <= 0;
  }

  private Scalar termOfU(ScalarContext arithmetic, int rank, int size, int j, int l, int k) {
    Scalar tilt = arithmetic.number(delta);
    return shared(arithmetic, rank, size, j, l)
        .times(tilt)
        .times(tilt.negate().plus(1).pow(j))
        .times(Binomials.of(arithmetic, j, k).times(Binomials.sign(j - k)));
  }

  private Scalar termOfC(ScalarContext arithmetic, int rank, int size, int j, int l) {
    Scalar tilt = arithmetic.number(delta);
    return shared(arithmetic, rank, size, j, l)
        .times(tilt.plus(-1).pow(j))
        .over(tilt.pow((long) l + j + rank));
  }

  /** Returns (−1)^l n! / ((i − 1)! (n − i)!) × C(n − i, l) C(l + i + j, j). */
  private static Scalar shared(ScalarContext arithmetic, int rank, int size, int j, int l) {
    return Binomials.of(arithmetic, size, rank)
        .times((long) rank * Binomials.sign(l))
        .times(Binomials.of(arithmetic, size - rank, l))
        .times(Binomials.of(arithmetic, l + rank + j, j));
  }

  private Convergence inComplement() {
    return geometric("1 - K", BigFraction.ONE.subtract(delta));
  }

  private Convergence inCdf() {
    return geometric("K", BigFraction.ONE.subtract(delta.reciprocal()));
  }

  /** Judges the series of a power of 1 / (1 − ratio × variable). */
  private static Convergence geometric(String variable, BigFraction ratio) {
    double pole = 1 / Expr.number(ratio).doubleValue();
    return new Convergence(
        ratio.abs().compareTo(BigFraction.ONE) < 0 ? Verdict.CONVERGES : Verdict.DIVERGES,
        Math.abs(pole),
        Double.isInfinite(pole)
            ? "the series is a finite sum"
            : "a series in " + variable + ", with a pole at " + Numbers.rounded(pole, 4),
        true);
  }

  private Coefficients starred(String name, String density, int rank, int size, Extent extent) {
    check(rank, size);
    String meaning =
        density + " = sum of " + name + "_{p,q} times the Exp-G density of power p + q + 1";
    PaperSymbol symbol =
        new PaperSymbol(name, "pq", meaning, STARRED).withAtMost(Math.pow(extent.terms() + 1, 2));
    Expr odds = Layer.G.over(Expr.ONE.minus(Layer.G));
    Expander inOdds = new Expander(GeneratorFormula.orderStatistic(cdf(Layer.G), rank, size));
    List<Scalar> slopes =
        inOdds.coefficients(
            extent.terms() + 1, extent.workingDigits(), RisingPrecision.exactBits(extent.terms()));
    return symbol.compute(
        extent,
        new Expansion(cdf(odds)).orderStatistic(rank, size).convergence(),
        (arithmetic, entries) -> {
          for (int p = 0; p <= extent.terms(); p++) {
            for (int q = 0; q <= extent.terms(); q++) {
              // φ_p C(p + q + 1, q) / (p + q + 1), with φ_p being p + 1 times the next coefficient.
              entries.put(
                  List.of(p, q), slopes.get(p + 1).times(Binomials.of(arithmetic, p + q, q)));
            }
          }
        });
  }

  private Expr cdf(Expr odds) {
    Expr decay = Expr.number(lambda).times(odds).negate().exp();
    Expr tilt = Expr.number(delta.multiply(2).subtract(1));
    return Expr.ONE.minus(decay).over(Expr.ONE.plus(tilt.times(decay)));
  }
}
