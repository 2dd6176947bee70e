package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.text.Numbers;

/**
 * That every member of one model is a member of another, as oll(G) is of noll(G). It is found
 * numerically, by {@linkplain Embedding embedding} members with generic parameters, and so holds
 * for users' layers as for built-in ones. A limit at an infinite parameter does not count.
 *
 * @param constraints the simple ones among those that give the smaller model, such as "shape = 1"
 *     and "gamma = delta"
 * @param position where the smaller model lies in the larger
 */
public record Nesting(List<String> constraints, Embedding.Position position) {
  private static final double SAME = 1e-7;

  /** Returns how one model lies within another that has more free parameters, if it does. */
  public static Optional<Nesting> of(Problem smaller, Problem larger) {
    if (smaller.space().dimension() >= larger.space().dimension()) {
      return Optional.empty();
    }
    return embedding(smaller, larger, 0)
        .flatMap(
            first ->
                embedding(smaller, larger, 1)
                    .map(
                        second ->
                            new Nesting(
                                constraints(larger, first.values(), second.values()),
                                first.position())));
  }

  private static Optional<Embedding> embedding(Problem smaller, Problem larger, int variant) {
    return Embedding.of(smaller.model(), smaller.genericValues(variant), larger);
  }

  private static List<String> constraints(Problem larger, double[] first, double[] second) {
    List<String> constraints = new ArrayList<>();
    int[] free = larger.space().free();
    for (int i : free) {
      if (isSame(first[i], second[i])) {
        double value = Math.abs(first[i]) < SAME ? 0 : first[i];
        constraints.add(name(larger, i) + " = " + Numbers.rounded(value, 6));
        continue;
      }
      for (int j : free) {
        if (j > i && isSame(first[i], first[j]) && isSame(second[i], second[j])) {
          constraints.add(name(larger, i) + " = " + name(larger, j));
          break;
        }
      }
    }
    return constraints;
  }

  private static boolean isSame(double a, double b) {
    return Math.abs(a - b) < SAME * (1 + Math.abs(a));
  }

  private static String name(Problem problem, int parameter) {
    return problem.model().parameters().get(parameter).name();
  }
}
