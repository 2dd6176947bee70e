package org.gfamily.internal.formula.function;

import static org.gfamily.internal.formula.function.FormulaFunction.Relation.DEFINITION;
import static org.gfamily.internal.formula.function.FormulaFunction.Trait.POSITIVE;
import static org.gfamily.internal.formula.function.FunctionBuilder.function;

import java.util.List;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.ball.BallElementary;

/**
 * Exponentials, logarithms and roots. For blocks of rows, the kernel has its own loops for them.
 */
final class ExponentialFunctions {
  private ExponentialFunctions() {}

  static List<FunctionBuilder> all() {
    return List.of(
        function(Op.EXP)
            .derivative("exp(z)")
            .is(POSITIVE)
            .at(0, 1)
            .inDoubles(StrictMath::exp)
            .inBalls(BallElementary::exp)
            .symja("Exp"),
        function(Op.LOG)
            .domain("z")
            .derivative("1/z")
            .at(1, 0)
            .inDoubles(StrictMath::log)
            .inBalls(BallElementary::log)
            .symja("Log"),
        function(Op.SQRT)
            .domain("z")
            .derivative("1/2/sqrt(z)")
            .with(DEFINITION, "z^(1/2)")
            .inDoubles(Math::sqrt)
            .inBalls(BallElementary::sqrt),
        function(Op.ABS)
            .derivative("z/abs(z)")
            .is(POSITIVE)
            .inDoubles(Math::abs)
            .inBalls(Ball::abs)
            .symja("Abs"),
        function(Op.LOG1P)
            .domain("1 + z")
            .derivative("1/(1 + z)")
            .with(DEFINITION, "log(1 + z)")
            .at(0, 0)
            .inDoubles(StrictMath::log1p)
            .inBalls(BallElementary::log1p),
        function(Op.EXPM1)
            .derivative("exp(z)")
            .with(DEFINITION, "exp(z) - 1")
            .at(0, 0)
            .inDoubles(StrictMath::expm1)
            .inBalls(BallElementary::expm1));
  }
}
