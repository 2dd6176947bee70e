package org.gfamily.internal.numeric.kernel;

import java.util.function.ToIntFunction;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.kernel.SpecialCalls.Call;
import org.gfamily.internal.special.Partials;

/** A call of a special function, with the slots or registers of its arguments and results. */
final class BoundCall {
  private final int[] arguments = new int[3];
  private final int[] targets;
  private final int[] places;

  // Threads work at different shapes, and would keep replacing each other's constants.
  @SuppressWarnings("ThreadLocalUsage") // One for each call is the point; a value is a few doubles.
  private final ThreadLocal<Workspace> workspace;

  private static final class Workspace {
    private final SpecialFunction function;
    private final double[] values = new double[Partials.MAX_LENGTH];

    Workspace(Call call) {
      function = SpecialFunction.of(call);
    }
  }

  BoundCall(Call call, ToIntFunction<Expr> location) {
    for (int i = 0; i < call.arguments().size(); i++) {
      arguments[i] = location.applyAsInt(call.arguments().get(i));
    }
    targets = call.results().stream().mapToInt(location).toArray();
    places = call.results().stream().mapToInt(SpecialCalls::placeOf).toArray();
    workspace = ThreadLocal.withInitial(() -> new Workspace(call));
  }

  void runOnSlots(double[] slots) {
    Workspace own = workspace.get();
    own.function.evaluate(
        slots[arguments[0]], slots[arguments[1]], slots[arguments[2]], own.values);
    for (int k = 0; k < targets.length; k++) {
      slots[targets[k]] = own.values[places[k]];
    }
  }

  void runOnRegisters(double[][] registers, int rows) {
    Workspace own = workspace.get();
    double[] a = registers[arguments[0]];
    double[] b = registers[arguments[1]];
    double[] c = registers[arguments[2]];
    for (int i = 0; i < rows; i++) {
      own.function.evaluate(a[i], b[i], c[i], own.values);
      for (int k = 0; k < targets.length; k++) {
        registers[targets[k]][i] = own.values[places[k]];
      }
    }
  }
}
