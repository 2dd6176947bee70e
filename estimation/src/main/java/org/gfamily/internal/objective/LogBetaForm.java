package org.gfamily.internal.objective;

import java.util.List;
import java.util.Map;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;

/**
 * Keeps the constant of a beta density accurate where a shape is huge. By Stirling's series, with s
 * = a + b, lgamma(s) − lgamma(a) = (a − 1/2) log1p(b/a) + b (log s − 1) + r(s) − r(a), where r(z)
 * is 1/(12z) − 1/(360z³) to within 1e-28 for z over 1e5.
 */
final class LogBetaForm {
  private static final Expr LARGE = Expr.number(100_000);

  private LogBetaForm() {}

  /** Rewrites each lgamma(a + b) − lgamma(a) − lgamma(b) among the terms of a log density. */
  static Expr stabilized(Expr logDensity) {
    Expr result = logDensity;
    for (Expr node : Graphs.nodes(List.of(logDensity))) {
      if (node.op() == Op.LOG_GAMMA && node.arg(0).op() == Op.ADD) {
        Expr a = node.arg(0).arg(0);
        Expr b = node.arg(0).arg(1);
        Expr factor = factorOf(node, result);
        if (factor.isNumber()
            && factorOf(logGamma(a), result).equals(factor.negate())
            && factorOf(logGamma(b), result).equals(factor.negate())) {
          Expr whole = Expr.of(Op.SELECT, a.minus(b), minusLogBeta(b, a), minusLogBeta(a, b));
          result =
              Graphs.substituteAndSimplify(
                  result, Map.of(node, whole, logGamma(a), Expr.ZERO, logGamma(b), Expr.ZERO));
        }
      }
    }
    return result;
  }

  private static Expr factorOf(Expr term, Expr sum) {
    return Derivative.of(sum, term);
  }

  private static Expr minusLogBeta(Expr larger, Expr smaller) {
    Expr sum = larger.plus(smaller);
    Expr byStirling =
        larger
            .minus(Expr.HALF)
            .times(Expr.of(Op.LOG1P, smaller.over(larger)))
            .plus(smaller.times(sum.log().minus(Expr.ONE)))
            .plus(remainder(sum).minus(remainder(larger)));
    return Expr.of(
            Op.SELECT, larger.minus(LARGE), logGamma(sum).minus(logGamma(larger)), byStirling)
        .minus(logGamma(smaller));
  }

  private static Expr remainder(Expr z) {
    Expr inverse = Expr.ONE.over(z);
    return inverse.times(Expr.number(30).minus(inverse.times(inverse))).over(Expr.number(360));
  }

  private static Expr logGamma(Expr z) {
    return Expr.of(Op.LOG_GAMMA, z);
  }
}
