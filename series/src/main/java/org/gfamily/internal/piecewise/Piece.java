package org.gfamily.internal.piecewise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An interval within one half of the range of G, from the knot nearer to G = 1/2 outward. It keeps
 * its nodes and its parts, so that all moments of a distribution share them. Not thread-safe.
 */
final class Piece {
  private static final double LOG_TWO = Math.log(2);
  private static final double GREATEST_DEPTH = 1e300;
  private static final int GUESS_POINTS = 8;

  private final Knots knots;
  private final Knot inner;
  private final Knot outer;
  private @Nullable List<Knot> nodes;
  private @Nullable List<Piece> parts;

  Piece(Knots knots, Knot inner, Knot outer) {
    this.knots = knots;
    this.inner = inner;
    this.outer = outer;
  }

  Knot inner() {
    return inner;
  }

  Knot outer() {
    return outer;
  }

  /** Returns −1 on the lower half and 1 on the upper. */
  double side() {
    return Math.copySign(1, outer.logit());
  }

  /** Returns whether the piece spans too many powers of G for one expansion. */
  boolean isWide() {
    return outer.depth() > 2.01 * inner.depth();
  }

  /** Returns the knots at the nodes of {@link Chebyshev#FULL} in the variable G^p or (1 − G)^p. */
  List<Knot> nodes() {
    if (nodes == null) {
      double width = outer.depth() - inner.depth();
      double power = Math.min(1, LOG_TWO / width);
      double drop = Math.expm1(-power * width);
      List<Knot> found = new ArrayList<>(List.of(inner));
      double[] depths = new double[Chebyshev.FULL.size() - 1];
      double start = inner.depth();
      Arrays.setAll(depths, n -> start - Math.log1p(drop * Chebyshev.FULL.fraction(n)) / power);
      for (int n = 1; n < depths.length; n++) {
        found.add(knots.atDepth(side(), depths[n], guess(found, depths)));
      }
      found.add(outer);
      nodes = found;
    }
    return nodes;
  }

  /** Guesses the next quantile by the polynomial through the last few. */
  private double guess(List<Knot> found, double[] depths) {
    int count = found.size();
    int from = Math.max(0, count - GUESS_POINTS);
    double depth = depths[count];
    double guess = 0;
    for (int i = from; i < count; i++) {
      double term = found.get(i).x();
      for (int j = from; j < count; j++) {
        term *= j == i ? 1 : (depth - depths[j]) / (depths[i] - depths[j]);
      }
      guess += term;
    }
    double last = found.get(count - 1).x();
    return (guess - last) * (outer.x() - guess) >= 0 ? guess : last;
  }

  /** Returns the inner and the outer part, or nothing if doubles cannot tell them apart. */
  List<Piece> parts() {
    if (parts == null) {
      double depth = dividingDepth();
      if (depth > inner.depth() && depth < Math.min(outer.depth(), GREATEST_DEPTH)) {
        Knot middle = knots.atDepth(side(), depth, inner.x());
        parts = List.of(new Piece(knots, inner, middle), new Piece(knots, middle, outer));
      } else {
        parts = List.of();
      }
    }
    return parts;
  }

  /** Toward an end the depth doubles, and later grows faster, to reach any double in 40 steps. */
  private double dividingDepth() {
    double from = inner.depth();
    return isWide()
        ? Math.min(
            Math.sqrt(from) * Math.sqrt(outer.depth()), from < 64 ? 2 * from : Math.pow(from, 1.2))
        : from / 2 + outer.depth() / 2;
  }
}
