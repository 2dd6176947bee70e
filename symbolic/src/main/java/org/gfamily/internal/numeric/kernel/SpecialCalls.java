package org.gfamily.internal.numeric.kernel;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.formula.graph.Operation;
import org.gfamily.internal.special.Partials;

/** Groups the special functions of a graph, so that one call serves all orders of derivative. */
final class SpecialCalls {
  private final Map<Expr, Call> callOfNode = new HashMap<>();

  /** A function at some arguments, and the nodes that want its value or a derivative. */
  record Call(Operation operation, ImmutableList<Expr> arguments, ImmutableList<Expr> results) {
    /** Returns whether a derivative in any of these arguments is wanted. */
    boolean differentiatesIn(int... indices) {
      for (int index : indices) {
        if (results.stream().anyMatch(result -> result.order(index) > 0)) {
          return true;
        }
      }
      return false;
    }
  }

  SpecialCalls(List<Expr> nodes) {
    ImmutableListMultimap<Expr, Expr> groups =
        Multimaps.index(
            nodes.stream().filter(node -> computes(node.op())).iterator(),
            node -> Expr.underived(node.operation(), argumentsOf(node).toArray(new Expr[0])));
    for (Expr function : groups.keySet()) {
      if (function.op() == Op.POLYGAMMA) {
        groups.get(function).forEach(node -> add(ImmutableList.of(node)));
      } else {
        add(groups.get(function));
      }
    }
  }

  private void add(ImmutableList<Expr> results) {
    Call call = new Call(results.get(0).operation(), argumentsOf(results.get(0)), results);
    results.forEach(result -> callOfNode.put(result, call));
  }

  /** Returns whether an operation of a lowered graph is a special function. */
  static boolean computes(Op op) {
    return switch (op) {
      case NUMBER, VARIABLE, PI, ADD, SUBTRACT, MULTIPLY, DIVIDE, NEGATE -> false;
      case EXP, LOG, SQRT, ABS, LOG1P, EXPM1, SELECT -> false;
      default -> true;
    };
  }

  /** Returns the arguments of a node without the orders of its derivative. */
  static ImmutableList<Expr> argumentsOf(Expr node) {
    return node.args().subList(0, node.args().size() - node.op().orderCount());
  }

  /** Returns where its call's {@link SpecialFunction} writes a node's value. */
  static int placeOf(Expr node) {
    int[] orders = new int[node.op() == Op.POLYGAMMA ? 0 : node.op().orderCount()];
    for (int i = 0; i < orders.length; i++) {
      orders[i] = node.order(i);
    }
    return Partials.index(orders);
  }

  Call of(Expr node) {
    return requireNonNull(callOfNode.get(node));
  }
}
