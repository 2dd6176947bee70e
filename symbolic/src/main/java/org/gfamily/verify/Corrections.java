package org.gfamily.verify;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gfamily.internal.algebra.derive.Abbreviation;
import org.gfamily.internal.algebra.derive.Deriver;
import org.gfamily.internal.algebra.derive.FormulaSheet;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.parser.FormulaParser;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.verify.claim.Equation;
import org.gfamily.internal.verify.claim.Statement;
import org.gfamily.internal.verify.survey.Survey;

/** Chooses and writes the correct formula of a refuted claim. */
final class Corrections {
  /** The author's own formula, put right, is preferred unless it is this much longer. */
  private static final double PREFERENCE = 1.5;

  /** A formula, and abbreviations of which each needs only earlier ones. */
  private record Draft(Expr formula, Map<Expr, Expr> let, Expr writtenOut) {}

  private final Statement statement;
  private final Optional<Draft> derived;

  /** Derives the quantity in {@code model}, which has each parameter under its usual name. */
  Corrections(Statement statement, Composition model) {
    this.statement = statement;
    FormulaSheet sheet =
        Deriver.derive(model, List.of(statement.quantity().in(model))).inClaimsSyntax();
    derived =
        sheet.formulas().values().stream()
            .findFirst()
            .map(formula -> fromSheet(sheet, formula))
            .filter(this::survives);
  }

  /** Nothing is offered as correct that has not been checked against the model itself. */
  private boolean survives(Draft draft) {
    Survey survey = new Survey(new Equation(statement.withFormula(draft.writtenOut())));
    return survey.counterexample().isEmpty() && survey.agreements() > 0;
  }

  /** Returns the derived formula, written out in the statement's variables. */
  Optional<Expr> derivedFormula() {
    return derived.map(Draft::writtenOut);
  }

  Optional<Correction> best(Optional<Expr> repaired) {
    double limit = derivedFormula().map(Expr::treeSize).orElse(Double.POSITIVE_INFINITY);
    return repaired
        .filter(
            formula -> formula.treeSize() <= Math.min(PREFERENCE * limit, FormulaParser.MAX_LENGTH))
        .map(this::fromRepair)
        .or(() -> derived)
        .map(Corrections::written);
  }

  private Draft fromSheet(FormulaSheet sheet, Expr formula) {
    Map<Expr, Expr> meanings = new HashMap<>();
    sheet
        .parameters()
        .forEach(
            (name, variable) ->
                meanings.put(
                    variable, statement.model().variables().get(sheet.model().indexOf(name))));
    Map<Expr, Expr> let = new LinkedHashMap<>();
    for (Abbreviation abbreviation : sheet.neededBy(List.of(formula))) {
      Expr value = abbreviation.parts().get(0);
      let.put(abbreviation.variable(), value);
      meanings.put(abbreviation.variable(), Graphs.substitute(value, meanings));
    }
    return new Draft(formula, let, Graphs.substitute(formula, meanings));
  }

  private Draft fromRepair(Expr repaired) {
    Expr formula = statement.abbreviated(repaired);
    Map<Expr, Expr> let = new LinkedHashMap<>();
    define(formula, let);
    return new Draft(formula, let, Graphs.substituteAndSimplify(repaired, Map.of()));
  }

  private void define(Expr formula, Map<Expr, Expr> let) {
    for (Expr name : Graphs.variables(formula)) {
      Expr value = statement.abbreviations().get(name);
      if (value != null && !let.containsKey(name)) {
        Expr definition = value.withArgs(Lists.transform(value.args(), statement::abbreviated));
        if (!Graphs.contains(value, name)) {
          define(definition, let);
          let.put(name, definition);
        }
      }
    }
  }

  private static Correction written(Draft draft) {
    Map<String, String> let = new LinkedHashMap<>();
    draft.let().forEach((name, value) -> let.put(name.name(), value.toString()));
    return new Correction(
        draft.formula().toString(),
        let,
        Optional.of(draft.writtenOut())
            .filter(formula -> formula.treeSize() <= FormulaParser.MAX_LENGTH)
            .filter(formula -> formula.depth() <= FormulaParser.MAX_DEPTH)
            .map(Expr::toString)
            .filter(text -> text.length() <= FormulaParser.MAX_LENGTH));
  }
}
