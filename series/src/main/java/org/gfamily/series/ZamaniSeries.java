package org.gfamily.series;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.power.Scalar;
import org.gfamily.internal.power.ScalarContext;
import org.gfamily.internal.power.Series;
import org.gfamily.internal.power.SeriesFunctions;
import org.gfamily.series.Convergence.Verdict;

/**
 * The coefficients of Zamani et al. (2021), sections 2.3 and 2.9, for the generator {@code noll}: F
 * = G^γ / (G^γ + (1 − G)^δ). They exist only where γ is whole; otherwise they are given only with
 * {@link Extent#truncatedAt}, and marked as divergent.
 */
public final class ZamaniSeries {
  private static final PaperSymbol A =
      new PaperSymbol(
          "a",
          "k",
          "G^gamma = sum of a_k G^k",
          "The two sums are exchanged, which needs a whole gamma.");
  private static final PaperSymbol B =
      new PaperSymbol("b", "k", "G^gamma + (1 - G)^delta = sum of b_k G^k", "");
  private static final PaperSymbol C =
      new PaperSymbol(
          "c",
          "k",
          "F = sum of c_k G^k",
          "Equation (4) divides by b_0 twice; c_k = (a_k - sum of b_r c_(k-r)) / b_0.");
  private static final PaperSymbol D =
      new PaperSymbol(
          "d",
          "ni",
          "(sum of a_i u^i)^n = sum of d_{n,i} u^i",
          "The recurrence divides by a_0, which is 0 for a cdf; the leading power is taken out first.");
  private static final PaperSymbol E =
      new PaperSymbol(
          "e",
          "rk",
          "the density of the order statistic = sum of e_{r,k} times the Exp-G density of power r + k + 1",
          "(i - 1)! is printed in the numerator and belongs in the denominator, and the recurrence"
              + " for w divides by c_0, which is 0.");

  private final BigFraction gamma;
  private final BigFraction delta;

  private ZamaniSeries(BigFraction gamma, BigFraction delta) {
    this.gamma = gamma;
    this.delta = delta;
  }

  /** Returns the coefficients at these positive parameters. */
  public static ZamaniSeries of(double gamma, double delta) {
    return new ZamaniSeries(
        SeriesLimits.positive("gamma", gamma), SeriesLimits.positive("delta", delta));
  }

  /** Returns a_k = Σ_i (−1)^(i+k) C(γ, i) C(i, k), the coefficients of G^γ. */
  public Coefficients a(Extent extent) {
    return coefficients(A, extent, numerator(), arithmetic -> numerator(arithmetic, extent));
  }

  /** Returns b_k = a_k + (−1)^k C(δ, k), the coefficients of the denominator. */
  public Coefficients b(Extent extent) {
    return coefficients(B, extent, denominator(), arithmetic -> denominator(arithmetic, extent));
  }

  /** Returns c_k = (a_k − Σ_r b_r c_(k−r)) / b_0, the weights of F. The paper has 1/b_0 twice. */
  public Coefficients c(Extent extent) {
    return coefficients(C, extent, cdf(), arithmetic -> cdf(arithmetic, extent));
  }

  /**
   * Returns d_{n,i}, the coefficients of the n-th power of any polynomial. Unlike the printed
   * recurrence, it allows leading zeros. {@link Expansion#power} does the same for a model's cdf.
   *
   * @param coefficients a_0, a_1, …
   */
  public static Coefficients d(List<BigFraction> coefficients, int n, Extent extent) {
    SeriesLimits.check("the power", n, 0, Extent.MAX_TERMS);
    Convergence finite =
        new Convergence(Verdict.CONVERGES, POSITIVE_INFINITY, "the series is a finite sum", true);
    return D.compute(
        extent,
        finite,
        (arithmetic, entries) -> {
          List<Series.Term> terms = new ArrayList<>();
          for (BigFraction coefficient : coefficients) {
            terms.add(
                new Series.Term(arithmetic.number(terms.size()), arithmetic.number(coefficient)));
          }
          Series base = Binomials.variable(arithmetic, extent).with(terms, null);
          Series power = SeriesFunctions.power(base, arithmetic.number(n));
          for (int i = 0; i <= extent.terms(); i++) {
            entries.put(List.of(n, i), power.coefficient(i));
          }
        });
  }

  /**
   * Returns e_{r,k}, the weights of the Exp-G densities of power r + k + 1 in the density of the
   * i-th smallest of n draws: n! (r + 1) c_(r+1) / ((i − 1)! (r + k + 1)) × Σ_j (−1)^j w_{j+i−1,k}
   * / ((n − i − j)! j!), where w_{m,k} is the k-th weight of F^m. The paper multiplies by (i − 1)!.
   * The verdict is that on the sums along r + k; n is at most 1,000.
   */
  public Coefficients e(int rank, int size, Extent extent) {
    SeriesLimits.checkOrderStatistic(rank, size);
    SeriesLimits.check("the sample size", size, 1, Extent.MAX_TERMS);
    PaperSymbol symbol = E.withAtMost(Math.pow(extent.terms() + 1, 2));
    Function<Convergence, Coefficients> table =
        verdict ->
            symbol.compute(
                extent,
                verdict,
                (arithmetic, entries) -> fillE(rank, size, extent, arithmetic, entries));
    return Binomials.isWhole(gamma)
        ? table.apply(new Expansion(cdf()).orderStatistic(rank, size).convergence())
        : symbol.truncated(extent, table);
  }

  /** The sum over j is the k-th weight of F^(i−1) (1 − F)^(n−i), over (n − i)!. */
  private void fillE(
      int rank,
      int size,
      Extent extent,
      ScalarContext arithmetic,
      Map<List<Integer>, Scalar> entries) {
    int last = extent.terms();
    Series cdf = cdf(arithmetic, new Extent(last + 1, extent.digits(), extent.truncation()));
    Series survival = cdf.negate().plus(arithmetic.number(1));
    Series kernel =
        SeriesFunctions.power(cdf, arithmetic.number(rank - 1L))
            .times(SeriesFunctions.power(survival, arithmetic.number(size - rank)))
            .times(Binomials.of(arithmetic, size, rank).times(rank));
    for (int r = 0; r <= last; r++) {
      for (int k = 0; k <= last; k++) {
        entries.put(
            List.of(r, k),
            cdf.coefficient(r + 1).times(r + 1L).times(kernel.coefficient(k)).over(r + k + 1L));
      }
    }
  }

  private Coefficients coefficients(
      PaperSymbol symbol, Extent extent, Expr formula, Function<ScalarContext, Series> truncated) {
    return Binomials.isWhole(gamma)
        ? symbol.ofFormula(extent, formula)
        : symbol.truncated(extent, verdict -> symbol.ofSeries(extent, verdict, truncated));
  }

  private Expr numerator() {
    return Layer.G.pow(Expr.number(gamma));
  }

  private Series numerator(ScalarContext arithmetic, Extent extent) {
    return Binomials.power(arithmetic.number(gamma), extent);
  }

  private Expr denominator() {
    return numerator().plus(Expr.ONE.minus(Layer.G).pow(Expr.number(delta)));
  }

  private Series denominator(ScalarContext arithmetic, Extent extent) {
    return numerator(arithmetic, extent)
        .plus(Binomials.complementPower(arithmetic.number(delta), extent));
  }

  private Expr cdf() {
    return numerator().over(denominator());
  }

  private Series cdf(ScalarContext arithmetic, Extent extent) {
    return SeriesFunctions.quotient(numerator(arithmetic, extent), denominator(arithmetic, extent));
  }
}
