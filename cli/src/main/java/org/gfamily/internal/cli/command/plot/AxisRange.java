package org.gfamily.internal.cli.command.plot;

import com.google.common.base.Splitter;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.cli.option.NumberText;
import org.gfamily.internal.report.figure.AxisStyle;
import picocli.CommandLine.ITypeConverter;

/** The finite ends of an axis. */
record AxisRange(double from, double to) {
  static AxisRange parse(String text) {
    double[] ends = Splitter.on(':').splitToStream(text).mapToDouble(NumberText::parse).toArray();
    if (ends.length != 2 || !AxisStyle.isRange(ends[0], ends[1])) {
      throw new InvalidInputException("'" + text + "' is not a rising range such as 0.5:3");
    }
    return new AxisRange(ends[0], ends[1]);
  }

  /** Reads {@code from:to}. */
  static final class Reader implements ITypeConverter<AxisRange> {
    @Override
    public AxisRange convert(String text) {
      return parse(text);
    }
  }
}
