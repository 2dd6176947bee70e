package org.gfamily.internal.numeric.ball;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A ball with its derivatives in up to two directions, which may be the same: a hyper-dual number.
 * The parts are the value; then the derivative in the first direction; then that in the second, and
 * that in both. Immutable.
 *
 * <p>It is a + b ε + c δ + d εδ, with ε² = δ² = 0 (Fike and Alonso, 2011).
 */
final class Jet {
  private final Ball[] parts;

  private Jet(Ball... parts) {
    this.parts = parts;
  }

  /** Returns a value of which no derivative is wanted. */
  static Jet of(Ball value) {
    return new Jet(value);
  }

  /** Returns the arguments of a function whose derivative of these orders is wanted. */
  static List<Jet> seed(List<Ball> values, int[] orders) {
    int total = Arrays.stream(orders).sum();
    checkArgument(total <= 2, "no derivative of order %s is available", total);
    List<Jet> jets = new ArrayList<>();
    int direction = 1;
    for (int i = 0; i < orders.length; i++) {
      Ball[] parts = new Ball[1 << total];
      Arrays.fill(parts, values.get(i).whole(0));
      parts[0] = values.get(i);
      for (int j = 0; j < orders[i]; j++) {
        parts[direction++] = values.get(i).whole(1);
      }
      jets.add(new Jet(parts));
    }
    return jets;
  }

  int length() {
    return parts.length;
  }

  Ball value() {
    return parts[0];
  }

  /** Returns the derivative that {@link #seed} was asked for. */
  Ball wanted() {
    return value().isFinite() ? parts[length() - 1] : value();
  }

  Jet constant(long value) {
    return map(part -> part.whole(0)).plus(value);
  }

  Jet plus(Jet that) {
    Ball[] sum = new Ball[length()];
    Arrays.setAll(sum, i -> parts[i].plus(that.parts[i]));
    return new Jet(sum);
  }

  Jet plus(Ball constant) {
    Ball[] sum = parts.clone();
    sum[0] = value().plus(constant);
    return new Jet(sum);
  }

  Jet plus(long constant) {
    return plus(value().whole(constant));
  }

  Jet minus(Jet that) {
    return plus(that.negate());
  }

  Jet negate() {
    return map(Ball::negate);
  }

  Jet times(long constant) {
    return map(part -> part.times(constant));
  }

  Jet half() {
    return map(part -> part.timesPowerOfTwo(-1));
  }

  Jet times(Jet that) {
    Ball[] product = new Ball[length()];
    for (int i = 0; i < length(); i++) {
      // The bits of an index are its directions, which Leibniz's rule shares out.
      product[i] = parts[0].times(that.parts[i]);
      for (int j = 1; j <= i; j++) {
        if ((i & j) == j && !parts[j].isZero()) {
          product[i] = product[i].plus(parts[j].times(that.parts[i - j]));
        }
      }
    }
    return new Jet(product);
  }

  Jet over(Jet that) {
    return times(that.reciprocal());
  }

  Jet reciprocal() {
    Ball inverse = value().reciprocal();
    return chain(
        inverse, () -> inverse.times(inverse).negate(), slope -> slope.times(inverse).times(-2));
  }

  Jet exp() {
    Ball exp = BallElementary.exp(value());
    return chain(exp, () -> exp, slope -> slope);
  }

  Jet log() {
    return chain(BallElementary.log(value()), value()::reciprocal, s -> s.times(s).negate());
  }

  Jet log1p() {
    return chain(
        BallElementary.log1p(value()),
        () -> value().plus(1).reciprocal(),
        s -> s.times(s).negate());
  }

  /** Returns log(1 + exp(this)). */
  Jet log1pExp() {
    return chain(
        BallElementary.log1pExp(value()),
        () -> BallElementary.logistic(value()),
        slope -> slope.times(BallElementary.logistic(value().negate())));
  }

  /** Returns log(1 - exp(this)). */
  Jet log1mExp() {
    return chain(
        BallElementary.log1mExp(value()),
        () -> BallElementary.exp(value()).over(BallElementary.expm1(value())),
        slope -> slope.minus(slope.times(slope)));
  }

  Jet logGamma() {
    return chain(
        GammaFunction.logGamma(0, value()),
        () -> GammaFunction.logGamma(1, value()),
        slope -> GammaFunction.logGamma(2, value()));
  }

  Jet map(UnaryOperator<Ball> linear) {
    Ball[] mapped = new Ball[length()];
    Arrays.setAll(mapped, i -> linear.apply(parts[i]));
    return new Jet(mapped);
  }

  boolean matches(Jet that, BiPredicate<Ball, Ball> relation) {
    for (int i = 0; i < length(); i++) {
      if (!relation.test(parts[i], that.parts[i])) {
        return false;
      }
    }
    return true;
  }

  /** The chain rule. The second derivative is computed from the first, each only if it counts. */
  private Jet chain(Ball value, Supplier<Ball> first, UnaryOperator<Ball> second) {
    Ball[] result = parts.clone();
    result[0] = value;
    if (Arrays.stream(parts, 1, length()).allMatch(Ball::isZero)) {
      return new Jet(result);
    }
    Ball slope = first.get();
    for (int i = 1; i < length(); i++) {
      result[i] = slope.times(parts[i]);
    }
    if (length() == 4 && !parts[1].isZero() && !parts[2].isZero()) {
      result[3] = result[3].plus(second.apply(slope).times(parts[1]).times(parts[2]));
    }
    return new Jet(result);
  }
}
