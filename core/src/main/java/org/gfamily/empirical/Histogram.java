package org.gfamily.empirical;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.gfamily.data.Sample;
import org.gfamily.empirical.SurvivalCurve.Step;
import org.gfamily.error.InvalidInputException;

/**
 * A histogram on the scale of a density.
 *
 * @param bins adjacent bins of one width, in order
 */
public record Histogram(List<Bin> bins) {
  private static final int MOST_BINS = 100;

  /**
   * The share of the data in (left, right], divided by the width. The first bin has its left end.
   *
   * @param left the left end
   * @param right the right end
   * @param density the height
   */
  public record Bin(double left, double right, double density) {}

  /** Copies the bins. */
  public Histogram {
    bins = List.copyOf(bins);
  }

  /**
   * Bins a sample between round numbers, into about 2∛n bins (the Rice rule). Under right censoring
   * the areas are the drops of the Kaplan-Meier curve, and may add up to less than 1.
   *
   * @throws InvalidInputException if the sample has intervals, or no exact value
   */
  public static Histogram of(Sample sample) {
    if (SurvivalCurve.hasIntervals(sample) || sample.censoredCount() == sample.size()) {
      throw new InvalidInputException(
          "a histogram needs exact values, and no left or interval censoring");
    }
    SurvivalCurve curve = SurvivalCurve.of(sample);
    List<Step> steps = curve.steps();
    double least = steps.get(0).time();
    double greatest = steps.get(steps.size() - 1).time();
    double wanted =
        Math.min(MOST_BINS, 2 * Math.cbrt((double) (sample.size() - sample.censoredCount())));
    double span = greatest > least ? greatest - least : least == 0 ? 1 : Math.abs(least);
    BigDecimal width = round(Math.max(span / wanted, 1e3 * Math.ulp(greatest)));
    BigDecimal edge =
        BigDecimal.valueOf(least).divide(width, 0, RoundingMode.FLOOR).multiply(width);
    List<Bin> bins = new ArrayList<>();
    double before = 1;
    do {
      double left = edge.doubleValue();
      edge = edge.add(width);
      double after = curve.survival(edge.doubleValue());
      bins.add(new Bin(left, edge.doubleValue(), (before - after) / width.doubleValue()));
      before = after;
    } while (edge.doubleValue() < greatest);
    return new Histogram(bins);
  }

  /** Returns the nearest of 1, 2, 5 times a power of ten; in decimal, so that 0.3 is an edge. */
  private static BigDecimal round(double width) {
    int exponent = (int) Math.floor(Math.log10(width));
    double digits = width / Math.pow(10, exponent);
    int leading = digits < 1.5 ? 1 : digits < 3.5 ? 2 : digits < 7.5 ? 5 : 10;
    return BigDecimal.valueOf(leading).scaleByPowerOfTen(exponent);
  }
}
