package org.gfamily.internal.piecewise;

import java.util.ArrayList;
import java.util.List;
import org.gfamily.error.ComputationException;

/**
 * The way out to an end at which x^order is unbounded: pieces as far as they matter or doubles
 * reach, and what lies beyond them.
 *
 * @param beyond the size of the rest of the integral, infinite if the integral diverges here
 * @param error the uncertainty of that
 */
record TailPieces(List<Piece> pieces, double beyond, double error) {
  private static final double FARTHEST = 1e300;

  /** How far, as a logarithm, a light tail's integrand must have fallen to be left there. */
  private static final double NEGLIGIBLE = 100;

  /** Follows a piece that reaches to an end of the support. */
  static TailPieces of(Piece whole, Functional functional, Knots knots) {
    if (Double.isInfinite(Math.pow(whole.inner().x(), Math.signum(functional.order())))) {
      throw PowerLaw.outOfRange();
    }
    List<Piece> pieces = new ArrayList<>();
    Piece rest = whole;
    double peak = Double.NEGATIVE_INFINITY;
    for (List<Piece> parts = partsOf(rest); !parts.isEmpty(); parts = partsOf(rest)) {
      Knot knot = parts.get(0).outer();
      double limit = functional.order() > 0 ? FARTHEST : 1 / FARTHEST;
      if (functional.order() > 0 ? Math.abs(knot.x()) > limit : Math.abs(knot.x()) < limit) {
        double sign = functional.order() > 0 ? whole.side() : 1;
        pieces.add(new Piece(knots, rest.inner(), knots.atValue(sign * limit)));
        break;
      }
      pieces.add(parts.get(0));
      rest = parts.get(1);
      double logPower = functional.order() * Math.log(Math.abs(knot.x()));
      double logTail = functional.logTail(knot, whole.side() < 0);
      peak =
          Math.max(peak, logPower + Math.min(logTail, functional.logTail(knot, whole.side() > 0)));
      if (logTail == Double.NEGATIVE_INFINITY
          || (logPower + logTail < peak - NEGLIGIBLE && isLight(pieces, functional))) {
        return new TailPieces(pieces, 0, 0);
      }
    }
    if (pieces.isEmpty()) {
      throw new ComputationException("the tail of the distribution cannot be evaluated");
    }
    Piece last = pieces.get(pieces.size() - 1);
    PowerLaw law = PowerLaw.fit(whole.inner(), last.outer(), functional, knots);
    return new TailPieces(pieces, law.integral(), law.error());
  }

  /** Where the formulas give out, the tail is judged by the part that was reached. */
  private static List<Piece> partsOf(Piece piece) {
    try {
      return piece.parts();
    } catch (ComputationException e) {
      return List.of();
    }
  }

  /** Returns whether the tail falls ever faster than a power of x, over the last three pieces. */
  private static boolean isLight(List<Piece> pieces, Functional functional) {
    if (pieces.size() < 3) {
      return false;
    }
    double[] indices =
        pieces.subList(pieces.size() - 3, pieces.size()).stream()
            .mapToDouble(piece -> tailIndex(piece, functional))
            .toArray();
    return indices[1] >= 1.2 * indices[0] && indices[2] >= 1.2 * indices[1];
  }

  private static double tailIndex(Piece piece, Functional functional) {
    boolean lower = piece.side() < 0;
    double fall =
        functional.logTail(piece.inner(), lower) - functional.logTail(piece.outer(), lower);
    return Math.abs(fall / Math.log(Math.abs(piece.outer().x() / piece.inner().x())));
  }
}
