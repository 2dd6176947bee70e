package org.gfamily.internal.report.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.gfamily.internal.report.figure.PlotAxis;
import org.gfamily.internal.text.Numbers;

/**
 * Maps an axis to the coordinates that XChart sees, and labels its ticks. XChart finds no ticks in
 * a range below 1e-10, and nine for each of any number of decades, so it gets moderate numbers.
 */
sealed interface AxisScale {
  /** Returns the coordinate of the lower end. */
  double from();

  /** Returns the coordinate of the upper end. */
  double to();

  /** Returns the coordinate of a value; it is not finite if the value has no place. */
  double coordinate(double value);

  /** Returns the label of a tick at a coordinate. */
  String label(double coordinate);

  /** Returns how far along the axis a coordinate lies, from 0 to 1. */
  default double fraction(double coordinate) {
    return (coordinate - from()) / (to() - from());
  }

  /** Returns the scale of an axis whose open ends follow these values. */
  static AxisScale of(PlotAxis axis, DoubleStream values) {
    double least = axis.logarithmic() ? 1e-300 : -1e300;
    DoubleSummaryStatistics range =
        values.filter(value -> value >= least && value <= 1e300).summaryStatistics();
    double from = axis.from() >= least ? axis.from() : range.getCount() == 0 ? 1 : range.getMin();
    double to = axis.to() >= least ? axis.to() : Math.max(from, range.getMax());
    from = Math.min(from, to);
    if (axis.logarithmic()) {
      return to / from >= 1000
          ? new Decades(Math.log10(from), Math.log10(to))
          : to / from > 1.01 ? new Logarithmic(from, to) : new Logarithmic(from / 2, to * 2);
    }
    double size = Math.max(Math.abs(from), Math.abs(to));
    double margin = to - from > 1e-9 * size ? 0 : size < 1e-290 ? 1 : size / 10;
    return Linear.over(from - margin, to + margin);
  }

  /** Counts units of 10^exponent from an origin, both round, so that round ticks stay round. */
  record Linear(double origin, int exponent, double from, double to) implements AxisScale {
    static Linear over(double from, double to) {
      int exponent = (int) Math.floor(Math.log10(to - from)) - 1;
      double unit = Math.pow(10, exponent);
      double origin = 100 * Math.floor(from / unit / 100);
      return new Linear(origin, exponent, from / unit - origin, to / unit - origin);
    }

    @Override
    public double coordinate(double value) {
      return value / Math.pow(10, exponent) - origin;
    }

    @Override
    public String label(double coordinate) {
      BigDecimal value =
          BigDecimal.valueOf(Math.round((coordinate + origin) * 10), 1 - exponent)
              .stripTrailingZeros();
      return (value.abs().doubleValue() >= 1e6 ? scientific(value) : Numbers.write(value))
          .replace('-', '−');
    }

    private static String scientific(BigDecimal value) {
      int power = value.precision() - value.scale() - 1;
      return value.scaleByPowerOfTen(-power).toPlainString() + "e" + power;
    }
  }

  /** A logarithmic axis of under three decades, which XChart lays out itself. */
  record Logarithmic(double from, double to) implements AxisScale {
    @Override
    public double coordinate(double value) {
      return value > 0 ? value : Double.NaN;
    }

    @Override
    public double fraction(double coordinate) {
      return Math.log(coordinate / from) / Math.log(to / from);
    }

    @Override
    public String label(double coordinate) {
      BigDecimal value = BigDecimal.valueOf(coordinate).round(new MathContext(3));
      boolean shown =
          to / from < 5 || value.stripTrailingZeros().unscaledValue().toString().matches("[125]");
      return shown ? Numbers.write(value).replace('-', '−') : "";
    }
  }

  /** A logarithmic axis of many decades, as a linear one of exponents. */
  record Decades(double from, double to) implements AxisScale {
    @Override
    public double coordinate(double value) {
      return value > 0 ? Math.log10(value) : Double.NaN;
    }

    @Override
    public String label(double coordinate) {
      if (coordinate != Math.rint(coordinate)) {
        // XChart drops all ticks unless the labels of the two ends differ.
        return coordinate == to ? Numbers.rounded(Math.pow(10, to), 2) : "";
      }
      return Long.toString((long) coordinate)
          .chars()
          .mapToObj(digit -> digit == '-' ? "⁻" : String.valueOf("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')))
          .collect(Collectors.joining("", "10", ""));
    }
  }
}
