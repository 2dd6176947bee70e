package org.gfamily.internal.algebra.derive;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gfamily.internal.algebra.derive.Abbreviation.Kind;
import org.gfamily.internal.algebra.quantity.Quantity;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.numeric.model.Composition;

/**
 * Derived formulas with their abbreviations.
 *
 * @param parameters the variable of each parameter by its name in the model; one that is called n,
 *     p or the like is written {@code layer.p}
 * @param abbreviations by variable
 * @param omitted the reason why a quantity has no formula
 */
public record FormulaSheet(
    Composition model,
    ImmutableMap<String, Expr> parameters,
    ImmutableMap<Quantity, Expr> formulas,
    ImmutableMap<Expr, Abbreviation> abbreviations,
    ImmutableMap<Quantity, String> omitted) {
  /** Returns whether the baseline is a general G. */
  public boolean isGeneral() {
    return model.innermost().kind() == Layer.Kind.GENERATOR;
  }

  /** Returns the variable behind a name in which a quantity is differentiated. */
  public Expr variable(Quantity quantity, String name) {
    return ParameterNames.variable(model, quantity, name);
  }

  /** Returns the abbreviations that these formulas need, each after those that it needs. */
  public ImmutableList<Abbreviation> neededBy(Collection<Expr> roots) {
    return neededBy(roots, abbreviations);
  }

  static ImmutableList<Abbreviation> neededBy(
      Collection<Expr> roots, Map<Expr, Abbreviation> abbreviations) {
    Set<Abbreviation> found = new LinkedHashSet<>();
    visit(roots, abbreviations, found);
    // Once more, now in the order in which they were made, as far as their needs allow.
    Set<Abbreviation> ordered = new LinkedHashSet<>();
    visit(
        abbreviations.values().stream()
            .filter(found::contains)
            .map(Abbreviation::variable)
            .toList(),
        abbreviations,
        ordered);
    return ImmutableList.copyOf(ordered);
  }

  private static void visit(
      Collection<Expr> roots, Map<Expr, Abbreviation> abbreviations, Set<Abbreviation> done) {
    for (Expr node : Graphs.nodes(roots)) {
      Abbreviation abbreviation = abbreviations.get(node);
      if (abbreviation != null && !done.contains(abbreviation)) {
        visit(abbreviation.parts(), abbreviations, done);
        done.add(abbreviation);
      }
    }
  }

  /** Returns this sheet without the formulas that need an abbreviation of another kind. */
  public FormulaSheet limitedTo(Set<Kind> kinds) {
    Map<Quantity, Expr> kept = new LinkedHashMap<>();
    Map<Quantity, String> reasons = new LinkedHashMap<>(omitted);
    formulas.forEach(
        (quantity, formula) ->
            neededBy(List.of(formula)).stream()
                .filter(abbreviation -> !kinds.contains(abbreviation.kind()))
                .findFirst()
                .ifPresentOrElse(
                    obstacle -> reasons.put(quantity, reason(obstacle)),
                    () -> kept.put(quantity, formula)));
    return new FormulaSheet(
        model, parameters, ImmutableMap.copyOf(kept), abbreviations, ImmutableMap.copyOf(reasons));
  }

  /** Returns this sheet with only what the syntax of a claims file can express. */
  public FormulaSheet inClaimsSyntax() {
    return limitedTo(ImmutableSet.of(Kind.FORMULA, Kind.GIVEN));
  }

  private static String reason(Abbreviation obstacle) {
    return "it needs "
        + obstacle.meaning()
        + (obstacle.kind() == Kind.UNWRITTEN
            ? ", which has no closed form (the LaTeX gives it a symbol)"
            : ", which a formula cannot call (the LaTeX, R and Python have it)");
  }
}
