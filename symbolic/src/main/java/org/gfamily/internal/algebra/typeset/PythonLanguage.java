package org.gfamily.internal.algebra.typeset;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.gfamily.internal.algebra.derive.Abbreviation;
import org.gfamily.internal.formula.function.Notation;

/** Python with NumPy, and with SciPy where a formula has a special function. */
public final class PythonLanguage implements Language {
  private static final ImmutableSet<String> RESERVED =
      ImmutableSet.of(
          "False",
          "None",
          "True",
          "and",
          "as",
          "assert",
          "async",
          "await",
          "break",
          "class",
          "continue",
          "def",
          "del",
          "elif",
          "else",
          "except",
          "finally",
          "for",
          "from",
          "global",
          "if",
          "import",
          "in",
          "is",
          "lambda",
          "nonlocal",
          "not",
          "or",
          "pass",
          "raise",
          "return",
          "try",
          "while",
          "with",
          "yield",
          "np",
          "special",
          "stats",
          "float",
          "hessian");

  @Override
  public boolean isReserved(String name) {
    return RESERVED.contains(name);
  }

  @Override
  public String functionName(String model, String quantity) {
    return quantity;
  }

  @Override
  public String pi() {
    return "np.pi";
  }

  @Override
  public String sum(String array) {
    return "np.sum(" + array + ")";
  }

  @Override
  public String pattern(Notation function) {
    return function.python();
  }

  @Override
  public String pattern(Abbreviation.Kind inverse) {
    return switch (inverse) {
      case GAMMA_QUANTILE -> "special.gammaincinv(%2$s, %1$s)";
      case BETA_QUANTILE -> "special.betaincinv(%2$s, %3$s, %1$s)";
      case LAMBERT_PRINCIPAL -> "special.lambertw(%s, 0).real";
      case LAMBERT_LOWER -> "special.lambertw(%s, -1).real";
      default -> "special.ndtri(%s)";
    };
  }

  @Override
  public String prelude(String code) {
    return "\nimport numpy as np\n"
        + (code.contains("special.") ? "from scipy import special\n" : "")
        + (code.contains("stats.") ? "from scipy import stats\n" : "");
  }

  @Override
  public String function(
      String name, List<String> arguments, String comment, List<String> statements) {
    return ("\n\ndef " + name + "(" + String.join(", ", arguments) + "):\n")
        + ("\"\"\"" + comment + "\"\"\"\n" + String.join("\n", statements)).indent(4);
  }

  @Override
  public String assignment(String variable, String formula) {
    return variable + " = " + broken(formula);
  }

  private static String broken(String formula) {
    List<String> lines =
        Lines.ofFormula(formula).stream().map(line -> line.replace("^", "**")).toList();
    return lines.size() == 1 ? lines.get(0) : "(\n" + String.join("\n", lines).indent(4) + ")";
  }

  @Override
  public List<String> asArray(String argument) {
    return List.of(argument + " = np.asarray(" + argument + ", dtype=float)");
  }

  @Override
  public String length(String array) {
    return array + ".size";
  }

  @Override
  public List<String> result(String formula) {
    return List.of("return " + broken(formula));
  }

  @Override
  public List<String> vector(List<String> names, List<String> formulas) {
    List<String> statements = new ArrayList<>(List.of("return np.array(["));
    formulas.forEach(formula -> statements.add((broken(formula) + ",").indent(4).stripTrailing()));
    statements.add("])");
    return statements;
  }

  @Override
  public List<String> negatedMatrix(List<String> names, List<String> formulas) {
    List<String> statements = new ArrayList<>();
    statements.add("hessian = np.empty((" + names.size() + ", " + names.size() + "))");
    Iterator<String> entries = formulas.iterator();
    for (int row = 0; row < names.size(); row++) {
      for (int column = row; column < names.size(); column++) {
        String mirror = row == column ? "" : "hessian[" + column + ", " + row + "] = ";
        statements.add(assignment(mirror + "hessian[" + row + ", " + column + "]", entries.next()));
      }
    }
    statements.add("return -hessian");
    return statements;
  }
}
