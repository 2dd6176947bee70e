package org.gfamily.internal.numeric.kernel;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multiset;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;

/**
 * Turns repeated divisions by one divisor, as the quotient rule makes them, into products with its
 * reciprocal, which are faster and can be fused.
 *
 * <p>That costs one more rounding, and a subnormal divisor gives an infinity or NaN. The first
 * output keeps its divisions, so that a value is the same with and without its derivatives.
 */
final class Reciprocals {
  private Reciprocals() {}

  static ImmutableList<Expr> shared(List<Expr> outputs) {
    Set<Expr> kept = new HashSet<>(Graphs.nodes(outputs.subList(0, Math.min(1, outputs.size()))));
    Multiset<Expr> divisors = HashMultiset.create();
    for (Expr node : Graphs.nodes(outputs)) {
      if (node.op() == Op.DIVIDE && !kept.contains(node)) {
        divisors.add(node.arg(1));
      }
    }
    Map<Expr, Expr> known = new HashMap<>();
    kept.forEach(node -> known.put(node, node));
    ImmutableList.Builder<Expr> rewritten = ImmutableList.builder();
    for (Expr output : outputs) {
      rewritten.add(Graphs.fold(output, known, (node, args) -> rewrite(node, args, divisors)));
    }
    return rewritten.build();
  }

  private static Expr rewrite(Expr node, List<Expr> args, Multiset<Expr> divisors) {
    if (node.op() == Op.DIVIDE && divisors.count(node.arg(1)) > 1) {
      return args.get(0).times(Expr.ONE.over(args.get(1)));
    }
    return args.equals(node.args()) ? node : Expr.of(node.operation(), args);
  }
}
