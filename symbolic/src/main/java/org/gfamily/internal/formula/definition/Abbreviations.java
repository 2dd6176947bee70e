package org.gfamily.internal.formula.definition;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.parser.FormulaParser;

/** A {@code [let]} table. Its entries may use each other, and hide other names. */
public final class Abbreviations {
  /** The most entries in one table. */
  public static final int MAX_ENTRIES = 2000;

  private final TomlFile table;
  private final Set<String> names;
  private final BiFunction<String, Set<String>, Expr> parser;
  private final Map<Expr, Expr> typed = new LinkedHashMap<>();
  private final Map<Expr, Expr> expanded = new HashMap<>();

  /**
   * Reads a table.
   *
   * @param variables the names that its formulas may use, besides its own
   * @param parser {@link FormulaParser#parse} or {@link FormulaParser#parseWithSums}
   */
  public Abbreviations(
      TomlFile table, Set<String> variables, BiFunction<String, Set<String>, Expr> parser) {
    this.table = table;
    this.parser = parser;
    List<String> keys = table.keys();
    if (keys.size() > MAX_ENTRIES) {
      throw table.error("more abbreviations than the limit of " + MAX_ENTRIES);
    }
    names = Sets.union(variables, new LinkedHashSet<>(keys)).immutableCopy();
    for (String key : keys) {
      if (!FormulaParser.isName(key)) {
        throw table.error(key, "a name is a letter, then letters, digits or '_'");
      }
      String text = table.string(key);
      typed.put(Expr.variable(key), table.at(key, () -> parser.apply(text, names)));
    }
    typed.keySet().forEach(name -> resolve(name, new LinkedHashSet<>()));
  }

  /** Returns the entries as typed, in terms of each other. */
  public ImmutableMap<Expr, Expr> typed() {
    return ImmutableMap.copyOf(typed);
  }

  /** Parses a formula that may use the abbreviations, and leaves them in it as variables. */
  public Expr parse(String formula) {
    return parser.apply(formula, names);
  }

  /** Writes out the abbreviations in a formula. */
  public Expr expand(Expr formula) {
    Expr result = Graphs.substitute(formula, expanded);
    if (result.treeSize() > FormulaParser.MAX_SIZE || result.depth() > FormulaParser.MAX_DEPTH) {
      throw new InvalidInputException(
          "with its abbreviations written out, the formula passes the limit of "
              + FormulaParser.MAX_SIZE
              + " operations or "
              + FormulaParser.MAX_DEPTH
              + " levels");
    }
    return result;
  }

  private void resolve(Expr name, Set<String> open) {
    Expr formula = typed.get(name);
    if (formula == null || expanded.containsKey(name)) {
      return;
    }
    if (!open.add(name.name())) {
      throw table.error(
          name.name(),
          "the abbreviations are circular: " + String.join(" -> ", open) + " -> " + name.name());
    }
    if (open.size() > FormulaParser.MAX_DEPTH) {
      throw table.error(
          name.name(),
          "abbreviations are chained deeper than the limit of " + FormulaParser.MAX_DEPTH);
    }
    Graphs.variables(formula).forEach(used -> resolve(used, open));
    open.remove(name.name());
    expanded.put(name, table.at(name.name(), () -> expand(formula)));
  }
}
