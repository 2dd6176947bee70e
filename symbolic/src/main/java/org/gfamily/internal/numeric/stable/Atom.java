package org.gfamily.internal.numeric.stable;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.formula.graph.Operation;
import org.jspecify.annotations.Nullable;

/**
 * The base of a power in the normal form: a leaf, Euler's number, a bracketed sum or a function of
 * sums. One that is always negative is stored negated, so an atom is positive or changes sign.
 */
final class Atom implements Comparable<Atom> {
  static final Atom EULER =
      new Atom(Op.EXP, ImmutableList.of(), Expr.ONE.exp(), false, i -> Math.E);

  private final Operation operation;
  private final ImmutableList<Sum> args;
  private final Expr key;
  private final boolean varies;
  private final boolean negated;
  private final boolean positive;
  private final double[] samples = new double[LogForms.SAMPLES];

  private Atom(
      Operation operation,
      ImmutableList<Sum> args,
      Expr key,
      boolean varies,
      IntToDoubleFunction sample) {
    this.operation = operation;
    this.args = args;
    this.key = key;
    this.varies = varies;
    for (int i = 0; i < samples.length; i++) {
      samples[i] = Sign.trusted(sample.applyAsDouble(i));
    }
    Sign sign = Sign.of(samples);
    negated = sign == Sign.NEGATIVE;
    positive = sign != Sign.VARYING;
    for (int i = 0; negated && i < samples.length; i++) {
      samples[i] = -samples[i];
    }
  }

  /** Returns an opaque quantity, such as a variable, with its values at the sample points. */
  static Atom leaf(Expr leaf, boolean varies, IntToDoubleFunction sample) {
    return new Atom(Op.VARIABLE, ImmutableList.of(), leaf, varies, sample);
  }

  static Atom number(Expr number) {
    double value = number.doubleValue();
    return leaf(number, false, i -> value);
  }

  static Atom bracket(Sum sum) {
    return new Atom(Op.ADD, ImmutableList.of(sum), sum.key(), sum.varies(), i -> sum.samples()[i]);
  }

  static Atom function(Operation op, Sum... args) {
    Expr key = Expr.underived(op, Arrays.stream(args).map(Sum::key).toArray(Expr[]::new));
    return new Atom(
        op,
        ImmutableList.copyOf(args),
        key,
        Arrays.stream(args).anyMatch(Sum::varies),
        i -> SampleValues.of(op, args, i));
  }

  /** Returns the leaf, bracket or function itself, with the sign that it had before storing. */
  Sum signed() {
    return negated ? Sum.of(this).negate() : Sum.of(this);
  }

  Operation operation() {
    return operation;
  }

  Op op() {
    return operation.op();
  }

  boolean isLeaf() {
    return op() == Op.VARIABLE;
  }

  boolean isBracket() {
    return op() == Op.ADD;
  }

  List<Sum> args() {
    return args;
  }

  Sum arg(int index) {
    return args.get(index);
  }

  /** Identifies the atom; for a leaf, it is the leaf. */
  Expr key() {
    return key;
  }

  /** Returns whether it depends on the layer's argument, and not just on parameters. */
  boolean varies() {
    return varies;
  }

  boolean isNegated() {
    return negated;
  }

  boolean isPositive() {
    return positive;
  }

  /** Returns the values at the sample points, in an array that must not be changed. */
  double[] samples() {
    return samples;
  }

  @Override
  public int compareTo(Atom that) {
    return key.compareTo(that.key);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Atom that && key.equals(that.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }
}
