package org.gfamily.internal.formula.graph;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A node of an immutable expression graph. Nodes are interned, so equal expressions are one object
 * and a repeated term is stored, differentiated and evaluated once.
 *
 * <p>{@link #of} builds exactly the node asked for. The arithmetic methods also fold numbers and
 * drop zeros and ones. Numbers are exact rationals.
 */
public final class Expr implements Comparable<Expr> {
  private static final Interner<Expr> NODES = Interners.newWeakInterner();

  public static final Expr ZERO = number(0);
  public static final Expr ONE = number(1);
  public static final Expr TWO = number(2);
  public static final Expr HALF = number(BigFraction.ONE_HALF);
  public static final Expr PI = of(Op.PI);

  private final Operation operation;
  private final Op op;
  private final ImmutableList<Expr> args;
  private final String name;
  private final BigFraction value;
  // Depends on the structure alone, so that orders based on it are the same in every run.
  private final long fingerprint;
  private final int depth;
  private final double treeSize;

  private Expr(Operation operation, ImmutableList<Expr> args, String name, BigFraction value) {
    op = operation.op();
    this.operation = op == Op.CALL ? operation : op;
    this.args = args;
    this.name = name;
    this.value = value;
    long hash = mix(mix(op.name().hashCode(), name.hashCode()), value.getNumerator().hashCode());
    hash = mix(hash, value.getDenominator().hashCode());
    int deepest = 0;
    double size = 1;
    for (Expr arg : args) {
      hash = mix(hash, arg.fingerprint);
      deepest = Math.max(deepest, arg.depth);
      size += arg.treeSize;
    }
    fingerprint = hash;
    depth = deepest + 1;
    treeSize = size;
  }

  private static long mix(long hash, long next) {
    long mixed = (hash * 0x9E3779B97F4A7C15L + next) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 31);
  }

  /** Returns the operation on these arguments, unsimplified. */
  public static Expr of(Operation operation, Expr... args) {
    return of(operation, ImmutableList.copyOf(args));
  }

  /** Returns the operation on these arguments, unsimplified. */
  public static Expr of(Operation operation, List<Expr> args) {
    checkArgument(
        args.size() == operation.arity() && (!args.isEmpty() || operation.op() == Op.PI),
        "%s cannot take %s arguments",
        operation,
        args.size());
    String name = operation.op() == Op.CALL ? operation.symbol() : "";
    return NODES.intern(new Expr(operation, ImmutableList.copyOf(args), name, BigFraction.ZERO));
  }

  /** Returns an operation that has derivative orders, with those that are not given 0. */
  public static Expr underived(Operation operation, Expr... args) {
    ImmutableList.Builder<Expr> all = ImmutableList.<Expr>builder().add(args);
    for (int i = args.length; i < operation.arity(); i++) {
      all.add(ZERO);
    }
    return of(operation, all.build());
  }

  public static Expr variable(String name) {
    return NODES.intern(new Expr(Op.VARIABLE, ImmutableList.of(), name, BigFraction.ZERO));
  }

  public static Expr number(long value) {
    return number(new BigFraction(value));
  }

  public static Expr number(BigFraction value) {
    return NODES.intern(new Expr(Op.NUMBER, ImmutableList.of(), "", value));
  }

  public static Expr number(BigDecimal value) {
    BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
    return number(
        value.scale() > 0
            ? new BigFraction(value.unscaledValue(), power)
            : new BigFraction(value.unscaledValue().multiply(power)));
  }

  /** Returns the short decimal that a finite double prints as: 0.1 is 1/10. */
  public static Expr decimal(double value) {
    return number(BigDecimal.valueOf(value));
  }

  public Op op() {
    return op;
  }

  /** Returns what builds such a node again, over other arguments. */
  public Operation operation() {
    return operation;
  }

  public ImmutableList<Expr> args() {
    return args;
  }

  public Expr arg(int index) {
    return args.get(index);
  }

  public boolean isNumber() {
    return op == Op.NUMBER;
  }

  /** Returns the name of a variable. */
  public String name() {
    checkState(op == Op.VARIABLE, "%s has no name", op);
    return name;
  }

  /** Returns the value of a number. */
  public BigFraction value() {
    checkState(isNumber(), "%s is no number", op);
    return value;
  }

  /** Returns the double nearest to a number. */
  public double doubleValue() {
    BigInteger numerator = value().getNumerator();
    BigInteger denominator = value.getDenominator();
    if (numerator.bitLength() <= 53 && denominator.bitLength() <= 53) {
      return numerator.doubleValue() / denominator.doubleValue();
    }
    return new BigDecimal(numerator)
        .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
        .doubleValue();
  }

  /** Returns the order of the derivative in one argument, for an operation that has orders. */
  public int order(int argument) {
    return arg(op.orderCount() + argument).value().getNumerator().intValueExact();
  }

  /** Returns the length of the longest path to a leaf, counting both ends. */
  public int depth() {
    return depth;
  }

  /** Returns the number of nodes with every shared term written out. */
  public double treeSize() {
    return treeSize;
  }

  public Expr plus(Expr that) {
    if (isNumber() && that.isNumber()) {
      return number(value.add(that.value));
    }
    if (equals(ZERO) || that.equals(ZERO)) {
      return equals(ZERO) ? that : this;
    }
    if (that.op == Op.NEGATE) {
      return minus(that.arg(0));
    }
    return op == Op.NEGATE ? that.minus(arg(0)) : of(Op.ADD, this, that);
  }

  public Expr minus(Expr that) {
    if (isNumber() && that.isNumber()) {
      return number(value.subtract(that.value));
    }
    if (equals(that)) {
      return ZERO;
    }
    if (equals(ZERO) || that.equals(ZERO)) {
      return equals(ZERO) ? that.negate() : this;
    }
    if (that.op == Op.NEGATE) {
      return plus(that.arg(0));
    }
    return op == Op.NEGATE ? arg(0).plus(that).negate() : of(Op.SUBTRACT, this, that);
  }

  public Expr times(Expr that) {
    if (isNumber() && that.isNumber()) {
      return number(value.multiply(that.value));
    }
    if (equals(ZERO) || that.equals(ZERO)) {
      return ZERO;
    }
    if (equals(ONE) || that.equals(ONE)) {
      return equals(ONE) ? that : this;
    }
    if (hasMinusSign()) {
      return negate().times(that).negate();
    }
    return that.hasMinusSign() ? times(that.negate()).negate() : of(Op.MULTIPLY, this, that);
  }

  public Expr over(Expr that) {
    if (that.equals(ZERO)) {
      return of(Op.DIVIDE, this, that);
    }
    if (isNumber() && that.isNumber()) {
      return number(value.divide(that.value));
    }
    if (equals(ZERO) || that.equals(ONE)) {
      return this;
    }
    if (hasMinusSign()) {
      return negate().over(that).negate();
    }
    return that.hasMinusSign() ? over(that.negate()).negate() : of(Op.DIVIDE, this, that);
  }

  public Expr pow(Expr exponent) {
    if (exponent.equals(ZERO) || equals(ONE)) {
      return ONE;
    }
    return exponent.equals(ONE) ? this : of(Op.POWER, this, exponent);
  }

  public Expr negate() {
    if (isNumber()) {
      return number(value.negate());
    }
    return op == Op.NEGATE ? arg(0) : of(Op.NEGATE, this);
  }

  public Expr exp() {
    return equals(ZERO) ? ONE : of(Op.EXP, this);
  }

  public Expr log() {
    if (equals(ONE)) {
      return ZERO;
    }
    return op == Op.EXP ? arg(0) : of(Op.LOG, this);
  }

  /** Returns this node over other arguments, simplified as the arithmetic methods do. */
  public Expr withArgs(List<Expr> others) {
    return switch (op) {
      case NUMBER, VARIABLE, PI -> this;
      case ADD -> others.get(0).plus(others.get(1));
      case SUBTRACT -> others.get(0).minus(others.get(1));
      case MULTIPLY -> others.get(0).times(others.get(1));
      case DIVIDE -> others.get(0).over(others.get(1));
      case POWER -> others.get(0).pow(others.get(1));
      case NEGATE -> others.get(0).negate();
      case EXP -> others.get(0).exp();
      case LOG -> others.get(0).log();
      case SELECT -> others.get(1).equals(others.get(2)) ? others.get(1) : of(op, others);
      default -> of(operation, others);
    };
  }

  private boolean hasMinusSign() {
    return op == Op.NEGATE || value.getNumerator().signum() < 0;
  }

  /** An arbitrary order, but the same in every run; shallow expressions come first. */
  @Override
  public int compareTo(Expr that) {
    if (depth != that.depth || fingerprint != that.fingerprint) {
      return depth != that.depth
          ? Integer.compare(depth, that.depth)
          : Long.compare(fingerprint, that.fingerprint);
    }
    return equals(that) ? 0 : toString().compareTo(that.toString());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    // The arguments are interned, so comparing them ends at the identity test.
    return this == other
        || (other instanceof Expr that
            && fingerprint == that.fingerprint
            && op == that.op
            && name.equals(that.name)
            && value.equals(that.value)
            && args.equals(that.args));
  }

  @Override
  public int hashCode() {
    return Long.hashCode(fingerprint);
  }

  /** Returns the formula in the syntax that users type, with every shared term written out. */
  @Override
  public String toString() {
    return FormulaPrinter.print(this);
  }
}
