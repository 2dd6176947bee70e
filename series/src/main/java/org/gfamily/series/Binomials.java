package org.gfamily.series;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.power.Scalar;
import org.gfamily.internal.power.ScalarContext;
import org.gfamily.internal.power.Series;
import org.gfamily.internal.power.SeriesFunctions;

/** The binomial series from which the papers build their coefficients. */
final class Binomials {
  private Binomials() {}

  /** Returns C(top, 0) … C(top, last). */
  static List<Scalar> row(Scalar top, int last) {
    List<Scalar> row = new ArrayList<>(List.of(top.arithmetic().number(1)));
    for (int k = 1; k <= last; k++) {
      row.add(row.get(k - 1).times(top.plus(1 - k)).over(k));
    }
    return row;
  }

  static Scalar of(ScalarContext arithmetic, int top, int bottom) {
    return arithmetic.number(new BigFraction(BigIntegerMath.binomial(top, bottom)));
  }

  static Scalar factorial(ScalarContext arithmetic, int n) {
    return arithmetic.number(new BigFraction(BigIntegerMath.factorial(n)));
  }

  /** Returns (−1)^n. */
  static int sign(int n) {
    return n % 2 == 0 ? 1 : -1;
  }

  static boolean isWhole(BigFraction value) {
    return value.getDenominator().equals(BigInteger.ONE);
  }

  /** Returns G, for series that are known up to the extent's last index. */
  static Series variable(ScalarContext arithmetic, Extent extent) {
    return Series.variable(arithmetic, extent.terms() + 2);
  }

  /** Returns (1 − G)^power. */
  static Series complementPower(Scalar power, Extent extent) {
    ScalarContext arithmetic = power.arithmetic();
    return SeriesFunctions.power(
        variable(arithmetic, extent).negate().plus(arithmetic.number(1)), power);
  }

  /**
   * Returns Σ a_k G^k for G^power, with a_k = Σ_i (−1)^(i+k) C(power, i) C(i, k). If the power is
   * not whole, the sum over i stops at the extent's truncation M, and is then (−1)^(M−k) C(power,
   * k) C(power − k − 1, M − k).
   */
  static Series power(Scalar power, Extent extent) {
    ScalarContext arithmetic = power.arithmetic();
    Series variable = variable(arithmetic, extent);
    if (power.isWhole()) {
      return SeriesFunctions.power(variable, power);
    }
    int cut = extent.truncation().orElseThrow();
    Scalar coefficient = row(power.plus(-1), cut).get(cut).times(sign(cut));
    List<Series.Term> terms = new ArrayList<>();
    for (int k = 0; k <= Math.min(cut, extent.terms()); k++) {
      terms.add(new Series.Term(arithmetic.number(k), coefficient));
      coefficient =
          coefficient.times(power.plus(-k)).times(k - cut).over(power.plus(-k - 1)).over(k + 1);
    }
    return variable.with(terms, arithmetic.number(extent.terms() + 1L));
  }
}
