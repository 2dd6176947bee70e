package org.gfamily.internal.algebra.typeset;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.gfamily.internal.algebra.derive.Abbreviation;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.function.Notation;

/** Base R. A variable may share its name with a function, as gamma and beta do. */
public final class RLanguage implements Language {
  private static final ImmutableSet<String> RESERVED =
      ImmutableSet.of(
          "if",
          "else",
          "repeat",
          "while",
          "function",
          "for",
          "in",
          "next",
          "break",
          "TRUE",
          "FALSE",
          "NULL",
          "Inf",
          "NaN",
          "NA",
          "NA_integer_",
          "NA_real_",
          "NA_character_",
          "NA_complex_",
          "pi",
          "hessian",
          "recursive");

  /** Each start is on the side of the root from which the steps stay on its branch. */
  private static final String LAMBERT_W =
      """

      # Lambert's W on the branch 0 or -1, by Newton's method on w + log(w/z) = 0.
      lambert_w <- function(z, branch) {
        u <- pmax(0, -1 - log(abs(z)))
        w <- if (branch == -1) -1 - sqrt(2*u) - u else
          ifelse(z < 0, -exp(-u)/(1 + sqrt(-expm1(-u))), log1p(abs(z)))
        for (step in 1:10) w <- ifelse(w == -1 | z == 0, w, w/(1 + w)*(1 + log(z/w)))
        w
      }
      """;

  @Override
  public boolean isReserved(String name) {
    return RESERVED.contains(name);
  }

  /** Without the model's name, pdf and quantile would mask R's own. */
  @Override
  public String functionName(String model, String quantity) {
    return model + "_" + quantity;
  }

  @Override
  public String pi() {
    return "pi";
  }

  @Override
  public String sum(String array) {
    return "sum(" + array + ")";
  }

  @Override
  public String pattern(Notation function) {
    return function.r();
  }

  @Override
  public String pattern(Abbreviation.Kind inverse) {
    return switch (inverse) {
      case GAMMA_QUANTILE -> "qgamma(%s, %s)";
      case BETA_QUANTILE -> "qbeta(%s, %s, %s)";
      case LAMBERT_PRINCIPAL -> "lambert_w(%s, 0)";
      case LAMBERT_LOWER -> "lambert_w(%s, -1)";
      default -> "qnorm(%s)";
    };
  }

  @Override
  public String prelude(String code) {
    return Functions.byName().values().stream()
            .filter(
                function ->
                    !function.notation().rHelper().isEmpty()
                        && code.contains(function.symbol() + "("))
            .map(function -> "\n" + function.notation().rHelper() + "\n")
            .collect(joining())
        + (code.contains("lambert_w(") ? LAMBERT_W : "");
  }

  @Override
  public String function(
      String name, List<String> arguments, String comment, List<String> statements) {
    return "\n"
        + Lines.comment(comment)
        + (name + " <- function(" + String.join(", ", arguments) + ") {\n")
        + String.join("\n", statements).indent(2)
        + "}\n";
  }

  @Override
  public String assignment(String variable, String formula) {
    return variable + " <- " + broken(formula);
  }

  private static String broken(String formula) {
    return String.join("\n  ", Lines.ofFormula(formula));
  }

  @Override
  public List<String> asArray(String argument) {
    return List.of();
  }

  @Override
  public String length(String array) {
    return "length(" + array + ")";
  }

  @Override
  public List<String> result(String formula) {
    return List.of(broken(formula));
  }

  @Override
  public List<String> vector(List<String> names, List<String> formulas) {
    return List.of(
        "setNames(c(",
        formulas.stream().map(RLanguage::broken).collect(joining(",\n")).indent(2)
            + "), "
            + strings(names)
            + ")");
  }

  @Override
  public List<String> negatedMatrix(List<String> names, List<String> formulas) {
    List<String> statements = new ArrayList<>();
    statements.add("hessian <- diag(" + names.size() + ")");
    statements.add("rownames(hessian) <- colnames(hessian) <- " + strings(names));
    Iterator<String> entries = formulas.iterator();
    for (int row = 1; row <= names.size(); row++) {
      for (int column = row; column <= names.size(); column++) {
        String mirror = row == column ? "" : "hessian[" + column + ", " + row + "] <- ";
        statements.add(assignment(mirror + "hessian[" + row + ", " + column + "]", entries.next()));
      }
    }
    statements.add("-hessian");
    return statements;
  }

  private static String strings(List<String> names) {
    return names.stream().collect(joining("\", \"", "c(\"", "\")"));
  }
}
