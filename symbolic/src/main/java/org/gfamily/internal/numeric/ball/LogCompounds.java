package org.gfamily.internal.numeric.ball;

import java.util.List;

/** The logarithms of cdfs with their derivatives, on the {@link Jet}s of balls. */
public final class LogCompounds {

  private LogCompounds() {}

  /** Returns a derivative of log(1 - exp(-exp(u))), of the given order in each argument. */
  public static Ball logInverseCloglog(List<Ball> args, int[] orders) {
    return logInverseCloglog(Jet.seed(args, orders).get(0)).wanted();
  }

  /** Returns a derivative of log(expm1(w)/w). */
  public static Ball logExprel(List<Ball> args, int[] orders) {
    return logExprel(Jet.seed(args, orders).get(0)).wanted();
  }

  /** Returns a derivative of log Phi(z). */
  public static Ball logNormalCdf(List<Ball> args, int[] orders) {
    return IncompleteFunctions.normal(Jet.seed(args, orders).get(0)).logOf(true).wanted();
  }

  /** Returns a derivative of log gammaP(a, exp(u)), or of log gammaQ. */
  public static Ball logGamma(List<Ball> args, int[] orders, boolean lower) {
    List<Jet> jets = Jet.seed(args, orders);
    return IncompleteFunctions.logGamma(jets.get(0), jets.get(1), lower).wanted();
  }

  /** Returns a derivative of log betaI(logistic(t), a, b). */
  public static Ball logBeta(List<Ball> args, int[] orders) {
    List<Jet> jets = Jet.seed(args, orders);
    return IncompleteFunctions.logBeta(jets.get(0), jets.get(1), jets.get(2)).wanted();
  }

  private static Jet logInverseCloglog(Jet u) {
    if (u.value().plus(-u.value().precision.largestLogHazard()).sign() > 0) {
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
