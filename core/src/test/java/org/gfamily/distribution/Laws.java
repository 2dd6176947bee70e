package org.gfamily.distribution;

import java.util.function.DoubleUnaryOperator;
import org.gfamily.internal.special.LogNormalCdf;
import org.gfamily.internal.special.Partials;

/** Small distributions written out by hand, whose properties have closed forms. */
public final class Laws {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

  private record Law(
      double lowerBound,
      double upperBound,
      DoubleUnaryOperator logPdf,
      DoubleUnaryOperator logBelow,
      DoubleUnaryOperator logAbove)
      implements Distribution {
    @Override
    public double logDensity(double x) {
      return x < lowerBound || x > upperBound ? -INFINITY : logPdf.applyAsDouble(x);
    }

    @Override
    public double logCdf(double x) {
      return x <= lowerBound ? -INFINITY : x >= upperBound ? 0 : logBelow.applyAsDouble(x);
    }

    @Override
    public double logSurvival(double x) {
      return x <= lowerBound ? 0 : x >= upperBound ? -INFINITY : logAbove.applyAsDouble(x);
    }
  }

  private Laws() {}

  /** S = exp(-depth), from the depth and the log hazard. */
  public static Distribution byDepth(
      double lower, double upper, DoubleUnaryOperator depth, DoubleUnaryOperator logHazard) {
    return new Law(
        lower,
        upper,
        x -> {
          double reached = depth.applyAsDouble(x);
          return reached == INFINITY ? -INFINITY : logHazard.applyAsDouble(x) - reached;
        },
        x -> complement(-depth.applyAsDouble(x)),
        x -> -depth.applyAsDouble(x));
  }

  public static Distribution weibull(double shape, double scale) {
    return byDepth(
        0,
        INFINITY,
        x -> Math.pow(x / scale, shape),
        x -> Math.log(shape / scale) + (shape == 1 ? 0 : (shape - 1) * Math.log(x / scale)));
  }

  /** S = (1 + x)^-index. */
  public static Distribution lomax(double index) {
    return byDepth(0, INFINITY, x -> index * Math.log1p(x), x -> Math.log(index) - Math.log1p(x));
  }

  /** S = x^-index (1 + log x)^-power, from 1 on. */
  public static Distribution logPareto(double index, double power) {
    return byDepth(
        1,
        INFINITY,
        x -> index * Math.log(x) + power * Math.log1p(Math.log(x)),
        x -> Math.log(index + power / (1 + Math.log(x))) - Math.log(x));
  }

  /** S = exp(-rate log(1 + x)^shape). */
  public static Distribution logWeibull(double shape, double rate) {
    return byDepth(
        0,
        INFINITY,
        x -> rate * Math.pow(Math.log1p(x), shape),
        x -> Math.log(rate * shape) + (shape - 1) * Math.log(Math.log1p(x)) - Math.log1p(x));
  }

  public static Distribution chen(double lambda, double beta) {
    return byDepth(
        0,
        INFINITY,
        x -> lambda * Math.expm1(Math.pow(x, beta)),
        x -> Math.log(lambda * beta) + (beta - 1) * Math.log(x) + Math.pow(x, beta));
  }

  /** S = (1 - x)^power on (0, 1), a beta(1, power). */
  public static Distribution reflectedPower(double power) {
    return byDepth(0, 1, x -> -power * Math.log1p(-x), x -> Math.log(power) - Math.log1p(-x));
  }

  public static Distribution normal(double mu, double sigma) {
    return new Law(
        -INFINITY,
        INFINITY,
        x -> -Math.pow((x - mu) / sigma, 2) / 2 - Math.log(sigma) - LOG_ROOT_TWO_PI,
        x -> logPhi((x - mu) / sigma),
        x -> logPhi((mu - x) / sigma));
  }

  public static Distribution lognormal(double sigma) {
    Distribution normal = normal(0, sigma);
    return new Law(
        0,
        INFINITY,
        x -> normal.logDensity(Math.log(x)) - Math.log(x),
        x -> normal.logCdf(Math.log(x)),
        x -> normal.logSurvival(Math.log(x)));
  }

  public static Distribution cauchy() {
    DoubleUnaryOperator logAbove = x -> Math.log(Math.atan2(1, x) / Math.PI);
    return new Law(
        -INFINITY,
        INFINITY,
        x -> -2 * Math.log(Math.hypot(1, x)) - Math.log(Math.PI),
        x -> logAbove.applyAsDouble(-x),
        logAbove);
  }

  /** F = x^power on (0, 1). */
  public static Distribution power(double power) {
    return new Law(
        0,
        1,
        x -> Math.log(power) + (power - 1) * Math.log(x),
        x -> power * Math.log(x),
        x -> complement(power * Math.log(x)));
  }

  /** A law on the positive numbers, reflected about a point. */
  public static Distribution twoSided(Distribution half, double centre) {
    DoubleUnaryOperator logAbove =
        y -> y > 0 ? half.logSurvival(y) - Math.log(2) : Math.log1p(-half.survival(-y) / 2);
    return new Law(
        -INFINITY,
        INFINITY,
        x -> half.logDensity(Math.abs(x - centre)) - Math.log(2),
        x -> logAbove.applyAsDouble(centre - x),
        x -> logAbove.applyAsDouble(x - centre));
  }

  public static Distribution mixture(double weight, Distribution first, Distribution second) {
    double logFirst = Math.log(weight);
    double logSecond = Math.log1p(-weight);
    return new Law(
        Math.min(first.lowerBound(), second.lowerBound()),
        Math.max(first.upperBound(), second.upperBound()),
        x -> logSum(logFirst + first.logDensity(x), logSecond + second.logDensity(x)),
        x -> logSum(logFirst + first.logCdf(x), logSecond + second.logCdf(x)),
        x -> logSum(logFirst + first.logSurvival(x), logSecond + second.logSurvival(x)));
  }

  private static double logSum(double a, double b) {
    double larger = Math.max(a, b);
    return Double.isInfinite(larger) ? larger : larger + Math.log1p(Math.exp(-Math.abs(a - b)));
  }

  private static double complement(double log) {
    return log > -1 ? Math.log(-Math.expm1(log)) : Math.log1p(-Math.exp(log));
  }

  private static double logPhi(double z) {
    double[] partials = new double[Partials.MAX_LENGTH];
    LogNormalCdf.evaluate(z, partials);
    return partials[0];
  }
}
