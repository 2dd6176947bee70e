package org.gfamily.internal.numeric.precise;

import java.util.List;
import java.util.stream.IntStream;
import org.gfamily.internal.formula.calculus.FunctionRules;
import org.gfamily.internal.formula.function.FormulaFunction;
import org.gfamily.internal.formula.function.FormulaFunction.Relation;
import org.gfamily.internal.formula.function.FormulaFunction.Trait;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.ball.BallConstants;
import org.gfamily.internal.numeric.ball.BallElementary;
import org.gfamily.internal.numeric.ball.Conversions;
import org.gfamily.internal.numeric.ball.GammaFunction;
import org.gfamily.internal.numeric.ball.LogCompounds;
import org.gfamily.internal.numeric.ball.Precision;

/** What each operation of a formula does to balls. */
final class Operations {
  private Operations() {}

  /** Applies any node but a variable, a SELECT or a SUM to the values of its arguments. */
  static Ball apply(Expr node, List<Ball> args, Precision precision) {
    if (args.isEmpty()) {
      return node.isNumber()
          ? Conversions.toBall(node.value(), precision)
          : BallConstants.pi(precision);
    }
    Ball a = args.get(0);
    Ball worst = a;
    for (Ball arg : args) {
      worst = worst.worse(arg);
    }
    if (!worst.isFinite()) {
      return worst;
    }
    return switch (node.op()) {
      case ADD -> a.plus(args.get(1));
      case SUBTRACT -> a.minus(args.get(1));
      case MULTIPLY -> a.times(args.get(1));
      case DIVIDE -> a.over(args.get(1));
      case POWER -> BallElementary.power(a, args.get(1));
      case NEGATE -> a.negate();
      case POLYGAMMA -> GammaFunction.logGamma(node.order(0) + 1, a);
      case LOGISTIC -> BallElementary.logistic(a);
      case LOG1P_EXP -> BallElementary.log1pExp(a);
      case LOG1M_EXP -> BallElementary.log1mExp(a);
      case LOG_ADD_EXP -> BallElementary.logAddExp(a, args.get(1));
      case LOG_INVERSE_CLOGLOG -> LogCompounds.logInverseCloglog(args, orders(node));
      case LOG_EXPREL -> LogCompounds.logExprel(args, orders(node));
      case LOG_NORMAL_CDF -> LogCompounds.logNormalCdf(args, orders(node));
      case LOG_GAMMA_P -> LogCompounds.logGamma(args, orders(node), true);
      case LOG_GAMMA_Q -> LogCompounds.logGamma(args, orders(node), false);
      case LOG_BETA_I -> LogCompounds.logBeta(args, orders(node));
      default -> call(Functions.of(node.operation()), args, precision);
    };
  }

  private static int[] orders(Expr node) {
    return IntStream.range(0, node.op().orderCount()).map(node::order).toArray();
  }

  private static Ball call(FormulaFunction function, List<Ball> args, Precision precision) {
    if (function.inBalls().isPresent()) {
      return function.inBalls().get().apply(args);
    }
    if (function.has(Trait.ODD) && args.get(0).sign() < 0) {
      return call(function, List.of(args.get(0).negate()), precision).negate();
    }
    Expr formula =
        FunctionRules.template(function, Relation.ACCURATE_FORM)
            .or(() -> FunctionRules.template(function, Relation.DEFINITION))
            .orElseThrow();
    return Graphs.fold(
        formula,
        FunctionRules.bind(function, args),
        (node, values) -> apply(node, values, precision));
  }
}
