package org.gfamily.internal.power;

import com.google.common.math.BigIntegerMath;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.apfloat.Apfloat;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.calculus.FunctionRules;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Operation;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;

/** Operations on {@link Scalar}s, exact wherever the result is plainly rational. */
final class ScalarFunctions {
  /** The largest whole power, root or factorial that is tried exactly. */
  private static final int LARGEST_EXACT = 2000;

  private static final double LEAST_SLOPE = 0.01;

  private ScalarFunctions() {}

  static Scalar of(ScalarContext arithmetic, Expr node, List<Scalar> args) {
    return node.isNumber()
        ? arithmetic.number(node.value())
        : apply(arithmetic, node.operation(), args);
  }

  static Scalar apply(ScalarContext arithmetic, Operation op, List<Scalar> args) {
    return switch (op.op()) {
      case ADD -> args.get(0).plus(args.get(1));
      case SUBTRACT -> args.get(0).minus(args.get(1));
      case MULTIPLY -> args.get(0).times(args.get(1));
      case DIVIDE -> args.get(0).over(args.get(1));
      case NEGATE -> args.get(0).negate();
      case ABS -> args.get(0).abs();
      case SQRT -> args.get(0).pow(arithmetic.number(BigFraction.ONE_HALF));
      case PI -> approximate(arithmetic, op, args);
      default ->
          exact(op, args)
              .map(arithmetic::number)
              .orElseGet(() -> approximate(arithmetic, op, args));
    };
  }

  /** Returns the value of a function, if it is plainly rational. */
  static Optional<BigFraction> exact(Operation op, List<Scalar> args) {
    Optional<BigFraction> first = args.get(0).exact();
    Optional<BigFraction> zero = first.filter(BigFraction.ZERO::equals);
    Optional<BigFraction> one = first.filter(BigFraction.ONE::equals);
    return switch (op.op()) {
      case GAMMA ->
          first
              .filter(value -> args.get(0).isWhole() && args.get(0).signum() > 0 && isSmall(value))
              .map(value -> new BigFraction(BigIntegerMath.factorial(value.intValue() - 1)));
      case POWER -> {
        Scalar exponent = args.get(1);
        yield exponent.isZero()
            ? Optional.of(BigFraction.ONE)
            : one.or(() -> zero.filter(value -> exponent.signum() > 0))
                .or(() -> first.flatMap(base -> exactPower(base, exponent)));
      }
      default ->
          Functions.find(op)
              .flatMap(
                  function ->
                      args.get(function.variableIndex()).exact().map(function.exactValues()::get));
    };
  }

  private static boolean isSmall(BigFraction value) {
    return value.getNumerator().abs().max(value.getDenominator()).doubleValue() <= LARGEST_EXACT;
  }

  private static Optional<BigFraction> exactPower(BigFraction base, Scalar exponent) {
    int bits = base.getNumerator().abs().max(base.getDenominator()).bitLength();
    return exponent
        .exact()
        .filter(power -> isSmall(power) && !base.equals(BigFraction.ZERO))
        .filter(power -> bits * power.abs().doubleValue() <= exponent.arithmetic().exactBits())
        .flatMap(
            power ->
                root(base, power.getDenominatorAsInt())
                    .map(root -> root.pow(power.getNumeratorAsInt())));
  }

  /** Finds a rational root whose numerator and denominator fit in a double. */
  private static Optional<BigFraction> root(BigFraction value, int degree) {
    if (degree == 1) {
      return Optional.of(value);
    }
    long numerator = Math.round(Math.pow(value.getNumerator().doubleValue(), 1.0 / degree));
    long denominator = Math.round(Math.pow(value.getDenominator().doubleValue(), 1.0 / degree));
    return Optional.of(new BigFraction(numerator, denominator))
        .filter(root -> root.pow(degree).equals(value));
  }

  private static Scalar approximate(ScalarContext arithmetic, Operation op, List<Scalar> args) {
    Map<Expr, Apfloat> values = new HashMap<>();
    List<Expr> operands = new ArrayList<>();
    for (Scalar arg : args) {
      Expr name = Expr.variable("argument " + operands.size());
      values.put(name, new Apfloat(arg.decimal()));
      operands.add(arg.exact().map(Expr::number).orElse(name));
    }
    int digits = arithmetic.context().getPrecision();
    Ball ball =
        new PreciseEvaluator(values, digits)
            .refine(Expr.of(op, operands), found -> found.isAccurateTo(digits), 4 * digits);
    if (!ball.isFinite() || (!ball.isZero() && Math.abs((double) ball.midpoint().scale()) > 1e8)) {
      throw new ComputationException(
          "'" + op.symbol() + "' is undefined or out of range at these parameters");
    }
    if (ball.sign() == 0) {
      return arithmetic.number(0);
    }
    BigDecimal value = new BigDecimal(ball.midpoint().toString(), arithmetic.context());
    if (isRoundedZero(arithmetic, op, args, value)) {
      return arithmetic.number(0);
    }
    Expr formula =
        arithmetic.symbolic() ? formula(op, args.stream().map(Scalar::expr).toList()) : null;
    return new Scalar(arithmetic, null, value, formula);
  }

  private static Expr formula(Operation op, List<Expr> args) {
    return Expr.of(op, args).withArgs(args);
  }

  /** Recognizes the likes of cos(pi/2), where a rounded argument just misses a zero. */
  private static boolean isRoundedZero(
      ScalarContext arithmetic, Operation op, List<Scalar> args, BigDecimal value) {
    return args.size() == 1
        && args.get(0).exact().isEmpty()
        && Scalar.exponentOf(value)
            < Math.min(1, Scalar.exponentOf(args.get(0).decimal())) - arithmetic.noiseDigits()
        && crossesZero(op, args.get(0).doubleValue());
  }

  /** Tells a zero from a tail, such as that of exp(-1000), by the slope. */
  private static boolean crossesZero(Operation function, double at) {
    Expr slope = Derivative.partial(Expr.of(function, FunctionRules.Z), 0);
    return Math.abs(
            PreciseEvaluator.atDoubles(Map.of(FunctionRules.Z, at), 5)
                .evaluate(slope)
                .doubleValue())
        > LEAST_SLOPE;
  }
}
