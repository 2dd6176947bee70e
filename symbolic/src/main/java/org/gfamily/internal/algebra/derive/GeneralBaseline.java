package org.gfamily.internal.algebra.derive;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gfamily.internal.algebra.derive.Abbreviation.Kind;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;

/**
 * The symbols of a baseline that is left open: its cdf G, its density g, and their derivatives in x
 * and in two of its parameters, xi and zeta.
 */
final class GeneralBaseline {
  static final ImmutableList<Expr> PARAMETERS =
      ImmutableList.of(Expr.variable("xi"), Expr.variable("zeta"));

  private final Glossary glossary;
  private final Symbol cdf;
  private final Symbol density;
  private final Symbol survival;
  private final Map<List<Object>, Expr> partials = new HashMap<>();

  GeneralBaseline(Glossary glossary) {
    this.glossary = glossary;
    cdf = glossary.fresh("G");
    density = glossary.fresh("g");
    survival = glossary.complement(cdf);
    glossary.define(cdf, Kind.GIVEN, "the cdf of the baseline");
    glossary.define(density, Kind.GIVEN, "the density of the baseline");
    glossary.define(survival, Kind.FORMULA, "", Expr.ONE.minus(cdf.variable()));
  }

  Expr cdf() {
    return cdf.variable();
  }

  Expr survival() {
    return survival.variable();
  }

  Expr density() {
    return density.variable();
  }

  /** Returns the derivative of any variable: 0 unless both belong to the baseline. */
  Expr derivative(Expr variable, Expr in) {
    if (!in.equals(Layer.X) && !PARAMETERS.contains(in)) {
      return Expr.ZERO;
    }
    if (variable.equals(survival())) {
      return derivative(cdf(), in).negate();
    }
    return Optional.ofNullable(glossary.entries().get(variable))
        .filter(entry -> entry.kind() == Kind.GIVEN)
        .map(entry -> raised(entry.symbol(), in))
        .orElse(Expr.ZERO);
  }

  private Expr raised(Symbol symbol, Expr in) {
    List<Expr> variables = new ArrayList<>(symbol.partials());
    variables.add(in);
    variables.sort(Comparator.comparing(Expr::name));
    Symbol root =
        symbol.letter().equals(cdf.letter()) && !variables.remove(Layer.X) ? cdf : density;
    return variables.isEmpty()
        ? root.variable()
        : partials.computeIfAbsent(
            List.of(root, variables),
            key -> glossary.define(glossary.partial(root, variables), Kind.GIVEN, ""));
  }
}
