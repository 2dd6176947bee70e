package org.gfamily.internal.verify.proof;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.gfamily.internal.formula.calculus.FunctionRules;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;

/**
 * Proves that two real formulas are equal wherever both are defined, apart from the isolated points
 * and curves on which a factor vanishes. It does not tell where they are defined.
 */
public final class Prover {
  /** The most operations on the terms of polynomials in one attempt: a second or two. */
  private static final long MAX_STEPS = 2_000_000;

  private static final int MAX_PASSES = 4;
  private static final int MAX_CASE_SPLITS = 2;

  private final ProofBudget budget = new ProofBudget(MAX_STEPS);
  private final FractionField arithmetic = new FractionField(budget);
  private final Zeros zeros = new Zeros();
  private final Signs signs;
  private final FunctionAtoms functions;
  private final Map<Expr, Fraction> variables = new HashMap<>();
  private final Expr difference;
  private final List<Expr> positives;
  private final Set<Expr> counts;
  private final List<Expr> thisCase;

  private Prover(Expr difference, List<Expr> positives, Set<Expr> counts, List<Expr> thisCase) {
    this.difference = difference;
    this.positives = positives.stream().map(Prover::expanded).toList();
    this.counts = counts;
    this.thisCase = thisCase;
    signs = new Signs(arithmetic, zeros, thisCase.isEmpty());
    functions = new FunctionAtoms(arithmetic, signs, zeros);
  }

  /**
   * Returns whether a proof was found; false does not mean that the formulas differ.
   *
   * @param positives formulas that are positive on the domain of interest; one with abs in it may
   *     also be zero
   * @param counts the variables that take only whole values
   */
  public static boolean proves(Expr left, Expr right, List<Expr> positives, Set<Expr> counts) {
    Expr difference = expanded(Expr.of(Op.SUBTRACT, left, right));
    Predicate<List<Expr>> holdsInCase =
        signed -> new Prover(difference, positives, counts, signed).attempt();
    if (holdsInCase.test(List.of())) {
      return true;
    }
    List<List<Expr>> signs =
        Graphs.nodes(List.of(difference)).stream()
            .filter(node -> node.op() == Op.ABS)
            .map(node -> List.of(node.arg(0), node.arg(0).negate()))
            .toList();
    // Failing that, case by case: each argument of abs has the sign 1, or its opposite has.
    return !signs.isEmpty()
        && signs.size() <= MAX_CASE_SPLITS
        && Lists.cartesianProduct(signs).stream().allMatch(holdsInCase);
  }

  private static Expr expanded(Expr formula) {
    return FunctionRules.expand(formula, call -> true);
  }

  private boolean attempt() {
    try {
      return search();
    } catch (NoProof e) {
      return false;
    }
  }

  private boolean search() {
    if (vanishes()) {
      return true;
    }
    int before = knowledge();
    DivisorFactoring.refine(arithmetic);
    return knowledge() > before && vanishes();
  }

  /** A pass may learn a sign, a factor or a finer root too late to use it; the next one can. */
  private boolean vanishes() {
    for (int pass = 0, before = -1; pass < MAX_PASSES && knowledge() > before; pass++) {
      before = knowledge();
      Map<Expr, Fraction> known = new HashMap<>();
      thisCase.forEach(signed -> signs.assumeSign(arithmetic.remember(value(signed, known))));
      positives.forEach(positive -> assume(value(positive, known)));
      if (value(difference, known).isZero()) {
        return true;
      }
    }
    return false;
  }

  /** A cdf or a density with abs in it may be zero on a whole region. */
  private void assume(Fraction positive) {
    if (!positive.isZero() && !signs.jumps(positive)) {
      signs.assumePositive(arithmetic.remember(positive));
    }
  }

  private Fraction newVariable(Expr variable) {
    Polynomial atom = arithmetic.newAtom();
    if (!counts.contains(variable)) {
      zeros.declareReal(atom);
    }
    return Fraction.factor(atom);
  }

  private int knowledge() {
    return arithmetic.knowledge() + signs.knowledge();
  }

  private Fraction value(Expr formula, Map<Expr, Fraction> known) {
    return Graphs.fold(
        formula,
        known,
        (node, args) -> {
          budget.spend(1);
          return switch (node.op()) {
            case NUMBER -> Fraction.of(node.value());
            case VARIABLE -> variables.computeIfAbsent(node, this::newVariable);
            default -> functions.apply(node.operation(), args);
          };
        });
  }
}
