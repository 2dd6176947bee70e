package org.gfamily.internal.numeric.kernel;

import static org.gfamily.internal.formula.graph.Expr.HALF;
import static org.gfamily.internal.formula.graph.Expr.ONE;
import static org.gfamily.internal.formula.graph.Expr.TWO;
import static org.gfamily.internal.formula.graph.Expr.ZERO;

import com.google.common.collect.ImmutableList;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;

/**
 * The stable compounds in terms of exp, log and SELECT, with a small relative error on the whole
 * real line. A function and its derivatives are written over the same exponentials. NaN takes the
 * second branch of a SELECT, which is therefore never a constant.
 *
 * <p>For example log(1 + exp t) = max(t, 0) + log1p(exp(−|t|)), and log(1 − exp t) switches between
 * log1p and expm1 (Mächler, 2012).
 */
final class Compounds {
  /** Below this u, exp(u) is less than half a unit in the last place of 1. */
  private static final Expr NEGLIGIBLE_LOG = Expr.number(-38);

  /** Above this u, exp(-exp(u)) is 0 even when multiplied by exp(2u). */
  private static final Expr OVERWHELMING_LOG = Expr.number(7);

  private static final Expr OVERWHELMING = Expr.number(1024);

  /**
   * By order of the derivative: how far from 0 the closed form of {@link #logExprel} cancels too
   * much, and how many terms of its series reach that far.
   */
  private static final ImmutableList<Expr> SERIES_RADIUS = ImmutableList.of(ONE, HALF, TWO);

  private static final ImmutableList<Integer> SERIES_TERMS = ImmutableList.of(9, 7, 18);

  private Compounds() {}

  static Expr select(Expr condition, Expr ifNegative, Expr otherwise) {
    return Expr.of(Op.SELECT, condition, ifNegative, otherwise);
  }

  static Expr logistic(Expr t) {
    Expr small = negativeAbs(t).exp();
    Expr upper = ONE.over(ONE.plus(small));
    return select(t, small.times(upper), upper);
  }

  static Expr log1pExp(Expr t) {
    Expr excess = log1p(negativeAbs(t).exp());
    return select(t, excess, t.plus(excess));
  }

  static Expr log1mExp(Expr t) {
    // Either form serves near -log 2.
    Expr switchPoint = Expr.decimal(-0.75);
    return select(below(t, switchPoint), log1p(t.exp().negate()), expm1(t).negate().log());
  }

  static Expr logAddExp(Expr a, Expr b) {
    Expr difference = a.minus(b);
    Expr ratio = negativeAbs(difference).exp();
    // The ratio is at most 1, or else NaN, as it is for two equal infinities.
    return select(below(ratio, TWO), select(difference, b, a).plus(log1p(ratio)), a.plus(b));
  }

  static Expr logInverseCloglog(Expr u, int order) {
    Expr z = select(below(OVERWHELMING_LOG, u), OVERWHELMING, u.exp());
    Expr negligible = below(u, NEGLIGIBLE_LOG);
    if (order == 0) {
      return select(negligible, u, log1mExp(z.negate()));
    }
    Expr odds = z.over(expm1(z.negate()).negate());
    Expr slope = select(negligible, ONE, odds.times(z.negate().exp()));
    if (order == 1) {
      return slope;
    }
    Expr excess =
        select(below(z, SERIES_RADIUS.get(1)), z.times(logExprelSeries(z, 1)), odds.minus(ONE));
    return slope.times(excess).negate();
  }

  static Expr logExprel(Expr w, int order) {
    Expr size = Expr.of(Op.ABS, w);
    Expr small = size.negate().exp();
    Expr rest = expm1(size.negate()).negate();
    Expr inverse = ONE.over(w);
    Expr closed =
        switch (order) {
          case 0 -> select(w, ZERO, w).plus(rest.over(size).log());
          case 1 -> select(w, small.negate(), ONE).over(rest).minus(inverse);
          default -> inverse.times(inverse).minus(small.over(rest.times(rest)));
        };
    return select(below(size, SERIES_RADIUS.get(order)), logExprelSeries(w, order), closed);
  }

  /** Differentiates w/2 + the sum over even n of B(n) w^n / (n n!) term by term. */
  private static Expr logExprelSeries(Expr w, int order) {
    double[] bernoulli = bernoulliOverFactorial(SERIES_TERMS.get(order));
    Expr square = w.times(w);
    Expr sum = ZERO;
    for (int n = 2 * SERIES_TERMS.get(order); n > 0; n -= 2) {
      double factor = order == 0 ? 1.0 / n : order == 1 ? 1 : n - 1;
      sum = sum.times(square).plus(Expr.decimal(bernoulli[n / 2] * factor));
    }
    return switch (order) {
      case 0 -> w.times(w.times(sum).plus(HALF));
      case 1 -> w.times(sum).plus(HALF);
      default -> sum;
    };
  }

  /** Returns B(2k) / (2k)! for k up to a limit, by Euler's recurrence, in which nothing cancels. */
  private static double[] bernoulliOverFactorial(int last) {
    double[] terms = new double[last + 1];
    terms[1] = 1.0 / 12;
    for (int k = 2; k <= last; k++) {
      for (int i = 1; i < k; i++) {
        terms[k] -= terms[i] * terms[k - i] / (2 * k + 1);
      }
    }
    return terms;
  }

  /** Returns a condition that holds where the value is less than the limit. */
  private static Expr below(Expr value, Expr limit) {
    return value.minus(limit);
  }

  private static Expr negativeAbs(Expr t) {
    return Expr.of(Op.ABS, t).negate();
  }

  private static Expr log1p(Expr t) {
    return Expr.of(Op.LOG1P, t);
  }

  private static Expr expm1(Expr t) {
    return Expr.of(Op.EXPM1, t);
  }
}
