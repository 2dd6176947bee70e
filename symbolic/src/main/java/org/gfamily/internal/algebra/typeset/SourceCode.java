package org.gfamily.internal.algebra.typeset;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.gfamily.internal.algebra.derive.Abbreviation;
import org.gfamily.internal.algebra.derive.Abbreviation.Kind;
import org.gfamily.internal.algebra.derive.FormulaSheet;
import org.gfamily.internal.algebra.derive.Requests;
import org.gfamily.internal.algebra.quantity.Quantity;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.parser.Alphabet;

/** Writes formulas as functions, each of which stands on its own. */
public final class SourceCode {
  private static final String CAUTION =
      "The functions hold inside the support and work in double precision: where a probability"
          + " underflows, or near a removable singularity, they lose accuracy.";
  private static final Expr BASELINE_QUANTILE = Expr.variable("baseline quantile");

  private final FormulaSheet sheet;
  private final Language language;
  private final Map<Expr, String> identifiers = new HashMap<>();
  private final Map<Expr, Expr> translated = new HashMap<>();
  private final Set<String> functionNames = new HashSet<>();
  private final StringBuilder functions = new StringBuilder();

  private SourceCode(FormulaSheet sheet, Language language) {
    this.sheet = sheet;
    this.language = language;
    List.of(Layer.X, Quantity.P, Quantity.N).forEach(this::identifier);
    sheet.parameters().values().forEach(this::identifier);
  }

  /** Returns a source file; formulas that it cannot hold are named in comments. */
  public static String write(FormulaSheet all, Language language) {
    FormulaSheet sheet =
        CarefulForm.of(all.limitedTo(EnumSet.complementOf(EnumSet.of(Kind.UNWRITTEN))));
    String code = new SourceCode(sheet, language).functions();
    StringBuilder text =
        new StringBuilder(
            Lines.comment("Formulas of " + sheet.model().name() + ". " + Remarks.domain(sheet)));
    text.append(Lines.comment(CAUTION));
    Remarks.omissions(sheet).forEach(sentence -> text.append(Lines.comment(sentence)));
    return text + language.prelude(code) + code;
  }

  private String functions() {
    List<Quantity> score = whole(Requests.score(sheet.model()));
    List<Quantity> information = whole(Requests.information(sheet.model()));
    for (Quantity quantity : sheet.formulas().keySet()) {
      if (!score.contains(quantity) && !information.contains(quantity)) {
        function(
            quantity.toString(),
            description(quantity),
            List.of(quantity),
            one -> language.result(one.get(0)));
      }
    }
    List<String> names = parameters();
    function(
        "score",
        "The gradient of the log-likelihood of the sample x.",
        score,
        all -> language.vector(names, all));
    function(
        "information",
        "The observed information: minus the Hessian of the log-likelihood.",
        information,
        all -> language.negatedMatrix(names, all));
    return functions.toString();
  }

  /** Returns the entries of a vector or matrix if it can be put together, and otherwise none. */
  private List<Quantity> whole(List<Quantity> entries) {
    return !sheet.isGeneral() && sheet.formulas().keySet().containsAll(entries)
        ? entries
        : List.of();
  }

  private static String description(Quantity quantity) {
    return quantity
        + (quantity.kind() == Quantity.Kind.LOGLIK
            ? " of the sample x."
            : " at " + quantity.kind().argument() + ".");
  }

  private void function(
      String what, String comment, List<Quantity> quantities, UnaryOperator<List<String>> ending) {
    if (quantities.isEmpty()) {
      return;
    }
    List<Expr> formulas =
        quantities.stream().map(each -> requireNonNull(sheet.formulas().get(each))).toList();
    String argument =
        identifier(quantities.get(0).kind() == Quantity.Kind.QUANTILE ? Quantity.P : Layer.X);
    List<String> arguments = new ArrayList<>(List.of(argument));
    arguments.addAll(parameters());
    List<String> statements = new ArrayList<>(language.asArray(argument));
    if (Graphs.nodes(formulas).contains(Quantity.N)) {
      statements.add(language.assignment(identifier(Quantity.N), language.length(argument)));
    }
    List<Abbreviation> needed = sheet.neededBy(formulas);
    for (Abbreviation given : needed.stream().filter(each -> each.kind() == Kind.GIVEN).toList()) {
      arguments.add(identifier(given.variable()));
      statements.addAll(language.asArray(identifier(given.variable())));
    }
    for (Abbreviation step : needed.stream().filter(each -> each.kind() != Kind.GIVEN).toList()) {
      if (step.kind() == Kind.BASELINE_QUANTILE) {
        arguments.add(identifier(BASELINE_QUANTILE));
      }
      statements.add(language.assignment(identifier(step.variable()), value(step)));
    }
    statements.addAll(ending.apply(formulas.stream().map(this::code).toList()));
    String name = language.functionName(word(sheet.model().name()), word(what));
    while (!functionNames.add(name)) {
      name += "_";
    }
    functions.append(language.function(name, arguments, comment, statements));
  }

  private List<String> parameters() {
    return sheet.parameters().values().stream()
        .limit(sheet.model().parameters().size())
        .map(this::identifier)
        .toList();
  }

  private String value(Abbreviation step) {
    return switch (step.kind()) {
      case FORMULA -> code(step.parts().get(0));
      case BASELINE_QUANTILE ->
          identifier(BASELINE_QUANTILE) + "(" + code(step.parts().get(0)) + ")";
      default ->
          String.format(
              Locale.ROOT,
              language.pattern(step.kind()),
              step.parts().stream().map(this::code).toArray());
    };
  }

  /** Operators bind in both languages as in a formula, so only names and calls are replaced. */
  private String code(Expr formula) {
    return Graphs.fold(formula, translated, this::translate).toString();
  }

  private Expr translate(Expr node, List<Expr> args) {
    return switch (node.op()) {
      case NUMBER -> node;
      case VARIABLE -> Expr.variable(identifier(node));
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER, NEGATE -> Expr.of(node.operation(), args);
      case SUM -> Expr.variable(language.sum(args.get(0).toString()));
      case PI -> Expr.variable(language.pi());
      default ->
          Expr.variable(
              String.format(
                  Locale.ROOT,
                  language.pattern(Functions.of(node.operation()).notation()),
                  args.toArray()));
    };
  }

  private String identifier(Expr variable) {
    String name = identifiers.get(variable);
    if (name == null) {
      name = word(variable.name());
      while (language.isReserved(name) || identifiers.containsValue(name)) {
        name += "_";
      }
      identifiers.put(variable, name);
    }
    return name;
  }

  /** Returns ASCII letters, digits and underscores, with a letter first. */
  private static String word(String text) {
    String word =
        Alphabet.ascii(text.replaceAll("[(), .-]+", "_"))
            .replaceAll("[.-]", "_")
            .replaceAll("_+$", "");
    return word.matches("[A-Za-z].*") ? word : "v" + word;
  }
}
