package org.gfamily.internal.numeric.kernel;

import static org.gfamily.internal.formula.graph.Expr.ONE;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;

/**
 * Rewrites graphs over arithmetic, exp, log, SELECT and the special functions, with the terms of
 * sums and products in one order so that more of them are shared. Lowering a lowered graph changes
 * nothing. An instance remembers its results, and is not thread-safe.
 */
final class Lowering {
  /** Longer whole exponents go through the logarithm. */
  private static final int MAX_EXPONENT_BITS = 6;

  private final Map<Expr, Expr> known = new HashMap<>();
  private final Map<Expr, Expr> ordered = new HashMap<>();

  static ImmutableList<Expr> of(List<Expr> roots) {
    Lowering lowering = new Lowering();
    return roots.stream().map(lowering::lower).collect(ImmutableList.toImmutableList());
  }

  Expr lower(Expr root) {
    return Graphs.fold(Graphs.fold(root, known, Lowering::expand), ordered, Lowering::normalize);
  }

  private static Expr expand(Expr node, List<Expr> args) {
    if (args.isEmpty()) {
      return node;
    }
    Expr a = args.get(0);
    return switch (node.op()) {
      case SUM -> throw new IllegalArgumentException("a sum over a sample cannot be compiled");
      case POWER -> power(a, args.get(1));
      case LOGISTIC -> Compounds.logistic(a);
      case LOG1P_EXP -> Compounds.log1pExp(a);
      case LOG1M_EXP -> Compounds.log1mExp(a);
      case LOG_ADD_EXP -> Compounds.logAddExp(a, args.get(1));
      case LOG_INVERSE_CLOGLOG -> Compounds.logInverseCloglog(a, node.order(0));
      case LOG_EXPREL -> Compounds.logExprel(a, node.order(0));
      default -> node.withArgs(args);
    };
  }

  private static Expr normalize(Expr node, List<Expr> args) {
    Expr result = node.withArgs(args);
    boolean negated = result.op() == Op.NEGATE;
    Expr inner = negated ? result.arg(0) : result;
    if ((inner.op() == Op.ADD || inner.op() == Op.MULTIPLY)
        && inner.arg(0).compareTo(inner.arg(1)) > 0) {
      inner = Expr.of(inner.op(), inner.args().reverse());
    } else if (inner.op() == Op.ABS && inner.arg(0).op() == Op.NEGATE) {
      inner = Expr.of(Op.ABS, inner.arg(0).arg(0));
    }
    return negated ? inner.negate() : inner;
  }

  private static Expr power(Expr base, Expr exponent) {
    if (!exponent.isNumber()) {
      return exponent.times(base.log()).exp();
    }
    BigFraction value = exponent.value();
    BigInteger numerator = value.getNumerator();
    boolean whole = value.getDenominator().equals(BigInteger.ONE);
    if (numerator.abs().bitLength() <= MAX_EXPONENT_BITS && !isLongNumber(base)) {
      if (whole) {
        return wholePower(base, numerator.intValue());
      }
      if (value.getDenominator().equals(BigInteger.TWO)) {
        return wholePower(Expr.of(Op.SQRT, base), numerator.intValue());
      }
    }
    if (!whole) {
      return exponent.times(base.log()).exp();
    }
    Expr magnitude = exponent.times(Expr.of(Op.ABS, base).log()).exp();
    return numerator.testBit(0) ? Compounds.select(base, magnitude.negate(), magnitude) : magnitude;
  }

  /** Products of numbers are exact, so powers of powers of them would grow without limit. */
  private static boolean isLongNumber(Expr base) {
    return base.isNumber()
        && base.value().getNumerator().multiply(base.value().getDenominator()).bitLength() > 1024;
  }

  private static Expr wholePower(Expr base, int exponent) {
    if (exponent < 0) {
      // The reciprocal comes first, so that a result in range never passes through a subnormal.
      return wholePower(ONE.over(base), -exponent);
    }
    if (exponent <= 1) {
      return exponent == 0 ? ONE : base;
    }
    Expr half = wholePower(base, exponent / 2);
    return exponent % 2 == 0 ? half.times(half) : half.times(half).times(base);
  }
}
