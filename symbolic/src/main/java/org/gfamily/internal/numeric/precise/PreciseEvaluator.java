package org.gfamily.internal.numeric.precise;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;
import org.apfloat.Apfloat;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.ball.Ball.Kind;
import org.gfamily.internal.numeric.ball.Conversions;
import org.gfamily.internal.numeric.ball.Precision;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates formulas, with any operation but SUM, at one point. It remembers every node, so that
 * formulas with common terms share the work, and is not thread-safe. An evaluation that would take
 * more than a few seconds gives {@link Kind#TOO_COSTLY}, at the same place on every machine.
 */
public final class PreciseEvaluator {
  /** The most digits that an evaluator works with. */
  public static final int MAX_DIGITS = 3000;

  private final Function<Precision, Map<Expr, Ball>> point;
  private final Map<Expr, Expr> definitions;
  private final int digits;
  private final Precision precision;
  private final Map<Expr, Ball> known;
  private @Nullable PreciseEvaluator finer;

  /**
   * Prepares for a point.
   *
   * @param exactValues the values of the variables, or of any other nodes; their digits are taken
   *     as exact
   * @param digits the digits that a formula keeps if it does not cancel
   */
  public PreciseEvaluator(Map<Expr, Apfloat> exactValues, int digits) {
    this(digits, point(exactValues, Conversions::toBall), Map.of());
  }

  private PreciseEvaluator(
      int digits, Function<Precision, Map<Expr, Ball>> point, Map<Expr, Expr> definitions) {
    checkArgument(digits > 0 && digits <= MAX_DIGITS, "cannot work with %s digits", digits);
    this.point = point;
    this.digits = digits;
    this.definitions = definitions;
    precision = new Precision(digits, !definitions.isEmpty());
    known = point.apply(precision);
  }

  /** Prepares for a point whose values are exactly these doubles. */
  public static PreciseEvaluator atDoubles(Map<Expr, Double> values, int digits) {
    return new PreciseEvaluator(digits, point(values, Conversions::toBall), Map.of());
  }

  /** Prepares for a point with rational values. */
  public static PreciseEvaluator atFractions(Map<Expr, BigFraction> values, int digits) {
    return new PreciseEvaluator(digits, point(values, Conversions::toBall), Map.of());
  }

  /**
   * Prepares for a point whose values are formulas without variables. They, and all that is
   * computed from them, may have exponents of thousands of digits.
   */
  public static PreciseEvaluator atFormulas(Map<Expr, Expr> values, int digits) {
    return new PreciseEvaluator(digits, precision -> new HashMap<>(), Map.copyOf(values));
  }

  private static <T> Function<Precision, Map<Expr, Ball>> point(
      Map<Expr, T> values, BiFunction<T, Precision, Ball> conversion) {
    Map<Expr, T> kept = Map.copyOf(values);
    return precision -> {
      Map<Expr, Ball> balls = new HashMap<>();
      kept.forEach((node, value) -> balls.put(node, conversion.apply(value, precision)));
      return balls;
    };
  }

  /** Returns the value at this evaluator's number of digits. */
  public Ball evaluate(Expr expr) {
    precision.renew();
    try {
      return walk(expr);
    } catch (Precision.ExhaustedException exhausted) {
      return Conversions.toBall(BigInteger.ZERO, precision).failed(Kind.TOO_COSTLY);
    }
  }

  /**
   * Doubles the digits until the ball is good enough, more digits cannot help, or {@link
   * #MAX_DIGITS} is reached, and returns the last ball. The condition sees only finite balls; test
   * the result, which need not meet it.
   */
  public Ball refine(Expr expr, Predicate<Ball> goodEnough) {
    return refine(expr, goodEnough, MAX_DIGITS);
  }

  /** Does the same, but starts no further round once {@code digitLimit} digits have been tried. */
  public Ball refine(Expr expr, Predicate<Ball> goodEnough, int digitLimit) {
    Ball ball = evaluate(expr);
    boolean improvable =
        ball.kind() == Kind.TOO_WIDE
            || (ball.isFinite()
                && !goodEnough.test(ball)
                && !ball.isExact()
                && !ball.hasUnderflowed());
    if (!improvable || digits >= Math.min(digitLimit, MAX_DIGITS)) {
      return ball;
    }
    if (finer == null) {
      finer = new PreciseEvaluator(Math.min(2 * digits, MAX_DIGITS), point, definitions);
    }
    return finer.refine(expr, goodEnough, digitLimit);
  }

  /** Returns the value, right to rounding, or NaN if it is undefined or cannot be settled. */
  public double doubleValue(Expr expr) {
    Ball ball = refine(expr, Ball::settlesDouble);
    return ball.settlesDouble() ? ball.doubleValue() : Double.NaN;
  }

  /** Returns all the work done so far, in multiplications of short numbers. */
  public long work() {
    return precision.spent() + (finer == null ? 0 : finer.work());
  }

  private Ball walk(Expr root) {
    Deque<Expr> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Expr node = pending.getFirst();
      int waiting = pending.size();
      if (known.containsKey(node)) {
        pending.pop();
        continue;
      }
      for (Expr arg : needed(node)) {
        if (!known.containsKey(arg)) {
          pending.push(arg);
        }
      }
      if (pending.size() == waiting) {
        precision.spend(2);
        known.put(pending.pop(), compute(node));
      }
    }
    return valueOf(root);
  }

  /** Returns the arguments that count: of a SELECT, the condition and then what it allows. */
  private List<Expr> needed(Expr node) {
    if (node.op() == Op.VARIABLE) {
      checkArgument(definitions.containsKey(node), "%s has no value", node);
      return List.of(definitions.get(node));
    }
    if (node.op() != Op.SELECT) {
      return node.args();
    }
    Ball condition = known.get(node.arg(0));
    if (condition == null || !condition.isFinite()) {
      return List.of(node.arg(0));
    }
    if (condition.sign() == 0 && !condition.isZero()) {
      return node.args().subList(1, 3);
    }
    return List.of(node.arg(condition.sign() < 0 ? 1 : 2));
  }

  private Ball compute(Expr node) {
    List<Ball> args = new ArrayList<>();
    needed(node).forEach(arg -> args.add(valueOf(arg)));
    return switch (node.op()) {
      case VARIABLE -> args.get(0);
      case SELECT -> args.size() == 1 ? args.get(0) : either(args.get(0), args.get(1));
      default -> Operations.apply(node, args, precision);
    };
  }

  /** Returns a ball that holds both branches of a choice that is too close to call. */
  private static Ball either(Ball one, Ball other) {
    Ball both = one.plus(other.minus(one).aroundZero());
    return both.isFinite() ? both : both.failed(Kind.TOO_WIDE);
  }

  private Ball valueOf(Expr node) {
    return requireNonNull(known.get(node));
  }
}
