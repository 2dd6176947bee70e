package org.gfamily.internal.numeric.precise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.formula.graph.Operation;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.ball.Ball.Kind;

class EnclosureTest {
  private static final List<Operation> OPS =
      Stream.<Operation>concat(
              Stream.of(Op.values())
                  .filter(op -> op.arity() > 0 && op != Op.SUM && op != Op.POLYGAMMA),
              Functions.byName().values().stream().filter(function -> function.op() == Op.CALL))
          .toList();

  /** However few digits survive, the ball must hold what many more digits give. */
  @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
  void aCoarseBallHoldsTheFineOne(@ForAll long seed) {
    Expr formula = formula(new Random(seed), 2);
    Ball coarse = PreciseEvaluator.atDoubles(Map.of(), 4).evaluate(formula);
    Ball fine = PreciseEvaluator.atDoubles(Map.of(), 40).evaluate(formula);
    assertThat(fine.minus(coarse).sign()).as("%s", formula).isZero();
    if (coarse.kind() == Kind.UNDEFINED) {
      assertThat(fine.kind()).as("%s", formula).isEqualTo(Kind.UNDEFINED);
    }
  }

  private static Expr formula(Random random, int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return blurredNumber(random);
    }
    Operation op = OPS.get(random.nextInt(OPS.size()));
    Expr[] args = new Expr[op.arity()];
    for (int i = 0; i < args.length; i++) {
      int orderPlace = i - (args.length - op.op().orderCount());
      args[i] =
          orderPlace < 0
              ? formula(random, depth - 1)
              : Expr.number(orderPlace < 2 ? random.nextInt(2) : 0);
    }
    return Expr.of(op, args);
  }

  /** Adds and takes away a large number, which widens the coarse ball by up to all its digits. */
  private static Expr blurredNumber(Random random) {
    Expr number =
        Expr.decimal((random.nextInt(5) == 0 ? -1 : 1) * Math.exp(2 * random.nextGaussian()));
    Expr large = Expr.number(1L << random.nextInt(42));
    return Expr.of(Op.SUBTRACT, Expr.of(Op.ADD, number, large), large);
  }
}
