package org.gfamily.internal.algebra.derive;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Map;
import org.gfamily.internal.algebra.quantity.Quantity;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.model.Composition;

/** Keeps parameters apart from the other names of a formula, by writing {@code layer.p}. */
final class ParameterNames {
  private static final ImmutableSet<String> ARGUMENTS = ImmutableSet.of("x", "n", "p");
  private static final ImmutableSet<String> OF_BASELINE = ImmutableSet.of("G", "g", "xi", "zeta");

  private ParameterNames() {}

  /** Returns the variable of each parameter by its name; those of a general baseline come last. */
  static ImmutableMap<String, Expr> variables(Composition model) {
    boolean general = model.innermost().kind() == Layer.Kind.GENERATOR;
    ImmutableMap.Builder<String, Expr> variables = ImmutableMap.builder();
    for (Map.Entry<String, Integer> entry : model.indexByName().entrySet()) {
      String qualified = entry.getKey();
      if (qualified.contains(".")) {
        String own = model.parameters().get(entry.getValue()).name();
        String name = general && OF_BASELINE.contains(own) ? qualified : own;
        variables.put(name, Expr.variable(ARGUMENTS.contains(name) ? qualified : name));
      }
    }
    if (general) {
      GeneralBaseline.PARAMETERS.forEach(variable -> variables.put(variable.name(), variable));
    }
    return variables.buildOrThrow();
  }

  /** Returns the variable behind a name in which a quantity is differentiated. */
  static Expr variable(Composition model, Quantity quantity, String name) {
    if (quantity.isArgument(name)) {
      return quantity.kind().argument();
    }
    ImmutableMap<String, Expr> variables = variables(model);
    Expr variable = variables.get(name);
    return variable != null ? variable : variables.values().asList().get(model.indexOf(name));
  }

  /** Returns the name that the model has for a parameter, unless that would mean the argument. */
  static String canonical(Composition model, Quantity quantity, String name) {
    Expr variable = variable(model, quantity, name);
    return variables(model).entrySet().stream()
        .filter(entry -> entry.getValue().equals(variable) && !quantity.isArgument(entry.getKey()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(variable.name());
  }
}
