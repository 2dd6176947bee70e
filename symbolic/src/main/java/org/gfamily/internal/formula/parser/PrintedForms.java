package org.gfamily.internal.formula.parser;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;

/** Calls as papers print them, each with the formula that it stands for. */
final class PrintedForms {
  private static final ImmutableList<String> ARGUMENTS = ImmutableList.of("a", "b");

  /** By name and number of arguments, which the formulas call a and b. */
  private static final ImmutableTable<String, Integer, String> FORMULAS =
      ImmutableTable.<String, Integer, String>builder()
          .put("ln", 1, "log(a)")
          .put("arcsin", 1, "asin(a)")
          .put("arccos", 1, "acos(a)")
          .put("arctan", 1, "atan(a)")
          .put("arcsinh", 1, "asinh(a)")
          .put("arccosh", 1, "acosh(a)")
          .put("arctanh", 1, "atanh(a)")
          .put("arsinh", 1, "asinh(a)")
          .put("arcosh", 1, "acosh(a)")
          .put("artanh", 1, "atanh(a)")
          .put("psi", 1, "digamma(a)")
          .put("factorial", 1, "gamma(a + 1)")
          .put("Gamma", 1, "gamma(a)")
          .put("Gamma", 2, "gamma(a)*gammaQ(a, b)")
          .put("gamma", 2, "gamma(a)*gammaP(a, b)")
          .put("beta", 2, "gamma(a)*gamma(b)/gamma(a + b)")
          .put("B", 2, "gamma(a)*gamma(b)/gamma(a + b)")
          .buildOrThrow();

  private PrintedForms() {}

  static boolean has(String name) {
    return FORMULAS.containsRow(name);
  }

  /** Returns the numbers of arguments that a name takes here. */
  static Set<Integer> arities(String name) {
    return FORMULAS.row(name).keySet();
  }

  /**
   * Returns what a call stands for, if it is one of these forms.
   *
   * @param parser reads a formula in the given names
   */
  static Optional<Expr> expand(
      String name, List<Expr> args, BiFunction<String, Set<String>, Expr> parser) {
    return Optional.ofNullable(FORMULAS.get(name, args.size()))
        .map(
            formula -> {
              Map<Expr, Expr> bound = new HashMap<>();
              for (int i = 0; i < args.size(); i++) {
                bound.put(Expr.variable(ARGUMENTS.get(i)), args.get(i));
              }
              return Graphs.substitute(parser.apply(formula, Set.copyOf(ARGUMENTS)), bound);
            });
  }
}
