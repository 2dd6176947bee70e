package org.gfamily.internal.numeric.stable;

import static org.gfamily.internal.numeric.stable.Normalizer.RIGHT_ANGLE;
import static org.gfamily.internal.numeric.stable.Normalizer.cos;
import static org.gfamily.internal.numeric.stable.Normalizer.sin;
import static org.gfamily.internal.numeric.stable.Sum.HALF;
import static org.gfamily.internal.numeric.stable.Sum.ONE;

import java.util.Optional;
import org.gfamily.internal.formula.graph.Op;

/** Identities that turn the difference of two values of a function into one term. */
final class Identities {
  private Identities() {}

  /** Returns a sum of two terms as one, if an identity applies. */
  static Optional<Sum> merge(Sum pair) {
    Sum first = pair.terms().get(0);
    Sum second = pair.terms().get(1);
    return merge(first, second).or(() -> merge(second, first));
  }

  /** Reads other + term as factor * (minuend - f), where term is a multiple of the function f. */
  private static Optional<Sum> merge(Sum other, Sum term) {
    for (Atom function : term.factors().keySet()) {
      if (term.product().exponentOf(function).equals(ONE)) {
        Sum factor = term.over(function.signed()).negate();
        Optional<Sum> merged = difference(other.over(factor), function);
        if (merged.isPresent()) {
          return merged.map(difference -> Powers.times(factor, difference));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Sum> difference(Sum minuend, Atom f) {
    return switch (f.op()) {
      case GAMMA_P, GAMMA_Q, BETA_I, NORMAL_CDF ->
          minuend.equals(ONE) ? Optional.of(complement(f).signed()) : Optional.empty();
      case LOG -> argumentOf(minuend, Op.LOG).map(a -> Powers.log(Powers.over(a, f.arg(0))));
      case SIN ->
          (minuend.equals(ONE) ? Optional.of(RIGHT_ANGLE) : argumentOf(minuend, Op.SIN))
              .map(
                  a ->
                      sin(a.minus(f.arg(0)).times(HALF))
                          .times(cos(a.plus(f.arg(0)).times(HALF)))
                          .times(Sum.of(2)));
      case ATAN ->
          f.arg(0).sign() == Sign.POSITIVE
              ? arctangentDifference(minuend, f.arg(0))
              : Optional.empty();
      default -> Optional.empty();
    };
  }

  private static Atom complement(Atom f) {
    return switch (f.op()) {
      case GAMMA_P -> Atom.function(Op.GAMMA_Q, f.arg(0), f.arg(1));
      case GAMMA_Q -> Atom.function(Op.GAMMA_P, f.arg(0), f.arg(1));
      case BETA_I -> Atom.function(Op.BETA_I, ONE.minus(f.arg(0)), f.arg(2), f.arg(1));
      default -> Atom.function(Op.NORMAL_CDF, f.arg(0).negate());
    };
  }

  private static Optional<Sum> arctangentDifference(Sum minuend, Sum b) {
    Optional<Sum> tangent =
        minuend.equals(RIGHT_ANGLE)
            ? Optional.of(Powers.over(ONE, b))
            : (minuend.equals(RIGHT_ANGLE.times(HALF))
                    ? Optional.of(ONE)
                    : argumentOf(minuend, Op.ATAN))
                .filter(a -> a.sign() == Sign.POSITIVE)
                .map(a -> Powers.over(a.minus(b), ONE.plus(Powers.times(a, b))));
    return tangent.map(value -> Atom.function(Op.ATAN, value).signed());
  }

  private static Optional<Sum> argumentOf(Sum term, Op op) {
    return term.soleAtom()
        .filter(atom -> atom.op() == op && atom.signed().equals(term))
        .map(atom -> atom.arg(0));
  }
}
