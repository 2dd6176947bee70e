package org.gfamily.internal.algebra.derive;

import static java.util.Comparator.comparingDouble;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.gfamily.internal.algebra.derive.Abbreviation.Kind;
import org.gfamily.internal.algebra.quantity.Quantity;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;

/** Names the parts of formulas that recur, and those that would make a term too long for a line. */
final class Abbreviator {
  // Sizes count operations and operands: (x/theta)^lambda has 5.
  private static final int SMALLEST_NAMED = 5;
  private static final int SMALLEST_NAMED_CONSTANT = 7;
  private static final int LEAST_SAVING = 5;
  private static final int LARGEST_EXPONENT = 9;
  private static final int LARGEST_TERM = 44;

  private static final String PROVISIONAL = "?";

  private final Glossary glossary;
  private final Map<Quantity, Expr> formulas;

  private Abbreviator(Glossary glossary, Map<Quantity, Expr> formulas) {
    this.glossary = glossary;
    this.formulas = formulas;
  }

  /** Shortens the formulas and the glossary's entries in place, and adds to the glossary. */
  static void shorten(Glossary glossary, Map<Quantity, Expr> formulas) {
    glossary
        .entries()
        .values()
        .retainAll(new HashSet<>(FormulaSheet.neededBy(formulas.values(), glossary.entries())));
    Abbreviator abbreviator = new Abbreviator(glossary, formulas);
    for (List<Expr> next = abbreviator.next(); !next.isEmpty(); next = abbreviator.next()) {
      abbreviator.name(next);
    }
    abbreviator.letter();
  }

  /** Returns the parts that deserve a name most, of which none lies within another. */
  private List<Expr> next() {
    List<Expr> roots = new ArrayList<>(formulas.values());
    glossary.entries().values().forEach(entry -> roots.addAll(entry.parts()));
    ImmutableList<Expr> nodes = Graphs.nodes(roots);
    Set<Expr> units = units(nodes);
    Map<Expr, Double> uses = new HashMap<>();
    roots.forEach(root -> uses.merge(root, 1.0, Double::sum));
    for (Expr node : nodes.reverse()) {
      node.args().forEach(arg -> uses.merge(arg, uses.getOrDefault(node, 0.0), Double::sum));
    }
    ToDoubleFunction<Expr> saving =
        unit -> (uses.getOrDefault(unit, 0.0) - 1) * (unit.treeSize() - SMALLEST_NAMED + 1);
    List<Expr> recurring =
        units.stream()
            .filter(unit -> saving.applyAsDouble(unit) >= LEAST_SAVING)
            .filter(unit -> unit.treeSize() >= SMALLEST_NAMED_CONSTANT || !isConstant(unit))
            .sorted(comparingDouble(saving).reversed())
            .toList();
    return apart(recurring.isEmpty() ? partsOfLongTerms(nodes, units) : recurring);
  }

  /** Keeps the parts that neither hold an earlier one nor lie within it. */
  private static List<Expr> apart(List<Expr> parts) {
    List<Expr> kept = new ArrayList<>();
    Set<Expr> earlier = new HashSet<>();
    Set<Expr> within = new HashSet<>();
    for (Expr part : parts) {
      if (!within.contains(part)) {
        List<Expr> inside = Graphs.nodes(List.of(part));
        if (inside.stream().noneMatch(earlier::contains)) {
          kept.add(part);
        }
        within.addAll(inside);
      }
      earlier.add(part);
    }
    return kept;
  }

  /** Returns the brackets, calls and powers of products that lie inside a formula. */
  private static Set<Expr> units(List<Expr> nodes) {
    Set<Expr> overSample = new HashSet<>();
    Set<Expr> units = new LinkedHashSet<>();
    for (Expr node : nodes) {
      if (node.op() == Op.SUM
          || node.equals(Quantity.N)
          || node.args().stream().anyMatch(overSample::contains)) {
        overSample.add(node);
      }
      for (Expr arg : node.args()) {
        if (arg.treeSize() >= SMALLEST_NAMED
            && !overSample.contains(arg)
            && standsAlone(arg, node)) {
          units.add(arg);
        }
      }
    }
    return units;
  }

  private static boolean standsAlone(Expr part, Expr parent) {
    if (parent.op() == Op.POWER && !part.equals(parent.arg(0))) {
      return part.treeSize() > LARGEST_EXPONENT;
    }
    return switch (part.op()) {
      case ADD, SUBTRACT -> !isSum(parent);
      case MULTIPLY, DIVIDE, NEGATE ->
          parent.op() == Op.POWER || (isCall(parent) && parent.op() != Op.SUM);
      case POWER -> !part.arg(1).isNumber() && isProduct(part.arg(0));
      case LOG -> false;
      default -> true;
    };
  }

  private static List<Expr> partsOfLongTerms(List<Expr> nodes, Set<Expr> units) {
    return nodes.stream()
        .filter(node -> !isSum(node) && node.treeSize() > LARGEST_TERM)
        .flatMap(
            term ->
                Graphs.nodes(term.args()).stream()
                    .filter(units::contains)
                    .max(comparingDouble(Expr::treeSize))
                    .stream())
        .toList();
  }

  private void name(List<Expr> parts) {
    Map<Expr, Expr> existing = new HashMap<>();
    glossary.entries().values().stream()
        .filter(entry -> entry.kind() == Kind.FORMULA)
        .forEach(entry -> existing.putIfAbsent(entry.parts().get(0), entry.variable()));
    Map<Expr, Expr> names = new HashMap<>();
    for (Expr part : parts) {
      names.put(
          part,
          existing.computeIfAbsent(
              part, key -> glossary.define(glossary.fresh(PROVISIONAL), Kind.FORMULA, "", part)));
    }
    replace(names);
  }

  /** Gives the new abbreviations their letters, in the order in which a reader meets them. */
  private void letter() {
    Map<Expr, Expr> names = new HashMap<>();
    for (Expr formula : formulas.values()) {
      for (Abbreviation met : FormulaSheet.neededBy(List.of(formula), glossary.entries())) {
        if (met.symbol().letter().startsWith(PROVISIONAL)) {
          Expr part = met.parts().get(0);
          names.computeIfAbsent(
              met.variable(),
              key -> glossary.define(glossary.fresh(letters(part)), Kind.FORMULA, "", part));
        }
      }
    }
    glossary.entries().keySet().removeAll(names.keySet());
    replace(names);
  }

  private void replace(Map<Expr, Expr> names) {
    Map<Expr, Expr> replaced = new HashMap<>(names);
    UnaryOperator<Expr> replace =
        formula ->
            Graphs.fold(
                formula,
                replaced,
                (node, args) -> args.equals(node.args()) ? node : Expr.of(node.operation(), args));
    formulas.replaceAll((quantity, formula) -> replace.apply(formula));
    glossary
        .entries()
        .replaceAll(
            (name, entry) ->
                entry.parts().stream().map(names::get).anyMatch(name::equals)
                    ? entry
                    : entry.withParts(replace));
  }

  private String letters(Expr part) {
    if (isConstant(part)) {
      return "ckm";
    }
    return isSum(part) ? "DEKLMRVW" : "zysr";
  }

  private boolean isConstant(Expr part) {
    return Graphs.variables(part).stream().allMatch(glossary::isConstant);
  }

  private static boolean isSum(Expr node) {
    return node.op() == Op.ADD || node.op() == Op.SUBTRACT;
  }

  private static boolean isProduct(Expr node) {
    return node.op() == Op.MULTIPLY || node.op() == Op.DIVIDE || node.op() == Op.NEGATE;
  }

  private static boolean isCall(Expr node) {
    return Functions.find(node.operation()).isPresent();
  }
}
