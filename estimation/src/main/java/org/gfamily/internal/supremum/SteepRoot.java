package org.gfamily.internal.supremum;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.ball.BallElementary;
import org.gfamily.internal.numeric.ball.Conversions;

/**
 * Finds a root to thousands of digits, of a monotone function that may be flat on one side of it
 * and grow like a line, a square or an exponential on the other.
 *
 * <p>Secants approach from the steep side, on whichever of y, √(1 + y) − 1 and log(1 + y) has been
 * straightest. Each stops short by a fraction that is squared with every success, so that the
 * digits double as in quadratic interval refinement (Abbott, 2014). Where secants fail, it bisects.
 */
final class SteepRoot {
  /** A value this near to 0 is a root. */
  static final double TOLERANCE = 0.02;

  /** A secant must leave less than this of the way that the one before saw. */
  private static final BigDecimal PROGRESS = new BigDecimal("0.75");

  private static final int MOST_SECANTS = 40;
  private static final BigDecimal LONGEST_SECANT = BigDecimal.valueOf(2);
  private static final int STEPS_FOR_A_DIGIT = 4;
  private static final int MOST_STEPS_TOWARD_UNDEFINED = 40;
  private static final MathContext ROUGH = new MathContext(8);
  private static final BigDecimal HALF = new BigDecimal("0.5");

  /** A place, with the function's sign and the three measures of its size; none if undefined. */
  private record Point(BigDecimal place, int sign, List<Ball> sizes) {
    boolean isRoot() {
      return !sizes.isEmpty() && sizes.get(2).doubleValue() < TOLERANCE;
    }
  }

  private final Function<BigDecimal, Optional<Ball>> function;
  private final int digits;

  /** The points on the start's side of the root and on the other, the nearest first. */
  private final List<Point> near = new ArrayList<>();

  private final List<Point> far = new ArrayList<>();

  private SteepRoot(Function<BigDecimal, Optional<Ball>> function, int digits) {
    this.function = function;
    this.digits = digits;
  }

  /**
   * Searches from 0.
   *
   * @param slope a guess of the function's slope, with the right sign
   * @param digits about how many digits the root will take
   */
  static Optional<BigDecimal> of(
      Function<BigDecimal, Optional<Ball>> function, double slope, int digits) {
    return new SteepRoot(function, digits).find(slope);
  }

  /** Searches from 0 by plain secants, for a function that is smooth on a scale of 1. */
  static Optional<BigDecimal> ofSmooth(Function<BigDecimal, Optional<Ball>> function, int digits) {
    BigDecimal place = BigDecimal.ZERO;
    BigDecimal step = new BigDecimal("0.001");
    Optional<Ball> last = function.apply(place);
    for (int i = 0; i < MOST_SECANTS && last.isPresent(); i++) {
      place = place.add(step);
      Optional<Ball> next = function.apply(place);
      if (next.isEmpty() || Math.abs(next.get().doubleValue()) < TOLERANCE) {
        return next.isEmpty() ? Optional.empty() : Optional.of(place);
      }
      Ball fall = last.get().minus(next.get());
      if (fall.sign() == 0) {
        break;
      }
      step =
          step.multiply(Conversions.toBigDecimal(next.get().over(fall)), new MathContext(digits))
              .min(LONGEST_SECANT)
              .max(LONGEST_SECANT.negate());
      last = next;
    }
    return Optional.empty();
  }

  private Optional<BigDecimal> find(double slope) {
    Point point = visit(BigDecimal.ZERO);
    BigDecimal step = new BigDecimal(-point.sign() / slope, ROUGH);
    for (BigDecimal growth = BigDecimal.valueOf(2);
        far.isEmpty() && !point.isRoot();
        growth = growth.pow(2)) {
      if (growth.precision() > 2 * digits) {
        return Optional.empty();
      }
      step = step.multiply(growth, ROUGH);
      point = visit(step);
    }
    return point.isRoot()
        ? Optional.of(point.place())
        : near.isEmpty() ? Optional.empty() : narrow();
  }

  private Optional<BigDecimal> narrow() {
    int caution = 1;
    BigDecimal longestReach = far.get(0).place().abs();
    for (int i = 0;
        i
            < (far.get(0).sizes().isEmpty()
                ? MOST_STEPS_TOWARD_UNDEFINED
                : STEPS_FOR_A_DIGIT * digits);
        i++) {
      List<Point> steep = steepSide();
      BigDecimal from = steep.get(0).place();
      BigDecimal width = far.get(0).place().add(near.get(0).place()).subtract(from).subtract(from);
      Optional<BigDecimal> reach = reach(steep);
      BigDecimal step =
          reach
              .orElse(width)
              .multiply(
                  BigDecimal.ONE.subtract(HALF.pow(caution)), new MathContext(caution / 3 + 8));
      boolean isSecant =
          reach.isPresent()
              && reach.get().abs().compareTo(longestReach) < 0
              && step.signum() == width.signum()
              && step.abs().compareTo(width.abs()) < 0;
      Point point = visit(from.add(isSecant ? step : width.multiply(HALF, ROUGH)));
      if (point.isRoot()) {
        return Optional.of(point.place());
      }
      boolean success = isSecant && steep.get(0).place().compareTo(point.place()) == 0;
      caution = success ? Math.min(2 * caution, 2 * digits) : Math.max(1, caution / 2);
      longestReach = success ? reach.orElseThrow().abs().multiply(PROGRESS) : width.abs();
    }
    return Optional.empty();
  }

  private Point visit(BigDecimal place) {
    Point point =
        function
            .apply(place)
            .map(y -> new Point(place, y.sign(), sizes(y.abs())))
            .orElseGet(() -> new Point(place, 0, List.of()));
    boolean isNear = point.sign() != 0 && (near.isEmpty() || point.sign() == near.get(0).sign());
    (isNear ? near : far).add(0, point);
    return point;
  }

  private static List<Ball> sizes(Ball size) {
    Ball log = BallElementary.log1p(size);
    return List.of(log, BallElementary.expm1(log.over(2)), size);
  }

  private List<Point> steepSide() {
    return largest(far) > largest(near) ? far : near;
  }

  private static double largest(List<Point> side) {
    return side.stream()
        .flatMap(point -> point.sizes().stream().limit(1))
        .mapToDouble(Ball::doubleValue)
        .max()
        .orElse(0);
  }

  /** Returns how far beyond its nearest point a side puts the root. */
  private Optional<BigDecimal> reach(List<Point> side) {
    if (side.size() < 3) {
      return side.size() < 2 ? Optional.empty() : secant(side.get(1), side.get(0), 0);
    }
    BigDecimal advance = side.get(0).place().subtract(side.get(1).place());
    SortedMap<BigDecimal, BigDecimal> byDisagreement = new TreeMap<>();
    for (int measure = 0; measure < 3; measure++) {
      Optional<BigDecimal> earlier = secant(side.get(2), side.get(1), measure);
      secant(side.get(1), side.get(0), measure)
          .ifPresent(
              later ->
                  earlier.ifPresent(
                      reach ->
                          byDisagreement.put(later.add(advance).subtract(reach).abs(), later)));
    }
    return byDisagreement.values().stream().findFirst();
  }

  private Optional<BigDecimal> secant(Point earlier, Point later, int measure) {
    if (earlier.sizes().isEmpty() || later.sizes().isEmpty()) {
      return Optional.empty();
    }
    Ball size = later.sizes().get(measure);
    Ball fall = earlier.sizes().get(measure).minus(size);
    if (fall.sign() <= 0 || size.isNegligibleBeside(fall, 3 * digits)) {
      return Optional.empty();
    }
    BigDecimal ratio = Conversions.toBigDecimal(size.over(fall));
    return Optional.of(
        later.place().subtract(earlier.place()).multiply(ratio, new MathContext(digits)));
  }
}
