package org.gfamily.internal.numeric.ball;

import java.util.List;
import java.util.stream.IntStream;
import org.gfamily.internal.formula.graph.Expr;

/** What each operation of a formula does to balls. */
final class Operations {
  /** From here on exp(-exp(u)) underflows, with all its derivatives. */
  private static final int LARGEST_LOG_HAZARD = 100;

  private Operations() {}

  /** Applies a node that has arguments, but is no SELECT or SUM, to their finite values. */
  static Ball apply(Expr node, List<Ball> args) {
    Ball a = args.get(0);
    return switch (node.op()) {
      case ADD -> a.plus(args.get(1));
      case SUBTRACT -> a.minus(args.get(1));
      case MULTIPLY -> a.times(args.get(1));
      case DIVIDE -> a.over(args.get(1));
      case POWER -> BallElementary.power(a, args.get(1));
      case NEGATE -> a.negate();
      case EXP -> BallElementary.exp(a);
      case LOG -> BallElementary.log(a);
      case SQRT -> BallElementary.sqrt(a);
      case ABS -> a.abs();
      case LOG1P -> BallElementary.log1p(a);
      case EXPM1 -> BallElementary.expm1(a);
      case SIN -> Trigonometric.sin(a);
      case COS -> Trigonometric.cos(a);
      case TAN -> Trigonometric.sin(a).over(Trigonometric.cos(a));
      case ATAN -> Trigonometric.atan(a);
      case TANH -> Trigonometric.tanh(a);
      case SINH -> Trigonometric.sinh(a);
      case COSH -> Trigonometric.cosh(a);
      case ERF -> IncompleteFunctions.erf(a);
      case ERFC -> IncompleteFunctions.erfc(a);
      case NORMAL_CDF -> IncompleteFunctions.normal(Jet.of(a)).probability(true);
      case NORMAL_PDF -> normalPdf(a);
      case GAMMA -> GammaFunction.gamma(a);
      case LOG_GAMMA -> GammaFunction.logGamma(0, a);
      case DIGAMMA -> GammaFunction.logGamma(1, a);
      case TRIGAMMA -> GammaFunction.logGamma(2, a);
      case POLYGAMMA -> GammaFunction.logGamma(node.order(0) + 1, a);
      case GAMMA_P -> IncompleteFunctions.gamma(a, args.get(1), true);
      case GAMMA_Q -> IncompleteFunctions.gamma(a, args.get(1), false);
      case BETA_I -> IncompleteFunctions.beta(a, args.get(1), args.get(2));
      case LOGISTIC -> BallElementary.logistic(a);
      case LOG1P_EXP -> BallElementary.log1pExp(a);
      case LOG1M_EXP -> BallElementary.log1mExp(a);
      case LOG_ADD_EXP -> BallElementary.logAddExp(a, args.get(1));
      case LOG_INVERSE_CLOGLOG, LOG_EXPREL, LOG_NORMAL_CDF, LOG_GAMMA_P, LOG_GAMMA_Q, LOG_BETA_I ->
          differentiated(node, args).wanted();
      case NUMBER, VARIABLE, PI, SELECT, SUM ->
          throw new IllegalArgumentException(node.op() + " is no function of balls");
    };
  }

  private static Jet differentiated(Expr node, List<Ball> args) {
    int[] orders = IntStream.range(0, node.op().orderCount()).map(node::order).toArray();
    List<Jet> jets = Jet.seed(args, orders);
    Jet first = jets.get(0);
    return switch (node.op()) {
      case LOG_INVERSE_CLOGLOG -> logInverseCloglog(first);
      case LOG_EXPREL -> logExprel(first);
      case LOG_NORMAL_CDF -> IncompleteFunctions.normal(first).logOf(true);
      case LOG_GAMMA_P -> IncompleteFunctions.logGamma(first, jets.get(1), true);
      case LOG_GAMMA_Q -> IncompleteFunctions.logGamma(first, jets.get(1), false);
      case LOG_BETA_I -> IncompleteFunctions.logBeta(first, jets.get(1), jets.get(2));
      default -> throw new IllegalArgumentException(node.op() + " has no orders");
    };
  }

  private static Ball normalPdf(Ball z) {
    return BallElementary.exp(z.times(z).timesPowerOfTwo(-1).negate())
        .over(BallElementary.sqrt(BallConstants.pi(z.precision).timesPowerOfTwo(1)));
  }

  private static Jet logInverseCloglog(Jet u) {
    if (u.value().plus(-LARGEST_LOG_HAZARD).sign() > 0) {
      return u.map(Ball::tiny);
    }
    Jet logSurvival = u.exp().negate();
    return u.value().sign() < 0 ? u.plus(logExprel(logSurvival)) : logSurvival.log1mExp();
  }

  private static Jet logExprel(Jet w) {
    if (w.value().isBelowPowerOfTwo(BallElementary.SMALL)) {
      return BallSeries.series(w.half(), (term, n) -> term.times(w).over(w.constant(n + 2L)))
          .log1p();
    }
    boolean negative = w.value().mantissa.signum() < 0;
    Jet size = negative ? w.negate() : w;
    Jet atNegative = size.negate().log1mExp().minus(size.log());
    return negative ? atNegative : w.plus(atNegative);
  }
}
