package org.gfamily.internal.report.plot;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gfamily.distribution.Distribution;
import org.gfamily.internal.report.figure.Plot;
import org.gfamily.internal.report.figure.PlotAxis;
import org.gfamily.internal.report.figure.Surface;
import org.gfamily.model.Model;
import org.gfamily.property.PropertyValue;

/** A property, such as the skewness, as one or two parameters of a model vary. */
public final class PropertyFigures {
  private static final int POINTS_ON_A_CURVE = 61;
  private static final int POINTS_ON_A_SIDE = 25;

  /**
   * A parameter that varies.
   *
   * @param place its place among the model's parameters
   * @param axis its axis, with fixed ends
   */
  public record Sweep(int place, PlotAxis axis) {}

  private final Model model;
  private final String name;
  private final Function<Distribution, PropertyValue> property;

  /** Prepares figures of a named property of a model. */
  public PropertyFigures(Model model, String name, Function<Distribution, PropertyValue> property) {
    this.model = model;
    this.name = name;
    this.property = property;
  }

  /** Returns a curve for each set of values of the other parameters. */
  public Plot curves(List<double[]> sets, Sweep sweep) {
    double[] x = CurvePoints.along(sweep.axis(), POINTS_ON_A_CURVE);
    Plot.Builder plot = Plot.builder(name + " of " + model, sweep.axis(), PlotAxis.linear(name));
    for (double[] set : sets) {
      plot.line(others(set, sweep, sweep), x, along(set, sweep, x));
    }
    return plot.build();
  }

  /** Returns the property over two parameters, at these values of the others. */
  public Surface surface(double[] set, Sweep across, Sweep up) {
    double[] columns = CurvePoints.along(across.axis(), POINTS_ON_A_SIDE);
    double[] rows = CurvePoints.along(up.axis(), POINTS_ON_A_SIDE);
    ImmutableDoubleArray.Builder values = ImmutableDoubleArray.builder();
    for (double row : rows) {
      values.addAll(along(with(set, up, row), across, columns));
    }
    String others = others(set, across, up);
    return new Surface(
        name + " of " + model + (others.isEmpty() ? "" : " at " + others),
        "",
        across.axis(),
        up.axis(),
        ImmutableDoubleArray.copyOf(columns),
        ImmutableDoubleArray.copyOf(rows),
        values.build());
  }

  private double[] along(double[] set, Sweep sweep, double[] points) {
    return IntStream.range(0, points.length)
        .parallel()
        .mapToDouble(i -> CurvePoints.value(points[i], point -> at(with(set, sweep, point))))
        .toArray();
  }

  /** Returns NaN where the property does not exist, and at an end that the range leaves out. */
  private double at(double[] values) {
    if (!IntStream.range(0, values.length)
        .allMatch(i -> model.parameters().get(i).allows(values[i]))) {
      return Double.NaN;
    }
    PropertyValue found = property.apply(model.distribution(values));
    return found.isFinite() ? found.value() : Double.NaN;
  }

  private static double[] with(double[] set, Sweep sweep, double value) {
    double[] values = set.clone();
    values[sweep.place()] = value;
    return values;
  }

  private String others(double[] set, Sweep first, Sweep second) {
    return NamedDistribution.assignments(
        model,
        set,
        IntStream.range(0, set.length).filter(i -> i != first.place() && i != second.place()));
  }
}
