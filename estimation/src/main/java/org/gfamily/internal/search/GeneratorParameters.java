package org.gfamily.internal.search;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.gfamily.distribution.Parameter;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.numeric.kernel.PointEvaluator;
import org.gfamily.internal.numeric.kernel.Program;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.optimize.FreeCoordinate;

/** The generators of a model: which parameters are theirs, and where they leave G as it is. */
final class GeneratorParameters {
  /** Keeps a trial off the value itself, at which a formula as typed is often 0/0. */
  private static final double OFFSET = 1e-6;

  /** How far a start keeps from a 0/0, and from an end of a range, where no climb could move it. */
  private static final double MARGIN = 0.01;

  private static final double TOLERANCE = 1e-4;
  private static final int MOST_TRIALS = 1000;

  private static final LoadingCache<Layer, double[]> IDENTITIES =
      CacheBuilder.newBuilder()
          .maximumSize(500)
          .build(CacheLoader.from(GeneratorParameters::identity));

  private GeneratorParameters() {}

  /** Returns the number of the generators' parameters, which come before the baseline's. */
  static int parameterCount(Problem problem) {
    return problem.parameterCount() - problem.composition().innermost().parameters().size();
  }

  /** Returns for each generator, innermost first, a test of whether a parameter is its own. */
  static List<IntPredicate> ownership(Problem problem) {
    List<IntPredicate> owners = new ArrayList<>();
    int passed = 0;
    for (Layer layer : problem.composition().layers()) {
      int first = passed;
      int end = first + layer.parameters().size();
      if (layer.kind() == Layer.Kind.GENERATOR && end > first) {
        owners.add(0, parameter -> parameter >= first && parameter < end);
      }
      passed = end;
    }
    return owners;
  }

  /**
   * Returns values of all parameters at which each generator is the identity, if a simple value
   * makes it so. Other parameters are in the middle of their axes, or at their fixed values.
   */
  static double[] neutralValues(Problem problem) {
    return problem.withFixed(neutralValues(problem.composition()));
  }

  static double[] neutralValues(Composition model) {
    return model.layers().stream()
        .map(
            layer ->
                layer.kind() == Layer.Kind.GENERATOR
                    ? IDENTITIES.getUnchecked(layer)
                    : middle(layer))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static double[] middle(Layer layer) {
    return layer.parameters().stream()
        .mapToDouble(range -> FreeCoordinate.of(range).value(0))
        .toArray();
  }

  private static double[] identity(Layer generator) {
    List<Parameter> ranges = generator.parameters();
    Program cdf =
        Program.compile(List.of(generator.cdf()), generator.variables(), List.of(Layer.G));
    double[][] options =
        ranges.stream().map(GeneratorParameters::simpleValues).toArray(double[][]::new);
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      double[] values = new double[options.length];
      int digits = trial;
      for (int k = 0; k < options.length; k++) {
        values[k] = options[k][digits % options[k].length];
        digits /= options[k].length;
      }
      if (digits > 0) {
        break;
      }
      if (isIdentity(cdf.at(within(ranges, values, OFFSET, OFFSET)))) {
        double[] exact = within(ranges, values, MARGIN, 0);
        return Double.isNaN(cdf.at(exact).evaluate(0.5)[0])
            ? within(ranges, values, MARGIN, MARGIN)
            : exact;
      }
    }
    return middle(generator);
  }

  private static double[] simpleValues(Parameter range) {
    return DoubleStream.of(
            FreeCoordinate.of(range).value(0), 1, 0, range.lower(), range.upper(), 2, 0.5, -1)
        .filter(value -> Double.isFinite(value) && value >= range.lower() && value <= range.upper())
        .distinct()
        .toArray();
  }

  private static double[] within(
      List<Parameter> ranges, double[] values, double fromEnds, double elsewhere) {
    double[] moved = new double[values.length];
    for (int k = 0; k < values.length; k++) {
      Parameter range = ranges.get(k);
      double gap = fromEnds * Math.min(1, range.upper() - range.lower());
      moved[k] =
          Math.max(range.lower() + gap, Math.min(range.upper() - gap, values[k] + elsewhere));
    }
    return moved;
  }

  private static boolean isIdentity(PointEvaluator cdf) {
    return DoubleStream.of(0.13, 0.41, 0.66, 0.92)
        .allMatch(g -> Math.abs(cdf.evaluate(g)[0] - g) < TOLERANCE);
  }
}
