package org.gfamily.internal.objective;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The rows that share a term, by column, each with a weight. Filled once, then only read. */
final class TermRows {
  private final ObjectiveTerm term;
  private double[] xs;
  private double[] ys;
  private double[] weights;
  private int rows;

  TermRows(ObjectiveTerm term, int expectedRows) {
    this.term = term;
    xs = new double[expectedRows];
    ys = new double[term.columns().size() > 1 ? expectedRows : 0];
    weights = new double[expectedRows];
  }

  static TermRows ofRow(ObjectiveTerm term, double x, double weight) {
    TermRows block = new TermRows(term, 1);
    block.add(x, 0, weight);
    return block;
  }

  void add(double x, double y, double weight) {
    if (rows == xs.length) {
      resize(Math.max(8, 2 * rows));
    }
    xs[rows] = x;
    if (rows < ys.length) {
      ys[rows] = y;
    }
    weights[rows++] = weight;
  }

  /** Returns a copy in which the rows at one place weigh more. */
  TermRows withExtraWeight(double x, double extra) {
    TermRows copy = new TermRows(term, rows);
    for (int i = 0; i < rows; i++) {
      copy.add(xs[i], i < ys.length ? ys[i] : 0, weights[i] + (xs[i] == x ? extra : 0));
    }
    return copy;
  }

  /**
   * Returns the middle rows of so many groups by rank, each with its group's weight.
   *
   * @param leftOut a place whose rows are in no group
   */
  TermRows thinned(int groups, double leftOut) {
    List<Integer> order =
        IntStream.range(0, rows)
            .filter(i -> xs[i] != leftOut)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> xs[i]))
            .toList();
    TermRows kept = new TermRows(term, groups);
    for (List<Integer> group :
        Lists.partition(order, Math.max(1, (order.size() + groups - 1) / groups))) {
      int middle = group.get(group.size() / 2);
      kept.add(
          xs[middle],
          middle < ys.length ? ys[middle] : 0,
          group.stream().mapToDouble(i -> weights[i]).sum());
    }
    kept.trim();
    return kept;
  }

  double weightAt(double x) {
    return IntStream.range(0, rows).filter(i -> xs[i] == x).mapToDouble(i -> weights[i]).sum();
  }

  /** Returns whether the rows are exact values, which enter by their density. */
  boolean areExact() {
    return term == ObjectiveTerm.LOG_DENSITY;
  }

  /** Ends the filling. */
  void trim() {
    if (rows < xs.length) {
      resize(rows);
    }
  }

  private void resize(int capacity) {
    xs = Arrays.copyOf(xs, capacity);
    ys = Arrays.copyOf(ys, term.columns().size() > 1 ? capacity : 0);
    weights = Arrays.copyOf(weights, capacity);
  }

  ObjectiveTerm term() {
    return term;
  }

  int rows() {
    return rows;
  }

  double[][] columns() {
    return ys.length == 0 ? new double[][] {xs} : new double[][] {xs, ys};
  }

  double[] weights() {
    return weights;
  }
}
