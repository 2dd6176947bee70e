package org.gfamily.internal.formula.graph;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Walks over expression graphs that visit a shared node once, and never recurse. */
public final class Graphs {
  private Graphs() {}

  /** Returns the distinct nodes under the roots, each after its arguments. */
  public static ImmutableList<Expr> nodes(Collection<Expr> roots) {
    return nodes(roots, node -> false);
  }

  private static ImmutableList<Expr> nodes(Collection<Expr> roots, Predicate<Expr> skipped) {
    Set<Expr> done = new LinkedHashSet<>();
    Deque<Expr> pending = new ArrayDeque<>();
    for (Expr root : roots) {
      if (!skipped.test(root)) {
        pending.push(root);
      }
      while (!pending.isEmpty()) {
        Expr node = pending.getFirst();
        int waiting = pending.size();
        for (Expr arg : node.args().reverse()) {
          if (!done.contains(arg) && !skipped.test(arg)) {
            pending.push(arg);
          }
        }
        if (pending.size() == waiting) {
          done.add(pending.pop());
        }
      }
    }
    return ImmutableList.copyOf(done);
  }

  /**
   * Computes a value for each node from those of its arguments, and returns the root's.
   *
   * @param known values of nodes that need no visit; receives the new ones
   */
  public static <T> T fold(Expr root, Map<Expr, T> known, BiFunction<Expr, List<T>, T> rule) {
    T found = known.get(root);
    if (found != null) {
      return found;
    }
    for (Expr node : nodes(List.of(root), known::containsKey)) {
      List<T> args = new ArrayList<>(node.args().size());
      for (Expr arg : node.args()) {
        args.add(requireNonNull(known.get(arg)));
      }
      known.put(node, rule.apply(node, args));
    }
    return requireNonNull(known.get(root));
  }

  /** Replaces subexpressions, all at once, and leaves everything else as it was typed. */
  public static Expr substitute(Expr root, Map<Expr, Expr> replacements) {
    return fold(
        root,
        new HashMap<>(replacements),
        (node, args) -> args.isEmpty() ? node : Expr.of(node.operation(), args));
  }

  /** Replaces subexpressions, all at once, and simplifies as {@link Expr#withArgs} does. */
  public static Expr substituteAndSimplify(Expr root, Map<Expr, Expr> replacements) {
    return fold(root, new HashMap<>(replacements), Expr::withArgs);
  }

  /** Returns the variables of an expression, from left to right. */
  public static ImmutableSet<Expr> variables(Expr root) {
    return nodes(List.of(root)).stream()
        .filter(node -> node.op() == Op.VARIABLE)
        .collect(ImmutableSet.toImmutableSet());
  }

  /** Returns whether {@code part} occurs in {@code root}. */
  public static boolean contains(Expr root, Expr part) {
    return nodes(List.of(root)).contains(part);
  }
}
