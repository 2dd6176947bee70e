package org.gfamily.internal.numeric.kernel;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.jspecify.annotations.Nullable;

/**
 * Straight-line code over an array with a slot for each node: the parameters, the columns, then the
 * rest. Constants are computed once, and terms without a column once for each set of parameters.
 */
final class ScalarCode {
  private final Map<Expr, Integer> slotOfNode = new HashMap<>();
  private final int parameterCount;
  private final int columnCount;
  private final double[] constants;
  private final Step[] parameterSteps;
  private final Step[] rowSteps;
  private final int[] outputs;

  private record Step(Op op, int target, int a, int b, int c, @Nullable BoundCall call) {}

  ScalarCode(FlatGraph graph) {
    parameterCount = graph.parameters().size();
    columnCount = graph.columns().size();
    List<Expr> all = new ArrayList<>(graph.parameters());
    all.addAll(graph.columns());

    all.addAll(graph.nodes());
    all.forEach(node -> slotOfNode.putIfAbsent(node, slotOfNode.size()));
    outputs = graph.outputs().stream().mapToInt(this::slotOf).toArray();

    constants = new double[slotOfNode.size()];

    List<Step> once = new ArrayList<>();
    List<Step> perCall = new ArrayList<>();
    List<Step> perRow = new ArrayList<>();
    for (Expr node : graph.nodes()) {
      List<Step> stage =
          graph.variesByRow(node) ? perRow : graph.dependsOnParameter(node) ? perCall : once;
      if (node.isNumber() || node.op() == Op.PI) {
        constants[slotOf(node)] = node.isNumber() ? node.doubleValue() : Math.PI;
      } else if (SpecialCalls.computes(node.op())) {
        SpecialCalls.Call call = graph.callOf(node);
        if (call.results().get(0).equals(node)) {
          stage.add(new Step(node.op(), 0, 0, 0, 0, new BoundCall(call, this::slotOf)));
        }
      } else if (node.op() != Op.VARIABLE) {
        stage.add(step(node));
      }
    }
    run(once.toArray(new Step[0]), constants);
    parameterSteps = perCall.toArray(new Step[0]);
    rowSteps = perRow.toArray(new Step[0]);
  }

  private Step step(Expr node) {
    int[] args = new int[3];
    for (int i = 0; i < node.args().size(); i++) {
      args[i] = slotOf(node.arg(i));
    }
    return new Step(node.op(), slotOf(node), args[0], args[1], args[2], null);
  }

  /** Returns the slot of a node of the graph. */
  int slotOf(Expr node) {
    return requireNonNull(slotOfNode.get(node));
  }

  /** Returns slots that hold the constants. */
  double[] newSlots() {
    return constants.clone();
  }

  /** Fills the slots of the parameters and of all that depends on them alone. */
  void setParameters(double[] parameters, double[] slots) {
    checkArgument(parameters.length == parameterCount, "wrong number of parameters");
    System.arraycopy(parameters, 0, slots, 0, parameterCount);
    run(parameterSteps, slots);
  }

  /** Fills the remaining slots, and returns the outputs. */
  double[] evaluateRow(double[] columns, double[] slots) {
    checkArgument(columns.length == columnCount, "wrong number of columns");
    System.arraycopy(columns, 0, slots, parameterCount, columnCount);
    run(rowSteps, slots);
    double[] values = new double[outputs.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = slots[outputs[i]];
    }
    return values;
  }

  private static void run(Step[] steps, double[] slots) {
    for (Step step : steps) {
      if (step.call != null) {
        step.call.runOnSlots(slots);
        continue;
      }
      double a = slots[step.a];
      slots[step.target] =
          switch (step.op) {
            case ADD -> a + slots[step.b];
            case SUBTRACT -> a - slots[step.b];
            case MULTIPLY -> a * slots[step.b];
            case DIVIDE -> a / slots[step.b];
            case NEGATE -> -a;
            case ABS -> Math.abs(a);
            case SQRT -> Math.sqrt(a);
            case EXP -> ExpLog.expMinus(a, 0);
            case EXPM1 -> ExpLog.expMinus(a, 1);
            case LOG -> ExpLog.logOfSum(a, 0);
            case LOG1P -> ExpLog.logOfSum(a, 1);
            case SELECT -> slots[a < 0 ? step.b : step.c];
            default -> throw new IllegalStateException(step.op + " was not lowered");
          };
    }
  }
}
