package org.gfamily.internal.numeric.model;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.gfamily.distribution.Parameter;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.kernel.Program;

/** The parameter values and the support of a layer, and seeded points spread over them. */
public final class Domain {
  /** Mostly moderate values, where formulas neither overflow nor underflow, and some far ones. */
  private static final double[] SPREADS = {0.7, 1.5, 0.7, 3, 1.5, 6};

  private static final int TRIES = 50;

  private final Layer layer;
  private final Program ends;

  public Domain(Layer layer) {
    this.layer = layer;
    ends =
        Program.compile(
            Stream.of(layer.lower(), layer.upper())
                .map(end -> end.formula().orElse(Expr.ZERO))
                .toList(),
            layer.variables(),
            List.of());
  }

  /** Returns the support at these values of the layer's parameters. */
  public Interval support(double[] parameters) {
    double[] places = ends.at(parameters).evaluate();
    return new Interval(
        layer.lower().formula().isPresent() ? places[0] : Double.NEGATIVE_INFINITY,
        layer.upper().formula().isPresent() ? places[1] : Double.POSITIVE_INFINITY);
  }

  /** Returns parameter values, with a support that is not empty if such can be found. */
  public double[] parameters(int index, Random random) {
    double[] values = new double[layer.parameters().size()];
    for (int attempt = 0; attempt < TRIES; attempt++) {
      for (int i = 0; i < values.length; i++) {
        Parameter parameter = layer.parameters().get(i);
        values[i] =
            new Interval(parameter.lower(), parameter.upper()).at(coordinate(index, random));
      }
      if (!support(values).isEmpty()) {
        break;
      }
    }
    return values;
  }

  /** Returns whether the points of this index keep near the middle of each range. */
  static boolean isModerate(int index) {
    return SPREADS[index % SPREADS.length] < 1;
  }

  public static double coordinate(int index, Random random) {
    return SPREADS[index % SPREADS.length] * random.nextGaussian();
  }
}
