package org.gfamily.internal.algebra.typeset;

import com.google.common.base.CharMatcher;
import java.util.List;
import org.gfamily.internal.algebra.derive.Abbreviation;
import org.gfamily.internal.algebra.derive.FormulaSheet;
import org.gfamily.internal.algebra.quantity.Quantity;
import org.gfamily.internal.formula.definition.Definitions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;

/** Writes formulas as a claims file that stands on its own. */
public final class ClaimsFile {
  private ClaimsFile() {}

  /** Returns the file; formulas beyond its syntax are named in comments. */
  public static String write(FormulaSheet all) {
    FormulaSheet sheet = all.inClaimsSyntax();
    List<Abbreviation> abbreviations = sheet.neededBy(sheet.formulas().values());
    StringBuilder text = new StringBuilder(heading(sheet, abbreviations));
    text.append("model = \"").append(sheet.model().name()).append("\"\n");
    String definitions =
        Definitions.write(
            sheet.model().layers().stream().filter(layer -> !layer.builtIn()).distinct());
    if (!definitions.isEmpty()) {
      text.append('\n').append(definitions.strip()).append('\n');
    }
    List<Abbreviation> written =
        abbreviations.stream().filter(entry -> entry.kind() == Abbreviation.Kind.FORMULA).toList();
    text.append(written.isEmpty() ? "" : "\n[let]\n");
    written.forEach(abbreviation -> text.append(let(abbreviation)));
    sheet.formulas().forEach((quantity, formula) -> text.append(claim(quantity, formula)));
    Remarks.omissions(sheet).forEach(sentence -> text.append('\n').append(Lines.comment(sentence)));
    return text.append(quantileInWords(all, sheet)).toString();
  }

  /** Shows in comments a quantile function that needs an inverse cdf or Lambert's W. */
  private static String quantileInWords(FormulaSheet all, FormulaSheet claims) {
    Quantity quantile = Quantity.of(Quantity.Kind.QUANTILE);
    Expr formula = all.formulas().get(quantile);
    if (formula == null || claims.formulas().containsKey(quantile)) {
      return "";
    }
    StringBuilder text = new StringBuilder();
    for (Abbreviation step : all.neededBy(List.of(formula))) {
      List<Expr> parts = step.parts();
      Expr name = step.variable();
      String left =
          switch (step.kind()) {
            case NORMAL_QUANTILE -> Expr.of(Op.NORMAL_CDF, name).toString();
            case GAMMA_QUANTILE -> Expr.of(Op.GAMMA_P, parts.get(1), name).toString();
            case BETA_QUANTILE -> Expr.of(Op.BETA_I, name, parts.get(1), parts.get(2)).toString();
            case LAMBERT_PRINCIPAL -> name + " >= -1 and " + name.times(name.exp());
            case LAMBERT_LOWER -> name + " <= -1 and " + name.times(name.exp());
            case BASELINE_QUANTILE -> "G(" + name + ")";
            case FORMULA, GIVEN, UNWRITTEN -> name.toString();
          };
      text.append("#   ").append(left).append(" = ").append(parts.get(0)).append('\n');
    }
    return "# The quantile is " + formula + ", where\n" + text;
  }

  private static String heading(FormulaSheet sheet, List<Abbreviation> abbreviations) {
    String heading =
        Lines.comment("Formulas of " + sheet.model().name() + ". " + Remarks.domain(sheet));
    if (sheet.isGeneral()) {
      heading += Lines.comment("Claims can be verified only over a named baseline.");
    }
    if (abbreviations.stream().anyMatch(entry -> !entry.symbol().partials().isEmpty())) {
      heading += Lines.comment("A name such as t_a_b is the partial derivative of t in a and b.");
    }
    if (sheet.formulas().keySet().stream().anyMatch(ClaimsFile::isHessianEntry)) {
      heading += Lines.comment("The observed information is minus d(loglik, a, b).");
    }
    return heading;
  }

  private static boolean isHessianEntry(Quantity quantity) {
    return quantity.kind() == Quantity.Kind.LOGLIK && quantity.variables().size() == 2;
  }

  private static String let(Abbreviation abbreviation) {
    String name = abbreviation.variable().name();
    return (CharMatcher.ascii().matchesAllOf(name) ? name : '"' + name + '"')
        + " = "
        + quoted(abbreviation.parts().get(0))
        + (abbreviation.meaning().isEmpty() ? "" : "  # " + abbreviation.meaning())
        + "\n";
  }

  private static String claim(Quantity quantity, Expr formula) {
    String parameters = String.join(", ", quantity.variables());
    String name =
        isHessianEntry(quantity)
            ? "Hessian " + parameters
            : quantity.kind() == Quantity.Kind.LOGLIK && quantity.variables().size() == 1
                ? "score " + parameters
                : quantity.toString();
    return "\n[[claim]]\nname = \""
        + name
        + "\"\nof = \""
        + quantity
        + "\"\nformula = "
        + quoted(formula)
        + "\n";
  }

  private static String quoted(Expr formula) {
    List<String> lines = Lines.ofFormula(formula.toString());
    String quote = lines.size() == 1 ? "\"" : "\"\"\"";
    return quote + String.join("\n  ", lines) + quote;
  }
}
