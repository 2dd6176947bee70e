package org.gfamily.internal.sampling;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.gfamily.distribution.Distribution;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.random.Uniform;

/**
 * Inversion through a table of polynomials in logit(p), each checked against the distribution's own
 * quantiles to about 1e-12 in the logit. Where no polynomial passes, and far in the tails, those
 * quantiles are used instead.
 *
 * <p>A draw is Q(U) for a uniform U. Interpolating Q to a checked error follows Derflinger, Hörmann
 * and Leydold (2010).
 *
 * <p>The table costs about a thousand quantiles, and is built as it is needed. Thread-safe, and no
 * value depends on the order of the calls.
 */
public final class InversionTable {
  /** The table leaves out about one draw in ten thousand. */
  private static final int REACH = 10;

  private static final int PIECES = 40;
  private static final double WIDTH = 2.0 * REACH / PIECES;
  private static final int MOST_HALVINGS = 4;

  private final Distribution distribution;
  private final ImmutableList<Supplier<DoubleUnaryOperator>> pieces;

  public InversionTable(Distribution distribution) {
    this.distribution = distribution;
    pieces =
        IntStream.range(0, PIECES)
            .mapToObj(i -> lazyPiece(i * WIDTH - REACH, WIDTH, MOST_HALVINGS))
            .collect(ImmutableList.toImmutableList());
  }

  /** Draws the values that {@link Distribution#sample} would, to within the table's accuracy. */
  public double[] sample(int size, RandomGenerator random) {
    double[] values = new double[size];
    for (int i = 0; i < size; i++) {
      values[i] = quantile(Uniform.draw(random));
    }
    return values;
  }

  /** Returns the quantile of a probability. */
  public double quantile(double p) {
    double logit = Math.log(p / (1 - p));
    double place = (logit + REACH) / WIDTH;
    return place >= 0 && place < PIECES
        ? pieces.get((int) place).get().applyAsDouble(logit)
        : distribution.quantile(p);
  }

  private Supplier<DoubleUnaryOperator> lazyPiece(double from, double width, int halvingsLeft) {
    return Suppliers.memoize(() -> piece(from, width, halvingsLeft));
  }

  private DoubleUnaryOperator piece(double from, double width, int halvingsLeft) {
    Optional<Interpolant> polynomial;
    try {
      polynomial = Interpolant.ofIncreasing(this::atLogit, from, from + width);
    } catch (ComputationException atSomeNode) {
      // Only the draws that meet the fault should fail.
      return this::atLogit;
    }
    if (polynomial.isPresent()) {
      return polynomial.get();
    }
    if (halvingsLeft == 0) {
      return this::atLogit;
    }
    double middle = from + width / 2;
    Supplier<DoubleUnaryOperator> left = lazyPiece(from, width / 2, halvingsLeft - 1);
    Supplier<DoubleUnaryOperator> right = lazyPiece(middle, width / 2, halvingsLeft - 1);
    return logit -> (logit < middle ? left : right).get().applyAsDouble(logit);
  }

  private double atLogit(double logit) {
    double tail = 1 / (1 + Math.exp(Math.abs(logit)));
    return logit < 0 ? distribution.quantile(tail) : distribution.upperQuantile(tail);
  }
}
