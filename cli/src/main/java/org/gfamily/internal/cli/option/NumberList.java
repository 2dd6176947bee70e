package org.gfamily.internal.cli.option;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.text.Numbers;

/** Numbers and ranges {@code from:to[:step]}, separated by commas: {@code 20,50:550:5}. */
public final class NumberList {
  private static final int LONGEST = 100_000;

  private final double[] values;

  private NumberList(double[] values) {
    this.values = values;
  }

  /** Reads a list of at most 100,000 numbers. */
  public static NumberList parse(String text) {
    DoubleStream.Builder values = DoubleStream.builder();
    int room = LONGEST;
    for (String item : Splitter.on(',').trimResults().split(text)) {
      double[] more =
          item.contains(":") ? range(item, room) : new double[] {NumberText.parse(item)};
      Arrays.stream(more).forEach(values);
      room -= more.length;
      if (room < 0) {
        throw tooLong();
      }
    }
    return new NumberList(values.build().toArray());
  }

  /** Steps in decimal, so that {@code 0:1:0.1} holds 0.3 and ends at 1. */
  private static double[] range(String item, int room) {
    double[] parts = Splitter.on(':').splitToStream(item).mapToDouble(NumberText::parse).toArray();
    if (parts.length > 3 || !Arrays.stream(parts).allMatch(Double::isFinite)) {
      throw new InvalidInputException("'" + item + "' is not a range such as 50:550:5");
    }
    BigDecimal from = BigDecimal.valueOf(parts[0]);
    BigDecimal span = BigDecimal.valueOf(parts[1]).subtract(from);
    BigDecimal step = parts.length == 3 ? BigDecimal.valueOf(parts[2]) : BigDecimal.ONE;
    if (step.signum() == 0 || span.signum() == -step.signum()) {
      throw new InvalidInputException(
          "the range '" + item + "' never reaches its end; write from:to:step");
    }
    double steps = span.divideToIntegralValue(step).doubleValue();
    if (steps >= room) {
      throw tooLong();
    }
    return IntStream.rangeClosed(0, (int) steps)
        .mapToDouble(i -> from.add(step.multiply(BigDecimal.valueOf(i))).doubleValue())
        .toArray();
  }

  private static InvalidInputException tooLong() {
    return new InvalidInputException("a list holds at most " + LONGEST + " numbers");
  }

  /** Returns the numbers, in the order given. */
  public double[] values() {
    return values.clone();
  }

  /** Returns the numbers, or refuses one that is not whole, naming the option. */
  public List<Integer> wholeNumbers(String option) {
    try {
      return Arrays.stream(values)
          .mapToObj(value -> NumberText.whole(value, Numbers.exact(value)))
          .toList();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(option + ": " + e.getMessage(), e);
    }
  }
}
