package org.gfamily.internal.algebra.derive;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.gfamily.internal.algebra.derive.Abbreviation.Kind;
import org.gfamily.internal.algebra.tidy.Terms;
import org.gfamily.internal.formula.graph.Expr;

/**
 * The derivatives of a sum of one term from each layer, such as the log density. The terms of all
 * layers outside a cdf t are a function of t. Its slope gets a symbol, A, so that the derivative in
 * an inner parameter is the inner layer's own term plus A times the derivative of t.
 *
 * <p>Higher orders follow the formula of Faà di Bruno (1855).
 */
final class ChainRule {
  private static final String LETTERS = "ABC";

  /** A slope as short as (a - 1)/t is clearer than a symbol for it. */
  private static final int LONGEST_UNNAMED = 6;

  private final DerivedLayers levels;
  private final String subject;
  private final BiFunction<DerivedLayer, List<Expr>, Terms> ownTerm;
  private final Map<Integer, Symbol> slopes = new HashMap<>();
  private final Map<List<Expr>, Terms> named = new HashMap<>();

  /**
   * Prepares for one function.
   *
   * @param subject what it is, in words
   * @param ownTerm a derivative of a level's term in that level's variables
   */
  ChainRule(
      DerivedLayers levels, String subject, BiFunction<DerivedLayer, List<Expr>, Terms> ownTerm) {
    this.levels = levels;
    this.subject = subject;
    this.ownTerm = ownTerm;
  }

  /** Returns the derivative in x and parameters, which come in this order; for none, the sum. */
  Terms derivative(List<Expr> variables) {
    return derivativeFrom(0, variables);
  }

  /** Faà di Bruno's formula, for the terms from one level outward. */
  private Terms derivativeFrom(int index, List<Expr> variables) {
    DerivedLayer level = levels.list().get(index);
    List<Expr> own = variables.stream().filter(level::owns).toList();
    List<Expr> outer = variables.stream().filter(variable -> !level.owns(variable)).toList();
    Terms total = outer.isEmpty() ? levels.inSymbols(level, ownTerm.apply(level, own)) : Terms.ZERO;
    if (level.output().isEmpty()) {
      return total;
    }
    if (own.isEmpty()) {
      return total.plus(derivativeFrom(index + 1, outer));
    }
    for (List<List<Expr>> partition : partitions(own)) {
      Terms product = slope(index + 1, partition.size(), outer);
      for (List<Expr> block : partition) {
        if (!product.isZero()) {
          product = levels.algebra.times(product, levels.namedCdfPartial(level, block));
        }
      }
      total = total.plus(product);
    }
    return total;
  }

  /** Returns a derivative of the terms from a level outward, in its input and in parameters. */
  private Terms slope(int index, int order, List<Expr> parameters) {
    Expr input = levels.list().get(index).input();
    List<Expr> variables = new ArrayList<>(Collections.nCopies(order, input));
    variables.addAll(parameters);
    Terms slope = named.get(variables);
    if (slope == null) {
      slope = levels.factoring.grouped(derivativeFrom(index, variables));
      // The derivatives of a slope that has no symbol get none either.
      boolean first = variables.size() == 1;
      if (isLong(slope) && (first || isLong(derivativeFrom(index, List.of(input))))) {
        slope = levels.algebra.read(define(index, variables, slope));
      }
      named.put(variables, slope);
    }
    return slope;
  }

  private boolean isLong(Terms slope) {
    return levels.algebra.size(slope) > LONGEST_UNNAMED;
  }

  private Expr define(int index, List<Expr> variables, Terms formula) {
    Symbol first = slopes.computeIfAbsent(index, key -> levels.glossary.fresh(LETTERS));
    String input = levels.glossary.entry(variables.get(0)).meaning();
    return levels.glossary.define(
        levels.glossary.partial(first, variables.subList(1, variables.size())),
        Kind.FORMULA,
        variables.size() > 1 ? "" : "the derivative of " + subject + " in " + input,
        levels.algebra.write(formula));
  }

  /** Returns all ways to split the variables into blocks, each in the order of the list. */
  static List<List<List<Expr>>> partitions(List<Expr> variables) {
    if (variables.isEmpty()) {
      return List.of(List.of());
    }
    Expr last = variables.get(variables.size() - 1);
    List<List<List<Expr>>> all = new ArrayList<>();
    for (List<List<Expr>> shorter : partitions(variables.subList(0, variables.size() - 1))) {
      for (int place = shorter.size(); place >= 0; place--) {
        List<List<Expr>> partition = new ArrayList<>(shorter);
        List<Expr> block = place < shorter.size() ? partition.remove(place) : List.of();
        partition.add(place, ImmutableList.<Expr>builder().addAll(block).add(last).build());
        all.add(partition);
      }
    }
    return all;
  }
}
