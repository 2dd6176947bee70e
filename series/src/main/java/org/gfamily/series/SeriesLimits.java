package org.gfamily.series;

import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.power.GeneratorFormula;
import org.gfamily.internal.text.Numbers;

/** Refuses arguments outside their stated limits. */
final class SeriesLimits {
  /** The largest sample of an order statistic. */
  private static final int MAX_SIZE = 1_000_000;

  private SeriesLimits() {}

  static void check(String what, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new InvalidInputException(
          "%s must be from %s to %s, but is %s"
              .formatted(what, Numbers.exact(least), Numbers.exact(most), Numbers.exact(value)));
    }
  }

  static void checkOrderStatistic(int rank, int size) {
    check("the sample size of an order statistic", size, 1, MAX_SIZE);
    check("the rank of an order statistic", rank, 1, size);
  }

  /** Returns a positive parameter as the fraction that it stands for. */
  static BigFraction positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InvalidInputException(name + " must be positive, but is " + Numbers.exact(value));
    }
    return GeneratorFormula.rational(value);
  }
}
