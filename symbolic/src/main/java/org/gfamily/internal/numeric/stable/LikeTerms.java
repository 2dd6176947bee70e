package org.gfamily.internal.numeric.stable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;

/**
 * Collects the like terms of a sum of logarithms. One layer's (d - 1) log S and the next one's log
 * S become d log S, which matters where d is tiny and log S huge.
 */
final class LikeTerms {
  /** Shared sums are taken apart once per use, so the walk needs a limit. */
  private static final int MAX_VISITS = 5000;

  private static final int MAX_COEFFICIENT_SIZE = 40;

  private final Map<Expr, Boolean> varies = new HashMap<>();
  private final Map<Expr, List<Expr>> coefficients = new LinkedHashMap<>();
  private Expr constant = Expr.ZERO;
  private int visits;

  private LikeTerms(Set<Expr> arguments) {
    arguments.forEach(argument -> varies.put(argument, true));
  }

  /** Collects the terms that are the same function of the arguments. */
  static Expr collect(Expr sum, Set<Expr> arguments) {
    LikeTerms terms = new LikeTerms(arguments);
    terms.add(Expr.ONE, sum);
    Expr total = terms.constant;
    for (Map.Entry<Expr, List<Expr>> like : terms.coefficients.entrySet()) {
      total = total.plus(combined(like.getValue()).times(like.getKey()));
    }
    return total;
  }

  private void add(Expr coefficient, Expr term) {
    Op op = ++visits > MAX_VISITS || isShiftedArgument(term) ? Op.VARIABLE : term.op();
    if (!varies(term)) {
      constant = constant.plus(coefficient.times(term));
    } else if (op == Op.ADD || op == Op.SUBTRACT) {
      add(coefficient, term.arg(0));
      add(op == Op.ADD ? coefficient : coefficient.negate(), term.arg(1));
    } else if (op == Op.NEGATE) {
      add(coefficient.negate(), term.arg(0));
    } else if (op == Op.MULTIPLY && !varies(term.arg(0))) {
      add(coefficient.times(term.arg(0)), term.arg(1));
    } else if (op == Op.MULTIPLY && !varies(term.arg(1))) {
      add(coefficient.times(term.arg(1)), term.arg(0));
    } else {
      coefficients.computeIfAbsent(term, first -> new ArrayList<>()).add(coefficient);
    }
  }

  /** x - mu is exact near mu, but x/sigma - mu/sigma is not. */
  private static boolean isShiftedArgument(Expr term) {
    return (term.op() == Op.ADD || term.op() == Op.SUBTRACT)
        && term.args().stream()
            .allMatch(arg -> arg.args().isEmpty() && !LogForms.INNER.contains(arg));
  }

  private boolean varies(Expr term) {
    return Graphs.fold(term, varies, (node, args) -> args.contains(true));
  }

  private static Expr combined(List<Expr> coefficients) {
    if (coefficients.size() == 1) {
      return coefficients.get(0);
    }
    Expr total = Expr.ZERO;
    for (Sum term : Sum.total(coefficients.stream().map(LikeTerms::polynomial).toList()).terms()) {
      Expr product = Expr.number(term.coefficient());
      for (Map.Entry<Atom, Sum> factor : term.factors().entrySet()) {
        product =
            product.times(factor.getKey().key().pow(Expr.number(factor.getValue().coefficient())));
      }
      total = total.plus(product);
    }
    return total;
  }

  private static Sum polynomial(Expr expr) {
    return switch (expr.treeSize() > MAX_COEFFICIENT_SIZE ? Op.VARIABLE : expr.op()) {
      case NUMBER -> Sum.of(expr.value());
      case ADD -> polynomial(expr.arg(0)).plus(polynomial(expr.arg(1)));
      case SUBTRACT -> polynomial(expr.arg(0)).minus(polynomial(expr.arg(1)));
      case MULTIPLY -> polynomial(expr.arg(0)).times(polynomial(expr.arg(1)));
      case NEGATE -> polynomial(expr.arg(0)).negate();
      case DIVIDE -> polynomial(expr.arg(0)).over(opaque(expr.arg(1)));
      default -> opaque(expr);
    };
  }

  private static Sum opaque(Expr expr) {
    return Sum.of(Atom.leaf(expr, false, i -> Double.NaN));
  }
}
