package org.gfamily.internal.algebra.derive;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gfamily.internal.algebra.derive.Abbreviation.Kind;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;

/** The abbreviations made so far, under names that clash with nothing. */
final class Glossary {
  private static final CharMatcher PUNCTUATION = CharMatcher.anyOf(".-");

  private final Set<String> taken = new HashSet<>();
  private final Map<Expr, Abbreviation> entries = new LinkedHashMap<>();
  private final Set<Expr> varying = new HashSet<>(Set.of(Layer.X));
  private final Set<Expr> constants;

  Glossary(Collection<Expr> parameters) {
    constants = new HashSet<>(parameters);
    for (Expr parameter : parameters) {
      taken.add(parameter.name());
      taken.add(parameter.name().substring(parameter.name().indexOf('.') + 1));
    }
  }

  /** Returns a symbol for the first of these letters that is free; then they get numbers. */
  Symbol fresh(String letters) {
    for (int index = 0; ; index++) {
      int round = index / letters.length();
      String letter =
          letters.charAt(index % letters.length()) + (round == 0 ? "" : "" + (round + 1));
      if (taken.add(letter)) {
        return new Symbol(Expr.variable(letter), letter, false, ImmutableList.of());
      }
    }
  }

  Symbol complement(Symbol symbol) {
    return new Symbol(unique(symbol.letter() + "bar"), symbol.letter(), true, ImmutableList.of());
  }

  Symbol partial(Symbol symbol, List<Expr> variables) {
    if (variables.isEmpty()) {
      return symbol;
    }
    StringBuilder name = new StringBuilder(symbol.letter());
    variables.forEach(in -> name.append('_').append(PUNCTUATION.replaceFrom(in.name(), '_')));
    return new Symbol(
        unique(name.toString()), symbol.letter(), false, ImmutableList.copyOf(variables));
  }

  private Expr unique(String wish) {
    return taken.add(wish) ? Expr.variable(wish) : unique(wish + "_");
  }

  /** Records an abbreviation, and returns its variable. */
  Expr define(Symbol symbol, Kind kind, String meaning, Expr... parts) {
    entries.put(
        symbol.variable(), new Abbreviation(symbol, kind, ImmutableList.copyOf(parts), meaning));
    if (kind == Kind.GIVEN || Graphs.nodes(List.of(parts)).stream().anyMatch(varying::contains)) {
      varying.add(symbol.variable());
    } else if (Stream.of(parts).allMatch(part -> constants.containsAll(Graphs.variables(part)))) {
      constants.add(symbol.variable());
    }
    return symbol.variable();
  }

  /** Returns whether a variable depends on nothing but parameters. */
  boolean isConstant(Expr variable) {
    return constants.contains(variable);
  }

  Abbreviation entry(Expr variable) {
    return requireNonNull(entries.get(variable));
  }

  Map<Expr, Abbreviation> entries() {
    return entries;
  }

  /** Returns x and the symbols that depend on it. */
  Set<Expr> varying() {
    return varying;
  }
}
