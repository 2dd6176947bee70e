package org.gfamily.internal.numeric.kernel;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;

/** A lowered graph in the order of evaluation, with what each node depends on. */
final class FlatGraph {
  private final ImmutableList<Expr> outputs;
  private final ImmutableList<Expr> parameters;
  private final ImmutableList<Expr> columns;
  private final ImmutableList<Expr> nodes;
  private final SpecialCalls calls;
  private final Set<Expr> withParameter;
  private final Set<Expr> withColumn;

  FlatGraph(List<Expr> outputs, List<Expr> parameters, List<Expr> columns) {
    this.outputs = ImmutableList.copyOf(outputs);
    this.parameters = ImmutableList.copyOf(parameters);
    this.columns = ImmutableList.copyOf(columns);
    nodes =
        Graphs.nodes(
            ImmutableList.<Expr>builder().add(Expr.ZERO, Expr.ONE).addAll(outputs).build());
    calls = new SpecialCalls(nodes);
    withParameter = new HashSet<>(parameters);
    withColumn = new HashSet<>(columns);
    for (Expr node : nodes) {
      checkArgument(
          node.op() != Op.VARIABLE || withParameter.contains(node) != withColumn.contains(node),
          "%s must be either a parameter or a column",
          node);
      for (Expr arg : node.args()) {
        if (withParameter.contains(arg)) {
          withParameter.add(node);
        }
        if (withColumn.contains(arg)) {
          withColumn.add(node);
        }
      }
    }
  }

  ImmutableList<Expr> outputs() {
    return outputs;
  }

  ImmutableList<Expr> parameters() {
    return parameters;
  }

  ImmutableList<Expr> columns() {
    return columns;
  }

  /** Returns 0 and 1, which instructions need, and then the nodes, each after its arguments. */
  ImmutableList<Expr> nodes() {
    return nodes;
  }

  /** Returns the call that computes a special function's node, among others. */
  SpecialCalls.Call callOf(Expr node) {
    return calls.of(node);
  }

  boolean dependsOnParameter(Expr node) {
    return withParameter.contains(node);
  }

  boolean variesByRow(Expr node) {
    return withColumn.contains(node);
  }
}
