package org.gfamily.internal.verify.proof;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private final Signs signs = new Signs(arithmetic);
  private final FunctionAtoms functions = new FunctionAtoms(arithmetic, signs);
  private final Map<Expr, Fraction> variables = new HashMap<>();
  private final Expr difference;
  private final List<Expr> positives;

  private Prover(Expr difference, List<Expr> positives) {
    this.difference = difference;
    this.positives = positives.stream().map(Prover::expanded).toList();
  }

  /**
   * Returns whether a proof was found; false does not mean that the formulas differ.
   *
   * @param positives formulas that are positive on the domain of interest
   */
  public static boolean proves(Expr left, Expr right, List<Expr> positives) {
    Expr difference = expanded(Expr.of(Op.SUBTRACT, left, right));
    if (attempt(difference, positives)) {
      return true;
    }
    List<List<Expr>> signs =
        Graphs.nodes(List.of(difference)).stream()
            .filter(node -> node.op() == Op.ABS)
            .map(node -> List.of(node.arg(0), node.arg(0).negate()))
            .toList();
    // Failing that, case by case: each argument of abs is positive, or its opposite is.
    return !signs.isEmpty()
        && signs.size() <= MAX_CASE_SPLITS
        && Lists.cartesianProduct(signs).stream()
            .allMatch(
                facts ->
                    attempt(difference, ImmutableList.copyOf(Iterables.concat(facts, positives))));
  }

  private static Expr expanded(Expr formula) {
    return FunctionRules.expand(formula, call -> true);
  }

  private static boolean attempt(Expr difference, List<Expr> positives) {
    try {
      return new Prover(difference, positives).search();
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
      positives.forEach(positive -> assume(value(positive, known)));
      if (value(difference, known).isZero()) {
        return true;
      }
    }
    return false;
  }

  private void assume(Fraction positive) {
    if (signs.canAssume(positive)) {
      signs.assumePositive(arithmetic.remember(positive));
    }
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
            case VARIABLE ->
                variables.computeIfAbsent(node, unused -> Fraction.factor(arithmetic.newAtom()));
            default -> functions.apply(node.operation(), args);
          };
        });
  }
}
