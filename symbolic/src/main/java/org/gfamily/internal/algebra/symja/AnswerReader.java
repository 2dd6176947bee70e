package org.gfamily.internal.algebra.symja;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.function.FormulaFunction;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.ID;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** Reads Symja's sums and products back as the differences and quotients that people write. */
final class AnswerReader {
  private final Map<IExpr, Expr> dummies;

  AnswerReader(Map<IExpr, Expr> dummies) {
    this.dummies = dummies;
  }

  /** Returns the answer, or empty if it has a complex number, a float or an unknown function. */
  Optional<Expr> read(IExpr answer) {
    if (answer instanceof IRational number) {
      return Optional.of(
          Expr.number(new BigFraction(number.toBigNumerator(), number.toBigDenominator())));
    }
    if (!(answer instanceof IAST call)) {
      return answer.isPi() || answer.isE()
          ? Optional.of(answer.isPi() ? Expr.PI : Expr.of(Op.EXP, Expr.ONE))
          : Optional.ofNullable(dummies.get(answer));
    }
    List<Expr> args = new ArrayList<>();
    for (IExpr arg : call) {
      Optional<Expr> part = read(arg);
      if (part.isEmpty()) {
        return part;
      }
      args.add(part.get());
    }
    if (call.isPlus() || call.isTimes()) {
      return Optional.of(call.isPlus() ? sum(args) : product(args));
    }
    if (call.isPower()) {
      return Optional.of(call.base().isE() ? args.get(1).exp() : power(args.get(0), args.get(1)));
    }
    return function(call.head(), args);
  }

  private static Optional<Expr> function(IExpr head, List<Expr> args) {
    if (head.equals(F.PolyGamma)) {
      return polygamma(args.size() == 1 ? Expr.ZERO : args.get(0), args.get(args.size() - 1));
    }
    String name =
        head.isBuiltInSymbol() ? ID.FUNCTION_NAMES[((IBuiltInSymbol) head).ordinal()] : "?";
    for (FormulaFunction function : Functions.byName().values()) {
      if (function.arity() == args.size() && function.notation().symja().equals(name)) {
        return Optional.of(Expr.of(function, args));
      }
      if (function.notation().symjaReciprocal().equals(name)) {
        return Optional.of(Expr.ONE.over(Expr.of(function, args)));
      }
    }
    return Optional.empty();
  }

  private static Optional<Expr> polygamma(Expr order, Expr z) {
    if (order.equals(Expr.ZERO) || order.equals(Expr.ONE)) {
      return Optional.of(Expr.of(order.equals(Expr.ZERO) ? Op.DIGAMMA : Op.TRIGAMMA, z));
    }
    return Optional.of(order).filter(Expr::isNumber).map(k -> Expr.of(Op.POLYGAMMA, z, k));
  }

  /** Puts the terms with a minus sign last: a - 1, not -1 + a. */
  private static Expr sum(List<Expr> terms) {
    Expr total = terms.stream().filter(term -> !isNegated(term)).reduce(Expr.ZERO, Expr::plus);
    return terms.stream()
        .filter(AnswerReader::isNegated)
        .map(Expr::negate)
        .reduce(total, Expr::minus);
  }

  private static Expr product(List<Expr> factors) {
    Expr above = Expr.ONE;
    Expr below = Expr.ONE;
    for (Expr factor : factors) {
      if (factor.isNumber()) {
        above = above.times(Expr.number(new BigFraction(factor.value().getNumerator())));
        below = below.times(Expr.number(new BigFraction(factor.value().getDenominator())));
      } else if (factor.op() == Op.DIVIDE && factor.arg(0).equals(Expr.ONE)) {
        below = below.times(factor.arg(1));
      } else {
        above = above.times(factor);
      }
    }
    return above.over(below);
  }

  private static Expr power(Expr base, Expr exponent) {
    if (isNegated(exponent)) {
      return Expr.ONE.over(power(base, exponent.negate()));
    }
    return exponent.equals(Expr.HALF) ? Expr.of(Op.SQRT, base) : base.pow(exponent);
  }

  private static boolean isNegated(Expr term) {
    return term.op() == Op.NEGATE || (term.isNumber() && term.value().getNumerator().signum() < 0);
  }
}
