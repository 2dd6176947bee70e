package org.gfamily.internal.supremum;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gfamily.internal.formula.graph.Expr;

/**
 * A way to infinity from a point. After a time t, the coordinate of each parameter has moved in
 * proportion to t, but for one parameter, which keeps the distribution in its place on an
 * observation. That one may need thousands of digits, or an exponent of as many.
 *
 * @param seed the point at t = 0
 * @param direction the slope of each coordinate; 0 for the one that is solved for. A slope v below
 *     {@link #SLOW} in size is only the first: that coordinate moves like log(1 + vt)
 * @param solved the parameter that is solved for
 * @param rate how fast the distribution sharpens: the log of its steepness grows by this in unit
 *     time
 * @param hold what the solved parameter holds in place
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Ray(
    double[] seed, double place, double[] direction, int solved, double rate, Hold hold) {
  static final double SLOW = 0.2;

  /** The equation for the solved parameter. */
  sealed interface Hold {}

  /**
   * The log odds of the cdf at the observation keep their value.
   *
   * @param drift their slope for a unit of sharpening, where the observation is to end up beside a
   *     wall or a pole and the mass beyond it vanishes
   * @param sensitivity their derivative in the solved parameter's coordinate, at the seed
   * @param solvedSlope the slope of that coordinate there
   */
  record Odds(double logOdds, double drift, double sensitivity, double solvedSlope)
      implements Hold {}

  /** An end of the support nears the observation, at a distance of width × exp(−t). */
  record Gap(Expr distance, double width) implements Hold {}

  /** Returns the same ray among data in another unit. */
  public Ray in(double[] otherSeed, double otherPlace, double unit) {
    Hold scaled = hold instanceof Gap gap ? new Gap(gap.distance(), gap.width() * unit) : hold;
    return new Ray(otherSeed, otherPlace, direction, solved, rate, scaled);
  }

  /**
   * Returns how fast the solved parameter's coordinate moves at the seed; 0 if it places an end.
   */
  public double solvedSlope() {
    return hold instanceof Odds odds ? odds.solvedSlope() : 0;
  }

  /** Returns what is the same for two rays that differ only in their seeds. */
  public List<Double> kind() {
    double drift = hold instanceof Odds odds ? odds.drift() : 0;
    return DoubleStream.concat(
            DoubleStream.of(place, drift),
            Arrays.stream(direction)
                .map(
                    slope ->
                        Math.abs(slope) < SLOW
                            ? Math.signum(slope) * SLOW + 0.0
                            : Math.rint(20 * slope) + 0.0))
        .boxed()
        .toList();
  }

  /** Returns the sum of the slopes' sizes: the less, the simpler the ray. */
  public double length() {
    return length(direction);
  }

  static double length(double[] direction) {
    double length = 0;
    for (double slope : direction) {
      length += Math.abs(slope);
    }
    return length;
  }

  /** Returns the least slope of the log density at the observation that counts as a rise. */
  double leastRise() {
    return rate * (hold instanceof Odds odds && odds.drift() == 0 ? 0.75 : 0.02);
  }

  /** Returns how far a coordinate has moved at a time. */
  double travel(int parameter, double time) {
    double slope = direction[parameter];
    return Math.abs(slope) < SLOW
        ? Math.copySign(Math.log1p(Math.abs(slope) * time), slope)
        : slope * time;
  }

  /**
   * Returns whether the other terms may fall like log t, as they do if a parameter is a power of t.
   */
  boolean isSlow() {
    return movesEnd()
        || Arrays.stream(direction).anyMatch(slope -> slope != 0 && Math.abs(slope) < SLOW);
  }

  public boolean movesEnd() {
    return hold instanceof Gap;
  }
}
