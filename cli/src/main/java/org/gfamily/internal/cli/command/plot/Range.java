package org.gfamily.internal.cli.command.plot;

import com.google.common.base.Splitter;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.cli.option.NumberText;
import picocli.CommandLine.ITypeConverter;

/** The finite ends of an axis. */
record Range(double from, double to) {
  static Range parse(String text) {
    double[] ends = Splitter.on(':').splitToStream(text).mapToDouble(NumberText::parse).toArray();
    if (ends.length != 2 || !(ends[0] < ends[1]) || !Double.isFinite(ends[1] - ends[0])) {
      throw new InvalidInputException("'" + text + "' is not a rising range such as 0.5:3");
    }
    return new Range(ends[0], ends[1]);
  }

  /** Reads {@code from:to}. */
  static final class Reader implements ITypeConverter<Range> {
    @Override
    public Range convert(String text) {
      return parse(text);
    }
  }
}
