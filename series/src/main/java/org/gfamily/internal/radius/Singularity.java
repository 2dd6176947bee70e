package org.gfamily.internal.radius;

import org.apache.commons.math3.complex.Complex;
import org.gfamily.internal.text.Numbers;

/**
 * A point of the closed upper half-plane at which a formula is not analytic; so is its mirror
 * image.
 *
 * @param uncertainty how far off the place may be
 * @param order the power of the distance to the place, in the factor that is to blame
 */
record Singularity(Complex place, double uncertainty, Kind kind, double order) {
  /** Where several meet, the later one names the point. */
  enum Kind {
    /** A change of sign under abs or a root: the series runs on, and the formula turns. */
    CORNER("a corner"),
    POLE("a pole"),
    /** The integral of a multiple pole has a logarithm, unless the residue is 0. */
    INTEGRATED_POLE("a pole or branch point"),
    BRANCH_POINT("a branch point"),
    ESSENTIAL("an essential singularity");

    private final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  /** Returns the distance from 0, which is exactly 1 if it cannot be told from 1. */
  double distance() {
    return Math.abs(place.abs() - 1) <= uncertainty ? 1 : place.abs();
  }

  boolean isReal() {
    return place.getImaginary() <= uncertainty + 1e-8 * place.abs();
  }

  /** Returns whether the place is G = 1, or so near it on the circle as to act like it. */
  boolean isAtOne() {
    return distance() == 1 && place.subtract(1).abs() < Math.max(1e-5, 2 * uncertainty);
  }

  /** Returns such as "a pole at |G| = 0.707 (G = 0.5 ± 0.5i)". */
  String describe() {
    if (isReal() || isAtOne()) {
      return kind.words + " at G = " + written(Math.copySign(distance(), place.getReal()));
    }
    double real =
        Math.abs(place.getReal()) <= uncertainty + 1e-8 * place.abs() ? 0 : place.getReal();
    return "%s at |G| = %s (G = %s ± %si)"
        .formatted(kind.words, written(distance()), written(real), written(place.getImaginary()));
  }

  /** Rounds to three digits, or as many as keep the number apart from 1. */
  static String written(double value) {
    double gap = Math.abs(Math.abs(value) - 1);
    return Numbers.rounded(value, gap > 1e-14 && gap < 0.01 ? 2 - (int) Math.log10(gap) : 3);
  }
}
