package org.gfamily.internal.algebra.typeset;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.gfamily.internal.algebra.derive.Abbreviation;
import org.gfamily.internal.algebra.derive.FormulaSheet;
import org.gfamily.internal.algebra.derive.Requests;
import org.gfamily.internal.algebra.quantity.Quantity;
import org.gfamily.internal.algebra.typeset.Display.Row;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;

/** Writes formulas as an article whose displays need only amsmath, to be copied into a paper. */
public final class LatexDocument {
  private static final String PREAMBLE =
      """
      \\documentclass[a4paper,fleqn]{article}
      \\usepackage[margin=25mm]{geometry}
      \\usepackage{amsmath}
      \\allowdisplaybreaks
      \\setlength{\\parindent}{0pt}
      \\sloppy
      \\begin{document}
      """;

  private static final Box MINUS_ONE = Box.of("-1", 1.3);

  private enum Section {
    DISTRIBUTION("Distribution", ""),
    QUANTILE("Quantile function", "For $0 < p < 1$,"),
    LIKELIHOOD("Log-likelihood", ""),
    SCORE("Score", ""),
    INFORMATION(
        "Observed information",
        "With $I_{a,b} = I_{b,a} = -\\partial^2\\ell/\\partial a\\,\\partial b$,"),
    HIGHER("Derivatives of the log-likelihood", "");

    private final String title;
    private final String opening;

    Section(String title, String opening) {
      this.title = title;
      this.opening = opening;
    }
  }

  private final FormulaSheet sheet;
  private final LatexNames names;
  private final Set<Abbreviation> defined = new HashSet<>();
  private final Set<String> said = new HashSet<>();
  private final StringBuilder text = new StringBuilder(PREAMBLE);

  private LatexDocument(FormulaSheet sheet) {
    this.sheet = sheet;
    names = new LatexNames(sheet);
  }

  /** Returns the whole document. */
  public static String write(FormulaSheet sheet) {
    return new LatexDocument(sheet).document();
  }

  private String document() {
    text.append("\\section*{Formulas of ")
        .append(LatexNames.text(sheet.model().name()))
        .append("}\n");
    text.append(LatexDomain.sentences(sheet, new LatexFormula(names, false)));
    Map<Section, List<Quantity>> sections = new EnumMap<>(Section.class);
    for (Quantity quantity : sheet.formulas().keySet()) {
      sections.computeIfAbsent(sectionOf(quantity), key -> new ArrayList<>()).add(quantity);
    }
    sections.forEach(this::section);
    Remarks.omissions(sheet)
        .forEach(
            sentence ->
                text.append("\n\\medskip\n").append(LatexNames.text(sentence)).append('\n'));
    return text.append("\\end{document}\n").toString();
  }

  private Section sectionOf(Quantity quantity) {
    if (quantity.kind() != Quantity.Kind.LOGLIK) {
      return quantity.kind() == Quantity.Kind.QUANTILE ? Section.QUANTILE : Section.DISTRIBUTION;
    }
    if (quantity.variables().size() < 2) {
      return quantity.variables().isEmpty() ? Section.LIKELIHOOD : Section.SCORE;
    }
    List<Quantity> matrix = Requests.information(sheet.model());
    return matrix.contains(quantity) && sheet.formulas().keySet().containsAll(matrix)
        ? Section.INFORMATION
        : Section.HIGHER;
  }

  private void section(Section section, List<Quantity> quantities) {
    boolean overSample = section.compareTo(Section.LIKELIHOOD) >= 0;
    LatexFormula formula = new LatexFormula(names, overSample);
    text.append("\n\\subsection*{").append(section.title).append("}\n");
    if (overSample) {
      sayOnce(
          "The sample is $x_1, \\dots, x_n$, and a subscript $i$ stands for the value at $x = x_i$.");
    }
    text.append(section.opening.isEmpty() ? "" : section.opening + "\n");
    List<Expr> formulas =
        quantities.stream().map(each -> requireNonNull(sheet.formulas().get(each))).toList();
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < quantities.size(); i++) {
      boolean negated = section == Section.INFORMATION;
      Expr right = formulas.get(i);
      rows.add(
          new Row(
              negated ? entry(quantities.get(i)) : left(quantities.get(i)),
              width -> formula.lines(right, negated, width)));
    }
    List<Abbreviation> fresh = sheet.neededBy(formulas).stream().filter(defined::add).toList();
    List<Row> definitions =
        fresh.stream().flatMap(each -> definition(each, formula).stream()).toList();
    text.append(Display.of(rows, definitions.isEmpty() ? "." : ","));
    if (!definitions.isEmpty()) {
      text.append("where\n").append(Display.packed(definitions));
    }
    explain(formulas, fresh, formula);
  }

  private Optional<Row> definition(Abbreviation abbreviation, LatexFormula formula) {
    Box symbol = formula.of(abbreviation.variable());
    List<Expr> parts = abbreviation.parts();
    Function<Box, Optional<Row>> call =
        function -> Optional.of(new Row(symbol, width -> List.of(formula.call(function, parts))));
    return switch (abbreviation.kind()) {
      case FORMULA ->
          Optional.of(new Row(symbol, width -> formula.lines(parts.get(0), false, width)));
      case NORMAL_QUANTILE -> call.apply(inverse(Box.of("\\Phi", 0.75)));
      case GAMMA_QUANTILE -> call.apply(inverse(LatexFormula.operator("P")));
      case BETA_QUANTILE -> call.apply(inverse(LatexFormula.operator("I")));
      case BASELINE_QUANTILE -> call.apply(inverse(Box.of("G", 0.85)));
      case LAMBERT_PRINCIPAL -> call.apply(lambert(Box.of("0", 0.5)));
      case LAMBERT_LOWER -> call.apply(lambert(MINUS_ONE));
      case GIVEN, UNWRITTEN -> Optional.empty();
    };
  }

  private static Box inverse(Box function) {
    return function.withScripts(Box.EMPTY, MINUS_ONE);
  }

  private static Box lambert(Box branch) {
    return LatexFormula.operator("W").withScripts(branch, Box.EMPTY);
  }

  private void explain(List<Expr> formulas, List<Abbreviation> fresh, LatexFormula formula) {
    List<Expr> shown = new ArrayList<>(formulas);
    for (Abbreviation abbreviation : fresh) {
      shown.addAll(abbreviation.parts());
      String symbol = "$" + formula.of(abbreviation.variable()).text() + "$";
      String meaning = LatexNames.text(abbreviation.meaning());
      if (!abbreviation.symbol().partials().isEmpty()) {
        sayOnce("A superscript in brackets lists the variables of a partial derivative.");
      }
      switch (abbreviation.kind()) {
        case FORMULA -> sayOnce(meaning.isEmpty() ? "" : symbol + " is " + meaning + ".");
        case UNWRITTEN -> sayOnce(symbol + " needs " + meaning + ", and has no closed form.");
        case GAMMA_QUANTILE ->
            sayOnce(
                "$\\operatorname{P}^{-1}(q,a)$ is the $z$ at which $\\operatorname{P}(a,z) = q$.");
        case BETA_QUANTILE ->
            sayOnce(
                "$\\operatorname{I}^{-1}(q,a,b)$ is the $z$ at which $\\operatorname{I}(z,a,b) = q$.");
        case LAMBERT_PRINCIPAL ->
            sayOnce("$\\operatorname{W}_0$ is the principal branch of Lambert's function.");
        case LAMBERT_LOWER ->
            sayOnce("$\\operatorname{W}_{-1}$ is the lower real branch of Lambert's function.");
        case GIVEN, NORMAL_QUANTILE, BASELINE_QUANTILE -> {}
      }
    }
    Graphs.nodes(shown).stream()
        .flatMap(node -> Functions.find(node.operation()).stream())
        .forEach(function -> sayOnce(function.notation().gloss()));
  }

  private void sayOnce(String sentence) {
    if (!sentence.isEmpty() && said.add(sentence)) {
      text.append(sentence).append('\n');
    }
  }

  private Box left(Quantity quantity) {
    Box function =
        switch (quantity.kind()) {
          case PDF -> Box.of("f(x)", 2);
          case LOGPDF -> Box.of("\\log f(x)", 3.6);
          case CDF -> Box.of("F(x)", 2.2);
          case LOGCDF -> Box.of("\\log F(x)", 3.8);
          case SF -> Box.of("S(x)", 2.1);
          case LOGSF -> Box.of("\\log S(x)", 3.7);
          case HAZARD -> Box.of("h(x)", 2);
          case CUMHAZARD -> Box.of("H(x)", 2.3);
          case QUANTILE -> Box.of("Q(p)", 2.1);
          case LOGLIK -> Box.of("\\ell", 0.5);
        };
    List<Expr> variables = variables(quantity);
    Box partial = Box.of("\\partial ", Box.LETTER);
    Box below = Box.EMPTY;
    for (Expr variable : variables) {
      below = below.then(LatexNames.THIN, partial.then(names.list(List.of(variable))));
    }
    Box order = variables.size() > 1 ? Box.of(Integer.toString(variables.size()), 0.5) : Box.EMPTY;
    return variables.isEmpty()
        ? function
        : partial.withScripts(Box.EMPTY, order).then(function).over(below);
  }

  private Box entry(Quantity quantity) {
    return Box.of("I", 0.5).withScripts(names.list(variables(quantity)), Box.EMPTY);
  }

  private List<Expr> variables(Quantity quantity) {
    return quantity.variables().stream().map(name -> sheet.variable(quantity, name)).toList();
  }
}
