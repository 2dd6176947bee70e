package org.gfamily.internal.verify.proof;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What is known about where polynomials vanish. Identities that the prover does not know can make
 * one vanish on a whole region, as atan(x) + atan(1/x) − π/2 does, so that it has no sign there.
 */
final class Zeros {
  private final Set<Integer> realVariables = new HashSet<>();
  private final Set<Polynomial> nonzero = new HashSet<>();
  private final Map<Polynomial, List<Polynomial>> vanishesOnlyWith = new HashMap<>();

  /** Notes that an atom is a variable that runs through an interval. */
  void declareReal(Polynomial atom) {
    atom.atoms().forEach(realVariables::add);
  }

  /** Notes that a fraction is not zero, as a divisor is wherever the formula is defined. */
  Fraction assumeNonzero(Fraction fraction) {
    nonzero.addAll(fraction.factors().keySet());
    return fraction;
  }

  /** Notes that an atom is a product of powers of these polynomials and of exponentials. */
  void declarePower(Polynomial atom, List<Polynomial> bases) {
    vanishesOnlyWith.put(atom, bases);
  }

  /** Returns whether a polynomial is known to vanish on no region, but at most on curves. */
  boolean isNonzero(Polynomial factor) {
    List<Polynomial> bases = vanishesOnlyWith.get(factor);
    return nonzero.contains(factor)
        || factor.atoms().allMatch(realVariables::contains)
        || (bases != null && bases.stream().allMatch(this::isNonzero));
  }

  boolean isNonzero(Fraction fraction) {
    return !fraction.isZero() && fraction.factors().keySet().stream().allMatch(this::isNonzero);
  }

  /** Returns whether an exponent is known to be whole on no region. */
  boolean isFractional(Fraction exponent) {
    if (exponent.isNumber()) {
      return !exponent.coefficient().getDenominator().equals(BigInteger.ONE);
    }
    // A quotient may be a constant whose common factor has not been found, but not if it has a
    // higher power of some variable on one side.
    Set<Integer> atoms =
        exponent.factors().keySet().stream()
            .flatMapToInt(Polynomial::atoms)
            .boxed()
            .collect(Collectors.toSet());
    return realVariables.containsAll(atoms)
        && atoms.stream().anyMatch(atom -> degree(exponent, atom) != 0);
  }

  private static int degree(Fraction fraction, int atom) {
    return fraction.factors().entrySet().stream()
        .mapToInt(
            power ->
                power.getValue()
                    * power.getKey().terms().keySet().stream()
                        .mapToInt(term -> term.exponent(atom))
                        .max()
                        .orElse(0))
        .sum();
  }
}
