package org.gfamily.internal.radius;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.gfamily.internal.formula.graph.Op;
import org.jspecify.annotations.Nullable;

/**
 * The atoms of a formula at a complex G, reached along a path from the real axis, so that each root
 * and logarithm is on the branch of the Taylor series. Each atom is held as its logarithm, which
 * neither overflows nor forgets how often the atom has wound round 0. Immutable.
 */
final class Continuation {
  /** The most steps in one move. */
  private static final int MOST_STEPS = 400;

  /** A sum this much smaller than its terms is rounding error, and its angle means nothing. */
  static final double NOISE = 1e-11;

  private final ComplexAtoms atoms;
  private final Complex place;
  private final Complex[] logs;
  private final Complex[] slopes;
  // For a sum, its size as a fraction of its largest term.
  private final double[] remains;

  private Continuation(ComplexAtoms atoms, Complex place, int count) {
    this.atoms = atoms;
    this.place = place;
    logs = new Complex[count];
    slopes = new Complex[count];
    remains = new double[count];
    Arrays.fill(remains, 1);
  }

  /** Starts on the real axis, with the first {@code count} atoms. */
  static Continuation start(ComplexAtoms atoms, int count) {
    Continuation start = new Continuation(atoms, new Complex(atoms.startOfG()), count);
    for (int atom = 0; atom < count; atom++) {
      start.compute(atom, null);
    }
    return start;
  }

  Complex place() {
    return place;
  }

  /** Returns the derivative of an atom's logarithm. */
  Complex slope(int atom) {
    return slopes[atom];
  }

  double remains(int atom) {
    return remains[atom];
  }

  /** Returns whether no sum has lost nearly all of its digits. */
  boolean isAccurate() {
    return Arrays.stream(remains).allMatch(size -> size > 1e-13);
  }

  /** Returns whether an atom is 0 here, as nearly as doubles can show. */
  boolean isZeroOf(int atom) {
    // An exponential beside its essential singularity is as steep, but its sum does not cancel.
    boolean steep = slopes[atom].abs() * place.abs() > 1e15;
    return remains[atom] < 1e-14 || (steep && (atoms.op(atom) != Op.ADD || remains[atom] < 1e-3));
  }

  /** Returns the power of the distance to a point close by that a product behaves as. */
  double order(FactorProduct product, Complex point) {
    return ComplexAtoms.Term.of(product).slope(slopes).multiply(place.subtract(point)).getReal();
  }

  /** Returns log|product|. */
  double logMagnitude(FactorProduct product) {
    return ComplexAtoms.Term.of(product).log(logs).getReal();
  }

  /** Moves along a straight line, unless that meets a singularity or takes too many steps. */
  Optional<Continuation> moveTo(Complex target) {
    return move(target, logs.length, logs.length);
  }

  /** Moves only an atom and those before it; the atom itself may reach 0. */
  Optional<Continuation> moveTo(Complex target, int atom) {
    return move(target, atom + 1, atom);
  }

  private Optional<Continuation> move(Complex target, int count, int watched) {
    Continuation current = this;
    double fraction = 1;
    for (int step = 0; step < MOST_STEPS && fraction > 1e-14; step++) {
      Complex next =
          fraction == 1
              ? target
              : current.place.add(target.subtract(current.place).multiply(fraction));
      Continuation moved = new Continuation(atoms, next, count);
      if (!moved.follow(current, watched)) {
        fraction /= 2;
      } else if (fraction == 1) {
        return Optional.of(moved);
      } else {
        current = moved;
        fraction = Math.min(1, 2 * fraction / (1 - fraction));
      }
    }
    return Optional.empty();
  }

  /** Computes the atoms, and returns whether the step from the earlier point was short enough. */
  private boolean follow(Continuation earlier, int watched) {
    Complex step = place.subtract(earlier.place);
    for (int atom = 0; atom < logs.length; atom++) {
      if (!compute(atom, earlier) || !Double.isFinite(logs[atom].abs() + slopes[atom].abs())) {
        return false;
      }
      if (atoms.needsBranch(atom) && Math.min(remains[atom], earlier.remains[atom]) > NOISE) {
        Complex expected = slopes[atom].add(earlier.slopes[atom]).multiply(step).divide(2);
        Complex miss = earlier.logs[atom].add(expected).subtract(logs[atom]);
        double turns = 2 * Math.PI * Math.rint(miss.getImaginary() / (2 * Math.PI));
        logs[atom] = logs[atom].add(new Complex(0, turns));
        if (atom < watched && miss.subtract(new Complex(0, turns)).abs() > 0.3) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean compute(int atom, @Nullable Continuation earlier) {
    List<ComplexAtoms.Term> args = atoms.args(atom);
    Op op = atoms.op(atom);
    if (op == Op.VARIABLE) {
      set(atom, place, Complex.ONE);
      return true;
    }
    if (op == Op.ADD) {
      computeSum(atom, args);
      return true;
    }
    Complex u = args.get(0).log(logs).exp();
    Complex relativeSlope = args.get(0).slope(slopes);
    Complex du = u.multiply(relativeSlope);
    switch (op) {
      case EXP -> {
        logs[atom] = u;
        slopes[atom] = du;
      }
      case LOG -> set(atom, args.get(0).log(logs), relativeSlope);
      case SIN -> set(atom, u.sin(), u.cos().multiply(du));
      case COS -> set(atom, u.cos(), u.sin().negate().multiply(du));
      default -> {
        return computeIntegral(atom, u, du, earlier);
      }
    }
    return true;
  }

  private void computeSum(int atom, List<ComplexAtoms.Term> terms) {
    Complex[] termLogs = terms.stream().map(term -> term.log(logs)).toArray(Complex[]::new);
    double largest = Arrays.stream(termLogs).mapToDouble(Complex::getReal).max().orElseThrow();
    Complex sum = Complex.ZERO;
    Complex derivative = Complex.ZERO;
    for (int i = 0; i < termLogs.length; i++) {
      Complex value = termLogs[i].subtract(largest).exp();
      sum = sum.add(value);
      derivative = derivative.add(value.multiply(terms.get(i).slope(slopes)));
    }
    remains[atom] = sum.abs();
    set(atom, sum, derivative);
    logs[atom] = logs[atom].add(largest);
  }

  /** Adds the integral over the step, by the trapezoidal rule with its end correction. */
  private boolean computeIntegral(int atom, Complex u, Complex du, @Nullable Continuation earlier) {
    ComplexAtoms.Term derivative = atoms.args(atom).get(1);
    Complex integrand = derivative.log(logs).exp();
    if (earlier == null) {
      set(atom, new Complex(atoms.start(atom)), integrand.multiply(du));
      return true;
    }
    ComplexAtoms.Term argument = atoms.args(atom).get(0);
    Complex uBefore = argument.log(earlier.logs).exp();
    Complex integrandBefore = derivative.log(earlier.logs).exp();
    Complex width = u.subtract(uBefore);
    Complex growth = derivative.slope(slopes).divide(du).multiply(width);
    Complex growthBefore =
        derivative
            .slope(earlier.slopes)
            .divide(uBefore.multiply(argument.slope(earlier.slopes)))
            .multiply(width);
    Complex mean =
        integrandBefore
            .multiply(growthBefore.divide(12).add(0.5))
            .add(integrand.multiply(growth.divide(-12).add(0.5)));
    Complex before = earlier.logs[atom].exp().multiply(atoms.sign(atom));
    set(atom, before.add(mean.multiply(width)), integrand.multiply(du));
    return growth.abs() < 0.3 && growthBefore.abs() < 0.3;
  }

  private void set(int atom, Complex value, Complex derivative) {
    Complex nonzero = value.abs() == 0 ? new Complex(1e-20) : value;
    logs[atom] = nonzero.multiply(atoms.sign(atom)).log();
    slopes[atom] = derivative.divide(nonzero);
  }
}
