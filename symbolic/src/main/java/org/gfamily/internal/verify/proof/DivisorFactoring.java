package org.gfamily.internal.verify.proof;

import java.math.BigInteger;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.algebra.symja.Symja;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;

/** Has Symja factor the divisors that a proof has met, to show the parts that they share. */
final class DivisorFactoring {
  // Sizes that Symja factors in milliseconds, so that its time limit decides nothing.
  private static final int MAX_TERMS = 16;
  private static final int MAX_DEGREE = 8;
  private static final int MAX_DIVISORS = 20;
  private static final Symja SYMJA = Symja.within(Duration.ofSeconds(2));

  private DivisorFactoring() {}

  static void refine(FractionField arithmetic) {
    arithmetic.divisors().stream()
        .filter(divisor -> divisor.size() <= MAX_TERMS && divisor.degree() <= MAX_DEGREE)
        .filter(DivisorFactoring::maySplit)
        .limit(MAX_DIVISORS)
        .forEach(divisor -> factor(divisor, arithmetic));
  }

  /** No sum splits that has an atom to the first power in one term alone. */
  private static boolean maySplit(Polynomial sum) {
    return sum.atoms()
        .allMatch(atom -> sum.terms().keySet().stream().mapToInt(m -> m.exponent(atom)).sum() > 1);
  }

  private static void factor(Polynomial divisor, FractionField arithmetic) {
    Map<Expr, Fraction> values = new HashMap<>();
    divisor.atoms().forEach(atom -> values.put(variable(atom), Fraction.of(Monomial.of(atom, 1))));
    // An answer serves only to suggest divisors, so a wrong one could not make a false proof.
    SYMJA
        .factor(written(divisor))
        .map(product -> Graphs.fold(product, values, (node, args) -> read(node, args, arithmetic)))
        .ifPresent(arithmetic::remember);
  }

  private static Expr written(Polynomial polynomial) {
    Expr sum = Expr.ZERO;
    for (Map.Entry<Monomial, BigInteger> term : polynomial.terms().entrySet()) {
      Monomial monomial = term.getKey();
      sum =
          sum.plus(
              monomial
                  .atoms()
                  .mapToObj(atom -> variable(atom).pow(Expr.number(monomial.exponent(atom))))
                  .reduce(Expr.number(new BigFraction(term.getValue())), Expr::times));
    }
    return sum;
  }

  private static Fraction read(Expr node, List<Fraction> args, FractionField arithmetic) {
    return switch (node.op()) {
      case NUMBER -> Fraction.of(node.value());
      case ADD -> arithmetic.add(args.get(0), args.get(1));
      case SUBTRACT -> arithmetic.subtract(args.get(0), args.get(1));
      case MULTIPLY -> args.get(0).times(args.get(1));
      case NEGATE -> args.get(0).negate();
      case POWER -> args.get(0).pow(args.get(1).coefficient().getNumerator());
      default -> throw new NoProof("not a polynomial");
    };
  }

  private static Expr variable(int atom) {
    return Expr.variable("atom" + atom);
  }
}
