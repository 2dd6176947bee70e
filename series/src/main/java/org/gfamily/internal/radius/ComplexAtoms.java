package org.gfamily.internal.radius;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.power.ElementaryForm;
import org.gfamily.internal.power.Scalar;

/** The atoms of a factorization in doubles, for {@link Continuation}. */
final class ComplexAtoms {

  private final List<AnalyticFactor> atoms;
  private final List<List<Term>> args;
  private final Set<Integer> branching = new HashSet<>();

  /** A product in doubles. */
  record Term(Complex logCoefficient, List<Integer> atoms, List<Double> exponents) {
    static Term of(FactorProduct product) {
      Scalar coefficient = product.coefficient();
      return new Term(
          new Complex(coefficient.logMagnitude(), coefficient.signum() < 0 ? Math.PI : 0),
          product.powers().keySet().asList(),
          product.powers().values().stream().map(Scalar::doubleValue).toList());
    }

    Complex log(Complex[] logs) {
      return logCoefficient.add(slope(logs));
    }

    /** Returns the derivative of the logarithm, from those of the atoms. */
    Complex slope(Complex[] slopes) {
      Complex sum = Complex.ZERO;
      for (int i = 0; i < atoms.size(); i++) {
        sum = sum.add(slopes[atoms.get(i)].multiply(exponents.get(i)));
      }
      return sum;
    }
  }

  ComplexAtoms(List<AnalyticFactor> atoms) {
    this.atoms = List.copyOf(atoms);
    args = atoms.stream().map(atom -> atom.args().stream().map(Term::of).toList()).toList();
    for (AnalyticFactor atom : atoms) {
      for (FactorProduct arg : atom.args()) {
        for (int part : arg.powers().keySet()) {
          boolean winds = atom.op() == Op.LOG || !arg.exponentOf(part).isWhole();
          if (winds && atoms.get(part).op() != Op.EXP) {
            branching.add(part);
          }
        }
      }
    }
  }

  /** Returns whether there is a complex form of every function. */
  boolean canBeContinued() {
    return atoms.stream().map(AnalyticFactor::op).noneMatch(ElementaryForm.GAMMA_FAMILY::contains);
  }

  int size() {
    return atoms.size();
  }

  Op op(int atom) {
    return atoms.get(atom).op();
  }

  List<Term> args(int atom) {
    return args.get(atom);
  }

  double start(int atom) {
    return atoms.get(atom).start().doubleValue();
  }

  double startOfG() {
    return start(0);
  }

  int sign(int atom) {
    return Factorization.signOf(atoms.get(atom).start());
  }

  /** Returns whether other atoms depend on which logarithm of this one is taken. */
  boolean needsBranch(int atom) {
    return branching.contains(atom);
  }
}
