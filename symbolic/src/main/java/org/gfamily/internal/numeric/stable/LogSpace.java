package org.gfamily.internal.numeric.stable;

import static org.gfamily.internal.numeric.stable.LogForms.INNER_LOG_CDF;
import static org.gfamily.internal.numeric.stable.LogForms.INNER_LOG_LOG_CDF;
import static org.gfamily.internal.numeric.stable.LogForms.INNER_LOG_LOG_SURVIVAL;
import static org.gfamily.internal.numeric.stable.LogForms.INNER_LOG_SURVIVAL;

import com.google.common.collect.ImmutableSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.gfamily.internal.formula.function.FormulaFunction;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;

/** Writes the normal form as expressions that neither underflow nor cancel needlessly. */
final class LogSpace {
  /** Below exp(-300), a function such as sin w is w to 130 digits or more. */
  private static final Expr TINY_LOG = Expr.number(-300);

  /** Functions whose logarithm has its own operation, accurate also where it is near 0. */
  private static final ImmutableSet<Op> PROBABILITIES =
      ImmutableSet.of(Op.GAMMA_P, Op.GAMMA_Q, Op.BETA_I, Op.NORMAL_CDF);

  private final Cancellation cancellation;
  private final Map<Atom, Expr> values = new HashMap<>();
  private final Map<Atom, Expr> logs = new HashMap<>();
  private final ImmutableSet<Atom> given;

  /**
   * Takes a generator's G, which then enters through its logarithms alone; empty for a baseline.
   */
  LogSpace(Optional<Sum> innerCdf) {
    innerCdf.ifPresent(
        g -> {
          give(g, INNER_LOG_CDF, INNER_LOG_LOG_CDF);
          give(Brackets.close(Sum.ONE.minus(g)), INNER_LOG_SURVIVAL, INNER_LOG_LOG_SURVIVAL);
        });
    given =
        logs.keySet().stream()
            .filter(atom -> atom.op() != Op.LOG)
            .collect(ImmutableSet.toImmutableSet());
    cancellation = new Cancellation(given::contains);
  }

  private void give(Sum probability, Expr log, Expr logLog) {
    Atom atom = probability.soleAtom().orElseThrow();
    values.put(atom, log.exp());
    logs.put(atom, log);
    logs.put(Atom.function(Op.LOG, probability), logLog);
  }

  /** Returns the value, with a small relative error. */
  Expr value(Sum sum) {
    return termValue(cancellation.settle(sum));
  }

  /** Returns the logarithm of a positive sum, with a small absolute error. */
  Expr log(Sum sum) {
    return termLog(cancellation.settle(sum));
  }

  private Expr termValue(Sum term) {
    Product inLogs =
        term.product()
            .filter(
                (atom, exponent) ->
                    atom.isPositive() && (exponent.whole().isEmpty() || isBetterInLogs(atom)));
    Expr constant = Expr.number(term.coefficient());
    Expr varying = Expr.ONE;
    Expr divisor = Expr.ONE;
    for (Map.Entry<Atom, Sum> factor : term.over(Sum.of(inLogs)).factors().entrySet()) {
      boolean divides = factor.getValue().sign() == Sign.NEGATIVE;
      Expr power =
          atomValue(factor.getKey())
              .pow(value(divides ? factor.getValue().negate() : factor.getValue()));
      if (!factor.getKey().varies() && !factor.getValue().varies()) {
        constant = divides ? constant.over(power) : constant.times(power);
      } else if (divides) {
        divisor = divisor.times(power);
      } else {
        varying = varying.times(power);
      }
    }
    return constant.times(varying.times(productLog(inLogs).exp()).over(divisor));
  }

  private boolean isBetterInLogs(Atom atom) {
    return given.contains(atom)
        || atom.op() == Op.EXP
        || atom.op() == Op.GAMMA
        || PROBABILITIES.contains(atom.op())
        || (atom.isBracket() && atom.varies() && !Cancellation.isPlain(atom.arg(0)));
  }

  private Expr termLog(Sum term) {
    Product positive = term.product().filter((atom, exponent) -> atom.isPositive());
    return termValue(term.over(Sum.of(positive))).log().plus(productLog(positive));
  }

  private Expr productLog(Product product) {
    // Atoms that share an exponent share its multiplication: k (log x - log scale).
    Map<Sum, Expr> byExponent = new LinkedHashMap<>();
    Expr total = Expr.ZERO;
    for (Map.Entry<Atom, Sum> factor : product.factors().entrySet()) {
      Atom atom = factor.getKey();
      Sum exponent = factor.getValue();
      if (atom.equals(Atom.EULER)) {
        total = total.plus(termByTerm(exponent));
      } else if (Cancellation.dividesByZero(Brackets.close(exponent))) {
        total = total.plus(value(Powers.times(exponent, Powers.log(Sum.of(atom)))));
      } else if (byExponent.containsKey(exponent.negate())) {
        byExponent.merge(exponent.negate(), atomLog(atom), Expr::minus);
      } else {
        byExponent.merge(exponent, atomLog(atom), Expr::plus);
      }
    }
    for (Map.Entry<Sum, Expr> part : byExponent.entrySet()) {
      total = total.plus(value(part.getKey()).times(part.getValue()));
    }
    return total;
  }

  /** Keeps the terms of an exponent apart, so that they can cancel against another layer's. */
  private Expr termByTerm(Sum exponent) {
    return Brackets.collect(exponent).terms().stream()
        .map(this::value)
        .reduce(Expr.ZERO, Expr::plus);
  }

  private Expr atomValue(Atom atom) {
    return remembered(
        values,
        atom,
        () -> {
          Expr value =
              switch (atom.op()) {
                case VARIABLE -> atom.key();
                case ADD ->
                    atom.arg(0).terms().stream().map(this::termValue).reduce(Expr.ZERO, Expr::plus);
                case LOG -> relativeLog(atom.arg(0));
                default ->
                    Expr.underived(
                        atom.operation(),
                        atom.args().stream().map(this::value).toArray(Expr[]::new));
              };
          return atom.isNegated() ? value.negate() : value;
        });
  }

  private Expr atomLog(Atom atom) {
    return remembered(logs, atom, () -> namedLog(atom).orElseGet(() -> atomValue(atom).log()));
  }

  private Optional<Expr> namedLog(Atom atom) {
    return switch (atom.op()) {
      case ADD -> bracketLog(atom.arg(0));
      case LOG -> logOfLog(atom);
      case EXPM1 ->
          Optional.of(
              atom.isNegated()
                  ? Expr.underived(Op.LOG_INVERSE_CLOGLOG, log(atom.arg(0).negate()))
                  : value(atom.arg(0))
                      .plus(Expr.underived(Op.LOG_INVERSE_CLOGLOG, log(atom.arg(0)))));
      case GAMMA_P ->
          Optional.of(Expr.underived(Op.LOG_GAMMA_P, value(atom.arg(0)), log(atom.arg(1))));
      case GAMMA_Q ->
          Optional.of(Expr.underived(Op.LOG_GAMMA_Q, value(atom.arg(0)), log(atom.arg(1))));
      case BETA_I ->
          Optional.of(
              Expr.underived(
                  Op.LOG_BETA_I,
                  log(Powers.over(atom.arg(0), Sum.ONE.minus(atom.arg(0)))),
                  value(atom.arg(1)),
                  value(atom.arg(2))));
      case NORMAL_CDF -> Optional.of(Expr.underived(Op.LOG_NORMAL_CDF, value(atom.arg(0))));
      case GAMMA -> positiveArgument(atom).map(z -> Expr.of(Op.LOG_GAMMA, value(z)));
      default ->
          Optional.of(atom)
              .filter(
                  call -> Functions.has(call.operation(), FormulaFunction.Trait.TANGENT_AT_ZERO))
              .flatMap(LogSpace::positiveArgument)
              .filter(Sum::varies)
              .map(w -> Expr.of(Op.SELECT, log(w).minus(TINY_LOG), log(w), atomValue(atom).log()));
    };
  }

  private static Optional<Sum> positiveArgument(Atom function) {
    return Optional.of(function.arg(0)).filter(argument -> argument.sign() == Sign.POSITIVE);
  }

  private Optional<Expr> bracketLog(Sum sum) {
    List<Sum> terms = sum.terms();
    boolean signed = terms.stream().allMatch(term -> term.sign() != Sign.VARYING);
    if (!signed || !sum.varies() || (Cancellation.isPlain(sum) && !sum.isOneSigned())) {
      return isOnePlusTerm(sum)
          ? Optional.of(Expr.of(Op.LOG1P, termValue(terms.get(1))))
          : Optional.empty();
    }
    if (isPolynomialInGiven(sum) && !isOnePlusTerm(sum)) {
      return Optional.empty();
    }
    Optional<Expr> subtracted = logOfTotal(sum.negate());
    return logOfTotal(sum)
        .map(
            added ->
                subtracted
                    .map(less -> added.plus(Expr.of(Op.LOG1M_EXP, less.minus(added))))
                    .orElse(added));
  }

  /** G and 1 - G cannot both underflow, and outside logarithms a coefficient may be 0. */
  private boolean isPolynomialInGiven(Sum sum) {
    return Brackets.coefficients(sum).keySet().stream()
        .flatMap(product -> product.factors().entrySet().stream())
        .allMatch(
            factor -> given.contains(factor.getKey()) && factor.getValue().whole().orElse(0) > 0);
  }

  /** Returns the logarithm of the total of the positive terms, if there are any. */
  private Optional<Expr> logOfTotal(Sum sum) {
    return sum.terms().stream()
        .filter(term -> term.sign() == Sign.POSITIVE)
        .map(this::termLog)
        .reduce(
            (a, b) ->
                a.equals(Expr.ZERO) ? Expr.of(Op.LOG1P_EXP, b) : Expr.of(Op.LOG_ADD_EXP, a, b));
  }

  private static boolean isOnePlusTerm(Sum sum) {
    return sum.size() == 2 && sum.terms().get(0).equals(Sum.ONE);
  }

  /** Returns log u with a small relative error also near u = 1, by way of u - 1. */
  private Expr relativeLog(Sum u) {
    Sum term = cancellation.settle(u);
    Optional<Sum> distance =
        hasRelativeLog(term) ? Optional.empty() : cancellation.distanceFromOne(u);
    return distance
        .filter(d -> d.sign() != Sign.VARYING || term.soleAtom().isPresent())
        .map(
            d ->
                switch (d.sign()) {
                  case POSITIVE -> Expr.of(Op.LOG1P_EXP, termLog(d));
                  case NEGATIVE -> Expr.of(Op.LOG1P_EXP, termLog(d.negate().over(term))).negate();
                  case VARYING ->
                      termValue(d)
                          .times(Expr.underived(Op.LOG_EXPREL, termLog(term)).negate().exp());
                })
        .orElseGet(() -> logByParts(term));
  }

  /** In log(r exp(w)) both parts may be near 0, so log r is to be relatively accurate too. */
  private Expr logByParts(Sum term) {
    Sum exponent = term.product().exponentOf(Atom.EULER);
    Sum rest = term.over(Sum.of(Atom.EULER, exponent));
    boolean splits =
        !exponent.isZero()
            && rest.varies()
            && rest.factors().keySet().stream().allMatch(atom -> atom.isBracket() || atom.isLeaf());
    return splits ? termByTerm(exponent).plus(relativeLog(rest)) : termLog(term);
  }

  private boolean hasRelativeLog(Sum term) {
    if (term.factors().size() != 1 || !term.equals(Sum.of(term.product()))) {
      return false;
    }
    Atom atom = term.factors().firstKey();
    return atom.isLeaf()
        || given.contains(atom)
        || atom.op() == Op.EXP
        || PROBABILITIES.contains(atom.op())
        || (atom.op() == Op.EXPM1 && atom.isNegated())
        || (atom.isBracket() && isOnePlusTerm(atom.arg(0)));
  }

  /** log |log u| = log |u - 1| - log((u - 1)/log u) keeps its value where log u underflows. */
  private Optional<Expr> logOfLog(Atom log) {
    Sum u = log.arg(0);
    Sum term = cancellation.settle(u);
    if (term.factors().keySet().equals(ImmutableSet.of(Atom.EULER)) && hasRelativeLog(term)) {
      Sum exponent = Powers.log(term);
      return Optional.of(log(log.isNegated() ? exponent.negate() : exponent));
    }
    // Above 1, u - 1 may be huge, and the two terms would cancel.
    return cancellation
        .distanceFromOne(u)
        .filter(distance -> log.varies())
        .map(
            distance -> {
              Expr near =
                  termLog(log.isNegated() ? distance.negate() : distance)
                      .minus(Expr.underived(Op.LOG_EXPREL, relativeLog(u)));
              return log.isNegated()
                  ? near
                  : Expr.of(Op.SELECT, termLog(distance), near, relativeLog(u).log());
            });
  }

  private static Expr remembered(Map<Atom, Expr> known, Atom atom, Supplier<Expr> computation) {
    // Not computeIfAbsent: the computation adds to the same map.
    Expr result = known.get(atom);
    if (result == null) {
      result = computation.get();
      known.put(atom, result);
    }
    return result;
  }
}
