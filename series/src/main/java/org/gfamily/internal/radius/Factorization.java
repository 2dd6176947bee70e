package org.gfamily.internal.radius;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.power.ElementaryForm;
import org.gfamily.internal.power.Scalar;
import org.gfamily.internal.power.ScalarContext;

/**
 * Writes formulas as products of powers of atoms, with sums brought over a common denominator. So
 * what merely looks singular cancels: the inner pole of mo(mo(G)), or the root in sqrt(G)^2.
 */
final class Factorization {
  private final ScalarContext arithmetic;
  private final List<AnalyticFactor> atoms = new ArrayList<>();
  private final Map<Expr, FactorProduct> known = new HashMap<>();
  private final List<FactorProduct> neverNegative = new ArrayList<>();

  /** Prepares for formulas that are regular at this real value of G. */
  Factorization(Scalar start) {
    arithmetic = start.arithmetic();
    known.put(Layer.G, atom(Op.VARIABLE, List.of(), start));
  }

  /** Factors a formula in the form that {@link ElementaryForm} gives. */
  FactorProduct of(Expr formula) {
    return Graphs.fold(formula, known, this::apply);
  }

  /** Returns the atoms so far, each after those that it is made of. */
  List<AnalyticFactor> atoms() {
    return atoms;
  }

  /** Returns the absolute values and roots, which as products may change sign and must not. */
  List<FactorProduct> neverNegative() {
    return neverNegative;
  }

  private FactorProduct apply(Expr node, List<FactorProduct> args) {
    if (Graphs.variables(node).isEmpty()) {
      return FactorProduct.of(arithmetic.evaluate(node));
    }
    FactorProduct first = args.get(0);
    return switch (node.op()) {
      case ADD -> sum(args);
      case SUBTRACT -> sum(List.of(first, args.get(1).negate()));
      case NEGATE -> first.negate();
      case MULTIPLY -> first.times(args.get(1));
      case DIVIDE -> first.over(args.get(1));
      case POWER -> power(first, args.get(1).coefficient());
      case ABS -> noted(first.coefficient().signum() < 0 ? first.negate() : first);
      case EXP -> exp(first);
      case LOG, SIN, COS, LOG_GAMMA, DIGAMMA, TRIGAMMA ->
          atom(node.op(), args, valueOf(first).apply(node.op()));
      default -> integral(node, args);
    };
  }

  private FactorProduct power(FactorProduct base, Scalar exponent) {
    return exponent.isWhole() ? base.pow(exponent) : noted(base.pow(exponent));
  }

  private FactorProduct noted(FactorProduct product) {
    neverNegative.add(product);
    return product;
  }

  private FactorProduct exp(FactorProduct exponent) {
    FactorProduct result = FactorProduct.of(arithmetic.number(1));
    for (FactorProduct term : terms(exponent)) {
      Optional<AnalyticFactor> logarithm =
          term.soleAtom().map(atoms::get).filter(a -> a.op() == Op.LOG);
      Scalar factor = term.coefficient();
      if (term.powers().isEmpty()) {
        result = result.times(factor.apply(Op.EXP));
      } else if (logarithm.isPresent()) {
        Scalar power = factor.times(logarithm.get().start().signum());
        result = result.times(power(logarithm.get().args().get(0), power));
      } else {
        FactorProduct unit = term.unit();
        result = result.times(atom(Op.EXP, List.of(unit), valueOf(unit).apply(Op.EXP)).pow(factor));
      }
    }
    return result;
  }

  private FactorProduct integral(Expr node, List<FactorProduct> args) {
    int index = Functions.of(node.operation()).variableIndex();
    FactorProduct derivative = of(Derivative.partial(node, index));
    Scalar[] rest = args.stream().skip(1).map(this::valueOf).toArray(Scalar[]::new);
    Scalar start = valueOf(args.get(0)).apply(node.operation(), rest);
    return atom(node.op(), List.of(args.get(index), derivative), start);
  }

  private FactorProduct sum(List<FactorProduct> summands) {
    FactorProduct common = commonFactor(summands);
    Map<FactorProduct, Scalar> like = new LinkedHashMap<>();
    for (FactorProduct summand : summands) {
      for (FactorProduct term : terms(summand.over(common))) {
        like.merge(term.unit(), term.coefficient(), Scalar::plus);
      }
    }
    like.values().removeIf(Scalar::isZero);
    List<FactorProduct> terms =
        like.entrySet().stream()
            .map(entry -> entry.getKey().times(entry.getValue()))
            .sorted(Comparator.comparingInt(term -> term.powers().hashCode()))
            .toList();
    if (terms.size() <= 1) {
      return terms.isEmpty() ? FactorProduct.of(arithmetic.number(0)) : common.times(terms.get(0));
    }
    return common.times(commonFactor(terms).powers().isEmpty() ? bracket(terms) : sum(terms));
  }

  private FactorProduct commonFactor(List<FactorProduct> terms) {
    Map<Integer, Scalar> least = new HashMap<>();
    for (FactorProduct term : terms) {
      for (int atom : term.powers().keySet()) {
        least.put(atom, Collections.min(Lists.transform(terms, other -> other.exponentOf(atom))));
      }
    }
    return FactorProduct.of(arithmetic.number(1), least);
  }

  /** Returns the terms of a multiple of a sum, or else the product itself. */
  private List<FactorProduct> terms(FactorProduct product) {
    return product
        .soleAtom()
        .map(atoms::get)
        .filter(atom -> atom.op() == Op.ADD)
        .map(
            sum -> {
              Scalar factor = product.coefficient().times(signOf(sum.start()));
              return sum.args().stream().map(term -> term.times(factor)).toList();
            })
        .orElse(List.of(product));
  }

  /** Scales a sum so that its first term has the number 1, for equal sums to be one atom. */
  private FactorProduct bracket(List<FactorProduct> terms) {
    FactorProduct scale = FactorProduct.of(terms.get(0).coefficient());
    List<FactorProduct> scaled = terms.stream().map(term -> term.over(scale)).toList();
    Scalar start = scaled.stream().map(this::valueOf).reduce(Scalar::plus).orElseThrow();
    return atom(Op.ADD, scaled, start).times(scale);
  }

  private FactorProduct atom(Op op, List<FactorProduct> args, Scalar start) {
    AnalyticFactor atom = new AnalyticFactor(op, args, start);
    if (!atoms.contains(atom)) {
      atoms.add(atom);
    }
    return FactorProduct.of(
        arithmetic.number(signOf(start)), Map.of(atoms.indexOf(atom), arithmetic.number(1)));
  }

  static int signOf(Scalar start) {
    return start.signum() < 0 ? -1 : 1;
  }

  private Scalar valueOf(FactorProduct product) {
    Scalar value = product.coefficient();
    for (Map.Entry<Integer, Scalar> power : product.powers().entrySet()) {
      value = value.times(atoms.get(power.getKey()).start().abs().pow(power.getValue()));
    }
    return value;
  }
}
