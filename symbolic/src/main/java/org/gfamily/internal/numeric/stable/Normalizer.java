package org.gfamily.internal.numeric.stable;

import static org.gfamily.internal.numeric.stable.Powers.exp;
import static org.gfamily.internal.numeric.stable.Powers.log;
import static org.gfamily.internal.numeric.stable.Powers.over;
import static org.gfamily.internal.numeric.stable.Powers.pow;
import static org.gfamily.internal.numeric.stable.Powers.times;
import static org.gfamily.internal.numeric.stable.Sum.HALF;
import static org.gfamily.internal.numeric.stable.Sum.ONE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gfamily.internal.formula.calculus.FunctionRules;
import org.gfamily.internal.formula.function.FormulaFunction;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.formula.graph.Operation;

/**
 * Brings formulas into the normal form. Related functions become one (cos and tan become sin, erf
 * becomes gammaP), so that few identities cover them all.
 */
final class Normalizer {
  static final Sum PI = Sum.of(Atom.leaf(Expr.PI, false, i -> Math.PI));
  static final Sum RIGHT_ANGLE = PI.times(HALF);

  private static final Sum TWO = Sum.of(2);

  private final Map<Expr, Sum> known = new HashMap<>();

  /** Takes each variable's values at the sample points, and the variable that is no parameter. */
  Normalizer(Map<Expr, double[]> samples, Expr argument) {
    samples.forEach(
        (variable, values) ->
            known.put(
                variable, Atom.leaf(variable, variable.equals(argument), i -> values[i]).signed()));
    known.put(Expr.PI, PI);
  }

  Sum normalize(Expr formula) {
    return Graphs.fold(
        FunctionRules.expand(formula, Normalizer::isExpanded),
        known,
        (node, args) -> node.isNumber() ? Sum.of(node.value()) : apply(node.operation(), args));
  }

  /** Phi and gammaQ have definitions too, but are the forms that keep their tails. */
  private static boolean isExpanded(Expr call) {
    return call.op() != Op.NORMAL_CDF
        && call.op() != Op.GAMMA_Q
        && !Functions.has(call.operation(), FormulaFunction.Trait.CANCELS_WHEN_EXPANDED);
  }

  static Sum sin(Sum angle) {
    return Atom.function(Op.SIN, angle).signed();
  }

  static Sum cos(Sum angle) {
    return sin(RIGHT_ANGLE.minus(angle));
  }

  private static Sum apply(Operation op, List<Sum> args) {
    Sum a = args.get(0);
    return switch (op.op()) {
      case ADD -> a.plus(args.get(1));
      case SUBTRACT -> a.minus(args.get(1));
      case NEGATE -> a.negate();
      case MULTIPLY -> times(a, args.get(1));
      case DIVIDE -> over(a, args.get(1));
      case POWER -> pow(a, args.get(1));

      case EXP -> exp(a);

      case LOG -> log(a);

      case COS -> cos(a);

      case ABS -> a.sign() == Sign.VARYING ? pow(pow(a, TWO), HALF) : Atom.function(op, a).signed();
      case NORMAL_CDF -> normalCdf(a);
      case ERF -> normalCdf(times(a, pow(TWO, HALF))).times(TWO).minus(ONE);

      default -> Atom.function(op, args.toArray(Sum[]::new)).signed();
    };
  }

  /** On a half-line Phi starts from 1/2, which must cancel exactly in 2 Phi(z) - 1. */
  private static Sum normalCdf(Sum z) {
    Sum halfSquare = pow(z, TWO).times(HALF);
    return switch (z.sign()) {
      case POSITIVE -> ONE.plus(Atom.function(Op.GAMMA_P, HALF, halfSquare).signed()).times(HALF);
      case NEGATIVE -> Atom.function(Op.GAMMA_Q, HALF, halfSquare).signed().times(HALF);
      case VARYING -> Atom.function(Op.NORMAL_CDF, z).signed();
    };
  }
}
