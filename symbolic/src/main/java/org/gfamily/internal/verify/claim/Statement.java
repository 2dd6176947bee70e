package org.gfamily.internal.verify.claim;

import com.google.common.collect.ImmutableMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gfamily.internal.algebra.quantity.Quantity;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.model.Composition;

/**
 * A formula that is said to be a quantity of a model.
 *
 * @param model the model; a parameter whose name is hidden by p, n or an abbreviation is called
 *     {@code layer.name}
 * @param formula the formula with its abbreviations written out, in the model's variables
 * @param abbreviations what each of the author's abbreviations stands for, written out
 */
public record Statement(
    Composition model, Quantity quantity, Expr formula, ImmutableMap<Expr, Expr> abbreviations) {

  /** Returns the statement that another formula is this quantity. */
  public Statement withFormula(Expr other) {
    return new Statement(model, quantity, other, abbreviations);
  }

  /** Returns whether the formula is in n and sums over a sample. */
  public boolean isAboutSample() {
    return quantity.kind() == Quantity.Kind.LOGLIK;
  }

  /** Returns whether the formula is in p. */
  public boolean isAboutQuantile() {
    return quantity.kind() == Quantity.Kind.QUANTILE;
  }

  /** Returns what the abbreviations stand for that suit this model and this quantity. */
  public List<Expr> usableAbbreviations() {
    Set<Expr> allowed = new HashSet<>(model.variables());
    allowed.add(quantity.kind().argument());
    if (isAboutSample()) {
      allowed.add(Layer.X);
    }
    Set<Expr> unusable = new HashSet<>();
    for (Expr node : Graphs.nodes(abbreviations.values())) {
      if ((node.op() == Op.VARIABLE && !allowed.contains(node))
          || (node.op() == Op.SUM && !isAboutSample())
          || node.args().stream().anyMatch(unusable::contains)) {
        unusable.add(node);
      }
    }
    return abbreviations.values().stream().filter(value -> !unusable.contains(value)).toList();
  }

  /** Returns an expression as its author would write it, with the abbreviations put back. */
  public Expr abbreviated(Expr expr) {
    Map<Expr, Expr> names = new HashMap<>();
    abbreviations.forEach(
        (name, value) -> {
          if (!value.isNumber()) {
            names.putIfAbsent(value, name);
          }
        });
    return Graphs.substituteAndSimplify(expr, names);
  }
}
