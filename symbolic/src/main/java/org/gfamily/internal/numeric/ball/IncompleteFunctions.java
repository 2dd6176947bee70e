package org.gfamily.internal.numeric.ball;

import org.gfamily.internal.numeric.ball.Ball.Kind;

/**
 * The cdfs of the gamma, beta and normal distributions, on balls and their jets.
 *
 * <p>P(a, z) = z^a exp(−z)/Γ(a + 1) · Σ z^n/((a + 1) … (a + n)); Q and the beta cdf come from the
 * continued fractions of Legendre and Gauss (NIST Digital Library of Mathematical Functions, 8.7,
 * 8.9 and 8.17).
 */
public final class IncompleteFunctions {
  private IncompleteFunctions() {}

  /** Returns gammaP(a, z) if {@code lower}, and otherwise gammaQ(a, z). */
  public static Ball gamma(Ball a, Ball z, boolean lower) {
    if (z.sign() == 0) {
      // P is at most z^a / a!, and a! exceeds 1/2.
      Ball p = BallElementary.power(z, positive(a)).times(2);
      return lower ? p : p.negate().plus(1);
    }
    return gamma(Jet.of(a), Jet.of(z), Jet.of(BallElementary.log(z))).probability(lower);
  }

  /** Returns the log of a tail at z = exp(u). */
  static Jet logGamma(Jet a, Jet u, boolean lower) {
    Ball shape = positive(a.value());
    Ball logHazard = u.value().minus(BallElementary.log1p(shape));
    if (lower && logHazard.plus(-shape.precision.largestLogHazard()).sign() > 0) {
      return u.map(Ball::tiny);
    }
    return gamma(a, u.exp(), u).logOf(lower);
  }

  private static TailProbability gamma(Jet a, Jet z, Jet logZ) {
    Ball fault = positive(a.value()).worse(logZ.value()).worse(z.value());
    if (!fault.isFinite()) {
      return new TailProbability(a.map(part -> fault), true);
    }
    Jet logKernel = a.times(logZ).minus(z).minus(a.logGamma());
    if (suitsSeries(z.value())) {
      return new TailProbability(logKernel.plus(kummer(a, z).over(a).log()), true);
    }
    Jet gap = a.minus(z);
    boolean lower = gap.value().mantissa.signum() > 0;
    Jet slope = lower ? gap.plus(BallSeries.fraction(z::times, gap::plus)) : legendre(a, z);
    return new TailProbability(logKernel.minus(slope.log()), lower);
  }

  /** Returns the sum over n &ge; 0 of z^n / ((a + 1) ... (a + n)). */
  private static Jet kummer(Jet a, Jet z) {
    return BallSeries.series(z.constant(1), (term, n) -> term.times(z).over(a.plus(n)));
  }

  /** Returns z^a exp(-z) over the upper incomplete gamma integral. */
  private static Jet legendre(Jet a, Jet z) {
    Jet start = z.minus(a).plus(1);
    return start.plus(BallSeries.fraction(n -> a.plus(-n).times(n), n -> start.plus(2L * n)));
  }

  /** Fractions are slow near 0; further out, the complement of a series loses too many bits. */
  private static boolean suitsSeries(Ball z) {
    return z.doubleValue() < z.precision.bits() / 12.0;
  }

  /** Returns betaI(x, a, b). */
  public static Ball beta(Ball x, Ball a, Ball b) {
    Ball y = x.negate().plus(1);
    if (x.sign() == 0) {
      // For x below 1/2, I is at most 2 x^a / (a B(a, b)).
      Jet first = Jet.of(positive(a));
      Ball norm = BallElementary.exp(logBeta(first, Jet.of(positive(b))).value());
      return BallElementary.power(x, first.value()).times(2).over(a.times(norm));
    }
    if (y.sign() == 0) {
      return beta(y, b, a).negate().plus(1);
    }
    Jet logX = Jet.of(BallElementary.log(x));
    Jet logY = Jet.of(BallElementary.log1p(x.negate()));
    return beta(logX, logY, Jet.of(a), Jet.of(b)).probability(true);
  }

  /** Returns log betaI(logistic(t), a, b). */
  static Jet logBeta(Jet t, Jet a, Jet b) {
    return beta(t.negate().log1pExp().negate(), t.log1pExp().negate(), a, b).logOf(true);
  }

  private static TailProbability beta(Jet logX, Jet logY, Jet a, Jet b) {
    Ball fault =
        positive(a.value()).worse(positive(b.value())).worse(logX.value()).worse(logY.value());
    if (!fault.isFinite()) {
      return new TailProbability(a.map(part -> fault), true);
    }
    if (logX.value().doubleValue() > logY.value().doubleValue()) {
      return beta(logY, logX, b, a).mirrored();
    }
    Jet x = logX.exp();
    Jet sum = a.plus(b);
    // For a huge b, -b log(1 - x) has the gamma law, to within this in the log of either tail.
    Ball slack =
        a.value().plus(1).times(a.value().plus(1).over(b.value()).minus(logY.value())).times(4);
    if (a.length() == 1 && slack.isBelowPowerOfTwo(-slack.precision.bits())) {
      Jet z = b.times(logY).negate();
      TailProbability limit = gamma(a, z, z.log());
      return new TailProbability(limit.log().plus(slack.aroundZero()), limit.isLower());
    }
    Jet logKernel = a.times(logX).plus(b.times(logY)).minus(logBeta(a, b));
    Ball expected = sum.value().times(x.value());
    if (suitsSeries(expected)) {
      Jet series =
          BallSeries.series(
              x.constant(1), (term, n) -> term.times(x).times(sum.plus(n - 1L)).over(a.plus(n)));
      return new TailProbability(logKernel.plus(series.over(a).log()), true);
    }
    boolean lower = a.value().minus(expected).mantissa.signum() > 0;
    Jet slope = lower ? gauss(x, a, b) : gauss(logY.exp(), b, a);
    return new TailProbability(logKernel.minus(slope.log()), lower);
  }

  private static Jet logBeta(Jet a, Jet b) {

    return a.logGamma().plus(b.logGamma()).minus(a.plus(b).logGamma());
  }

  /** Returns x^a (1 - x)^b over the incomplete beta integral. */
  private static Jet gauss(Jet x, Jet a, Jet b) {
    Jet sum = a.plus(b);
    return a.plus(
        BallSeries.fraction(
            n ->
                n % 2 == 0
                    ? b.plus(-(n / 2)).times(x).times(n / 2)
                    : a.plus(n / 2).times(sum.plus(n / 2)).times(x).negate(),
            a::plus));
  }

  public static Ball erf(Ball z) {
    Jet square = Jet.of(z.times(z));
    if (suitsSeries(square.value())) {
      return erfBySeries(Jet.of(z), square).value();
    }
    return erfc(z.abs()).negate().plus(1).times(z.mantissa.signum());
  }

  public static Ball normalCdf(Ball z) {
    return normal(Jet.of(z)).probability(true);
  }

  public static Ball erfc(Ball z) {
    return halfErfc(Jet.of(z)).probability(false).timesPowerOfTwo(1);
  }

  /** Returns Phi(z) as the lower tail. */
  static TailProbability normal(Jet z) {
    Ball rootTwo = BallElementary.sqrt(z.value().whole(2));
    return halfErfc(z.map(part -> part.over(rootTwo)));
  }

  /** Returns erfc(w) / 2 as the upper tail. */
  private static TailProbability halfErfc(Jet w) {
    boolean negative = w.value().mantissa.signum() < 0;
    Jet size = negative ? w.negate() : w;
    Jet square = w.times(w);
    if (suitsSeries(square.value())) {
      return new TailProbability(erfBySeries(size, square).negate().plus(1).half().log(), negative);
    }
    Jet scaled = overRootPi(size.over(legendre(w.constant(1).half(), square))).half();
    return new TailProbability(scaled.log().minus(square), negative);
  }

  private static Jet erfBySeries(Jet z, Jet square) {
    Jet series = kummer(z.constant(1).half(), square);
    return overRootPi(z.times(square.negate().exp()).times(series)).times(2);
  }

  private static Jet overRootPi(Jet jet) {
    Ball rootPi = BallElementary.sqrt(BallConstants.pi(jet.value().precision));
    return jet.map(part -> part.over(rootPi));
  }

  /** Returns a shape if it is positive, and otherwise why it is not. */
  private static Ball positive(Ball shape) {
    if (shape.sign() == 0) {
      return shape.singular();
    }
    return shape.sign() > 0 ? shape : shape.failed(Kind.UNDEFINED);
  }
}
