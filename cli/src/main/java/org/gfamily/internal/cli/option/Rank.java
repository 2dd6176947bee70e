package org.gfamily.internal.cli.option;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gfamily.distribution.Distribution;
import org.gfamily.distribution.OrderStatistic;
import org.gfamily.error.InvalidInputException;
import picocli.CommandLine.ITypeConverter;

/** The argument {@code R:N} of {@code --order-statistic}: the R-th smallest of N. */
public record Rank(int rank, int size) {
  private static final Pattern FORM = Pattern.compile("(\\d{1,9}):(\\d{1,9})");

  /** Returns the distribution of this order statistic. */
  public Distribution of(Distribution parent) {
    return OrderStatistic.of(parent, rank, size);
  }

  @Override
  public String toString() {
    return rank + ":" + size;
  }

  /** Reads the argument. */
  public static final class Converter implements ITypeConverter<Rank> {
    @Override
    public Rank convert(String text) {
      Matcher parts = FORM.matcher(text.strip());
      if (!parts.matches()) {
        throw new InvalidInputException(
            "write it as 2:5, the 2nd smallest of 5, not '" + text + "'");
      }
      return new Rank(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }
  }
}
