package org.gfamily.internal.piecewise;

import java.util.ArrayList;
import java.util.List;
import org.gfamily.internal.numeric.model.Composition;

/** The pieces of one member of a family, and the moments summed over them. Thread-safe. */
public final class PiecewiseSeries {
  /** The error allowed on one piece, as a fraction of the whole, for full accuracy. */
  private static final double TOLERANCE = 1e-14;

  private final Knots knots;
  private final double tolerance;
  private final Piece lowerHalf;
  private final Piece upperHalf;

  PiecewiseSeries(Knots knots, double tolerance) {
    this.knots = knots;
    this.tolerance = tolerance;
    Knot centre = knots.centre();
    lowerHalf = new Piece(knots, centre, knots.end(-1));
    upperHalf = new Piece(knots, centre, knots.end(1));
  }

  /** Prepares for a model at these parameters. */
  public static PiecewiseSeries of(Composition model, double... parameters) {
    return new PiecewiseSeries(ModelParts.of(model).at(parameters), TOLERANCE);
  }

  /** Prepares for the baseline of a model alone; the parameters are the whole model's. */
  public static PiecewiseSeries ofBaseline(Composition model, double... parameters) {
    ModelParts split = ModelParts.of(model);
    return of(split.baseline().composition(), split.baselineValues(parameters));
  }

  /**
   * Sums a functional over the values up to {@code limit}, which may be infinite. Where x can be
   * negative, the order must be whole and not negative.
   */
  public synchronized PiecewiseSum sum(Functional functional, double limit) {
    if (limit <= lowerHalf.outer().x()) {
      return new PiecewiseSum(List.of(), 0, 0);
    }

    List<Piece> pieces = new ArrayList<>();
    double beyond = 0;
    double error = 0;
    for (Piece half : halves(limit)) {
      if (Double.isInfinite(Math.pow(half.outer().x(), functional.order()))
          && Double.isInfinite(half.outer().logit())) {
        TailPieces tail = TailPieces.of(half, functional, knots);
        pieces.addAll(tail.pieces());
        beyond += signAtEnd(half, functional) * tail.beyond();
        error += tail.error();
      } else {
        pieces.add(half);
      }
    }
    if (!Double.isFinite(beyond)) {
      return new PiecewiseSum(List.of(), beyond, Double.isNaN(beyond) ? Double.NaN : 0);
    }
    List<PieceIntegral> integrals =
        pieces.stream().map(piece -> PieceIntegral.of(piece, functional)).toList();
    return new PiecewiseSum(PieceRefinement.of(integrals, tolerance), beyond, error);
  }

  private List<Piece> halves(double limit) {
    Knot cut = limit < upperHalf.outer().x() ? knots.atValue(limit) : upperHalf.outer();
    if (Double.isInfinite(cut.logit())) {
      return cut.logit() > 0 ? List.of(lowerHalf, upperHalf) : List.of();
    }
    return cut.logit() <= 0
        ? List.of(new Piece(knots, cut, lowerHalf.outer()))
        : List.of(lowerHalf, new Piece(knots, upperHalf.inner(), cut));
  }

  private static double signAtEnd(Piece half, Functional functional) {
    double signOfX = functional.order() > 0 ? half.side() : 1;
    return Math.pow(signOfX, functional.order()) * Math.pow(half.side(), functional.degree());
  }
}
