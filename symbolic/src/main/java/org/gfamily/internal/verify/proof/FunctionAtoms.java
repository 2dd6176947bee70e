package org.gfamily.internal.verify.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.function.FormulaFunction;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.formula.graph.Operation;

/** Writes each function through as few kinds of atom as its identities allow. */
final class FunctionAtoms {
  private static final Fraction TWO = Fraction.of(2);
  private static final Fraction HALF = TWO.pow(-1);
  private static final int MAX_SHIFT = 20;

  private record Call(Operation op, List<Fraction> args, Fraction atom) {}

  private final FractionField arithmetic;
  private final Signs signs;
  private final Zeros zeros;
  private final Exponentials exponentials;
  private final Fraction pi;
  private final List<Call> calls = new ArrayList<>();

  FunctionAtoms(FractionField arithmetic, Signs signs, Zeros zeros) {
    this.zeros = zeros;
    this.arithmetic = arithmetic;
    this.signs = signs;
    exponentials = new Exponentials(arithmetic, signs, zeros);
    pi = Fraction.factor(arithmetic.newAtom());
    signs.assumePositive(pi);
  }

  /** Returns the value of any operation but a number, a variable or a call with a definition. */
  Fraction apply(Operation operation, List<Fraction> args) {
    Op op = operation.op();
    if (op == Op.PI) {
      return pi;
    }
    Fraction a = args.get(0);
    return switch (op) {
      case ADD -> arithmetic.add(a, args.get(1));
      case SUBTRACT -> arithmetic.subtract(a, args.get(1));
      case MULTIPLY -> a.times(args.get(1));
      case DIVIDE -> a.over(zeros.assumeNonzero(arithmetic.remember(args.get(1))));
      case NEGATE -> a.negate();
      case POWER -> exponentials.pow(a, args.get(1)).orElseGet(() -> atom(op, args));

      case ABS -> exponentials.abs(a);
      case EXP -> exponentials.exp(a);
      case LOG -> exponentials.log(a);
      case COS -> cos(a);
      case GAMMA -> gamma(a);
      case LOG_GAMMA -> exponentials.logAbs(gamma(a));
      case DIGAMMA, TRIGAMMA -> polygamma(op, a);

      case BETA_I ->
          known(op, List.of(complement(a), args.get(2), args.get(1)))
              .map(this::complement)
              .orElseGet(() -> atom(op, args));
      case SUM, SELECT -> throw new NoProof(op + " is no function of its arguments' values");
      default ->
          Functions.has(operation, FormulaFunction.Trait.ODD)
              ? odd(operation, a)
              : atom(operation, args);
    };
  }

  private Fraction plus(Fraction a, int number) {
    return arithmetic.add(a, Fraction.of(number));
  }

  private Fraction complement(Fraction a) {
    return plus(a.negate(), 1);
  }

  private Fraction odd(Operation op, Fraction a) {
    return a.isZero()
        ? a
        : known(op, List.of(a.negate()))
            .map(Fraction::negate)
            .orElseGet(() -> atom(op, List.of(a)));
  }

  private Fraction cos(Fraction a) {
    if (a.isZero()) {
      return Fraction.ONE;
    }
    return known(Op.COS, List.of(a.negate()))
        .or(() -> known(Op.COS, List.of(a)))
        .orElseGet(
            () ->
                record(
                    Op.COS, List.of(a), arithmetic.newRoot(2, complement(odd(Op.SIN, a).pow(2)))));
  }

  private Fraction gamma(Fraction z) {
    int shift = shift(z);
    if (shift != 0) {
      return shift > 0 ? gamma(plus(z, -1)).times(plus(z, -1)) : gamma(plus(z, 1)).over(z);
    }
    if (z.equals(Fraction.ONE) || z.equals(HALF)) {
      return z.equals(HALF) ? exponentials.powerOfAbs(pi, HALF) : z;
    }
    Fraction gamma = atom(Op.GAMMA, List.of(z));
    if (signs.isPositive(z)) {
      signs.assumePositive(gamma);
    }
    return gamma;
  }

  private Fraction polygamma(Op op, Fraction z) {
    int shift = shift(z);
    if (shift == 0) {
      return atom(op, List.of(z));
    }
    Fraction lower = shift > 0 ? plus(z, -1) : z;
    Fraction step = op == Op.DIGAMMA ? lower.pow(-1) : lower.pow(-2).negate();
    return shift > 0
        ? arithmetic.add(polygamma(op, lower), step)
        : arithmetic.subtract(polygamma(op, plus(z, 1)), step);
  }

  /** Returns by how much the constant term passes [0, 1), or for a number, (0, 1]. */
  private int shift(Fraction z) {
    BigInteger shift =
        z.isNumber()
            ? Fraction.floor(BigFraction.ONE.subtract(z.coefficient())).negate()
            : Fraction.floor(arithmetic.terms(z).getOrDefault(Fraction.ONE, BigFraction.ZERO));
    return shift.abs().compareTo(BigInteger.valueOf(MAX_SHIFT)) <= 0 ? shift.intValue() : 0;
  }

  private Fraction atom(Operation op, List<Fraction> args) {
    return known(op, args).orElseGet(() -> record(op, args, arithmetic.newAtom()));
  }

  private Fraction record(Operation op, List<Fraction> args, Polynomial atom) {
    calls.add(new Call(op, args, Fraction.factor(atom)));
    return Fraction.factor(atom);
  }

  private Optional<Fraction> known(Operation op, List<Fraction> args) {
    return calls.stream()
        .filter(call -> call.op().equals(op))
        .filter(
            call ->
                IntStream.range(0, args.size())
                    .allMatch(i -> arithmetic.subtract(call.args().get(i), args.get(i)).isZero()))
        .map(Call::atom)
        .findFirst();
  }
}
