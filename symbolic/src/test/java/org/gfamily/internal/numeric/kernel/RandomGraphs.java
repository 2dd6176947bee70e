package org.gfamily.internal.numeric.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.formula.graph.Operation;

/** Seeded graphs with much sharing, over every operation that can be compiled. */
final class RandomGraphs {
  static final Expr A = Expr.variable("a");
  static final Expr B = Expr.variable("b");
  static final Expr X = Expr.variable("x");
  static final Expr Y = Expr.variable("y");

  private static final Op[] ARITHMETIC = {
    Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.MULTIPLY, Op.DIVIDE, Op.NEGATE, Op.SELECT
  };
  private static final Operation[] ALL =
      Stream.concat(
              Arrays.stream(Op.values()).filter(op -> op.arity() > 0 && op != Op.SUM),
              Functions.byName().values().stream().filter(function -> function.op() == Op.CALL))
          .toArray(Operation[]::new);
  private static final double[] EDGES = {
    0,
    -0.0,
    1,
    -1,
    1e-310,
    1e300,
    720,
    -740,
    Double.NEGATIVE_INFINITY,
    Double.POSITIVE_INFINITY,
    Double.NaN
  };

  private RandomGraphs() {}

  static List<Expr> outputs(SplittableRandom random, int size) {
    List<Expr> nodes = new ArrayList<>(List.of(Expr.TWO, Expr.decimal(0.3), Expr.PI, A, B, X, Y));
    for (int i = 0; i < size; i++) {
      Operation[] choice = random.nextInt(3) == 0 ? ALL : ARITHMETIC;
      nodes.add(node(choice[random.nextInt(choice.length)], nodes, random));
    }
    return nodes.stream().filter(node -> random.nextInt(3) == 0).toList();
  }

  private static Expr node(Operation op, List<Expr> earlier, SplittableRandom random) {
    List<Expr> args = new ArrayList<>();
    while (args.size() < op.arity() - op.op().orderCount()) {
      args.add(earlier.get(random.nextInt(earlier.size())));
    }
    for (int ordersLeft = 2; args.size() < op.arity(); ) {
      int order = op.op() == Op.POLYGAMMA ? 2 : random.nextInt(ordersLeft + 1);
      ordersLeft -= order;
      args.add(Expr.number(order));
    }
    return Expr.of(op, args);
  }

  /** Returns mostly moderate numbers, and a few at the edges of the doubles. */
  static double[] values(SplittableRandom random, int count) {
    double[] values = new double[count];
    Arrays.setAll(
        values,
        i ->
            random.nextInt(40) == 0
                ? EDGES[random.nextInt(EDGES.length)]
                : random.nextDouble(-1, 4));
    return values;
  }
}
