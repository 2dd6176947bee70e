package org.gfamily.internal.verify.survey;

import com.google.common.collect.Sets;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gfamily.internal.formula.calculus.FunctionRules;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;
import org.gfamily.internal.verify.claim.Equation;

/** Compares the sides of an equation at a point, with as many digits as it takes to be certain. */
public final class PointComparison {
  /** The significant digits on which two values must agree. */
  public static final int DIGITS = 30;

  /** The digits with which an evaluation starts. */
  public static final int FIRST_DIGITS = 50;

  /** Where the truth is identically zero, the claim must be below 10 to the minus this. */
  private static final int ZERO_DIGITS = 100;

  /** In about the microseconds that they take; counted, so that load changes no verdict. */
  private static final double MAX_WORK = 2e7;

  private static final int THRIFTY_DIGITS = 200;
  private static final int NUDGE_DIGITS = 20;

  private final Equation equation;
  private final ModelDomain domain;
  private final Map<Integer, Sides> sidesBySize = new HashMap<>();
  private double work;
  private int digitsUsed = FIRST_DIGITS;
  private boolean truthIsZero;

  private record Sides(Expr printed, Expr truth, double cost) {}

  PointComparison(Equation equation, ModelDomain domain) {
    this.equation = equation;
    this.domain = domain;
  }

  /** Returns the most digits that a settled comparison has needed. */
  int digitsUsed() {
    return digitsUsed;
  }

  boolean isExhausted() {
    return work > MAX_WORK;
  }

  /** Notes a truth that is zero at all of these ordinary points: it has no significant digits. */
  void calibrate(List<ClaimPoint> points) {
    truthIsZero = points.stream().allMatch(this::vanishes);
  }

  private boolean vanishes(ClaimPoint point) {
    if (!afford(sides(point), FIRST_DIGITS)) {
      return false;
    }
    Ball truth =
        point
            .evaluator(FIRST_DIGITS)
            .refine(sides(point).truth(), ball -> ball.sign() != 0, 4 * ZERO_DIGITS);
    return truth.isFinite() && truth.sign() == 0;
  }

  ComparisonOutcome at(ClaimPoint point, int digitLimit) {
    ComparisonOutcome outcome = exactlyAt(point, digitLimit);
    // At a point such as beta = 0 in (exp(beta) - 1)/beta, the reader takes the limit.
    return (outcome != ComparisonOutcome.UNDEFINED && outcome != ComparisonOutcome.DOUBTFUL)
            || nudged(point).filter(near -> exactlyAt(near, digitLimit) == outcome).isPresent()
        ? outcome
        : ComparisonOutcome.UNSETTLED;
  }

  private ComparisonOutcome exactlyAt(ClaimPoint point, int digitLimit) {
    Sides sides = sides(point);
    // Points that no precision settles must not use up what the remaining points need.
    int limit = work > MAX_WORK / 2 ? Math.min(digitLimit, THRIFTY_DIGITS) : digitLimit;
    for (int digits = FIRST_DIGITS; digits <= limit && afford(sides, digits); digits *= 2) {
      PreciseEvaluator evaluator = point.evaluator(digits);
      Ball truth = evaluator.evaluate(sides.truth());
      Ball printed = evaluator.evaluate(sides.printed());
      if (truth.kind() == Ball.Kind.TOO_COSTLY || printed.kind() == Ball.Kind.TOO_COSTLY) {
        work += MAX_WORK / 8;
      }
      Optional<ComparisonOutcome> outcome = judge(printed, truth, evaluator.evaluate(Expr.ONE));
      if (outcome.isPresent()) {
        digitsUsed =
            outcome.get() == ComparisonOutcome.UNSETTLED
                ? digitsUsed
                : Math.max(digitsUsed, digits);
        return outcome.get();
      }
    }
    return ComparisonOutcome.UNSETTLED;
  }

  private boolean afford(Sides sides, int digits) {
    work += sides.cost() * Math.pow((double) digits / FIRST_DIGITS, 1.7);
    return !isExhausted();
  }

  /** Returns the outcome, or empty if more digits may tell. */
  private Optional<ComparisonOutcome> judge(Ball printed, Ball truth, Ball one) {
    if (printed.kind() == Ball.Kind.UNDEFINED && truth.kind() != Ball.Kind.UNDEFINED) {
      if (isHopeless(truth)) {
        return Optional.of(ComparisonOutcome.DOUBTFUL);
      }
      return isShowable(truth) ? ifHeld(ComparisonOutcome.UNDEFINED, truth) : Optional.empty();
    }
    if (isHopeless(printed) || isHopeless(truth)) {
      return Optional.of(ComparisonOutcome.UNSETTLED);
    }
    Ball difference = printed.minus(truth);
    boolean absolute = truthIsZero && truth.sign() == 0;
    if (absolute
        ? difference.isNegligibleBeside(one, ZERO_DIGITS)
        : difference.isNegligibleBeside(truth, DIGITS)) {
      return Optional.of(ComparisonOutcome.AGREES);
    }
    return difference.isAccurateTo(3) && isShowable(truth)
        ? ifHeld(ComparisonOutcome.DIFFERS, printed, truth)
        : Optional.empty();
  }

  private boolean isShowable(Ball truth) {
    return truth.isAccurateTo(8) || (truthIsZero && truth.isFinite());
  }

  private static Optional<ComparisonOutcome> ifHeld(ComparisonOutcome outcome, Ball... values) {
    return Optional.of(
        Arrays.stream(values).allMatch(Decimals::canHold) ? outcome : ComparisonOutcome.DOUBTFUL);
  }

  private static boolean isHopeless(Ball ball) {
    return !ball.isFinite() && ball.kind() != Ball.Kind.TOO_WIDE;
  }

  /** Moves each value by a different tiny amount, in a direction that stays in the domain. */
  private Optional<ClaimPoint> nudged(ClaimPoint point) {
    ClaimPoint near = point;
    int multiple = 1;
    for (Expr variable : Sets.difference(point.values().keySet(), Set.of(Equation.COPIES))) {
      BigDecimal value = point.get(variable);
      BigDecimal size = value.signum() == 0 ? BigDecimal.ONE : value.abs();
      multiple = 3 * multiple % 101;
      BigDecimal step = size.multiply(BigDecimal.valueOf(multiple, NUDGE_DIGITS + 2));
      ClaimPoint up = near.with(variable, value.add(step));
      near = domain.contains(up) ? up : near.with(variable, value.subtract(step));
    }
    return Optional.of(near).filter(domain::contains);
  }

  private Sides sides(ClaimPoint point) {
    return sidesBySize.computeIfAbsent(
        point.size(),
        size -> {
          Expr printed = equation.printed(size);
          Expr truth = equation.truth(size);
          return new Sides(printed, truth, cost(List.of(printed, truth)));
        });
  }

  /**
   * Returns about the microseconds that one evaluation takes at the first number of digits, or
   * infinity if there is a derivative of a special function beyond the second.
   */
  public static double cost(List<Expr> formulas) {
    return Graphs.nodes(
            formulas.stream()
                .map(formula -> FunctionRules.expand(formula, call -> call.op() == Op.CALL))
                .toList())
        .stream()
        .mapToDouble(
            node ->
                switch (node.op()) {
                  case NUMBER, VARIABLE, PI, ADD, SUBTRACT, MULTIPLY, DIVIDE, NEGATE, ABS -> 1;
                  case POWER, EXP, LOG, SQRT, LOG1P, EXPM1, SIN, COS -> 30;
                  default -> isAvailable(node) ? 400 : Double.POSITIVE_INFINITY;
                })
        .sum();
  }

  private static boolean isAvailable(Expr node) {
    return node.op() == Op.POLYGAMMA
        || IntStream.range(0, node.op().orderCount()).map(node::order).sum() <= 2;
  }
}
