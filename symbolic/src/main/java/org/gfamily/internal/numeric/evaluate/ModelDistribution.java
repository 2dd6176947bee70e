package org.gfamily.internal.numeric.evaluate;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import org.gfamily.distribution.Distribution;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.definition.End;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.kernel.PointEvaluator;
import org.gfamily.internal.numeric.model.Interval;
import org.gfamily.internal.sampling.InversionTable;
import org.gfamily.internal.text.Numbers;

/**
 * A model at fixed parameters. The ends of the support are settled first, then the formulas run.
 */
final class ModelDistribution implements Distribution {
  /** Wide enough that x^(ab - 1) counts as constant where ab is 1 but for rounding. */
  private static final Tolerance AT_AN_END = Tolerance.of(5e-11, 0);

  /** The table of a {@link InversionTable} costs about a thousand quantiles. */
  private static final int TABLE_PAYS_FROM = 2000;

  private final Distributions model;
  private final double[] parameters;
  private final Interval support;
  private final Map<LogQuantity, PointEvaluator> points = new ConcurrentHashMap<>();

  ModelDistribution(Distributions model, double[] parameters, Interval support) {
    this.model = model;
    this.parameters = parameters;
    this.support = support;
  }

  @Override
  public double lowerBound() {
    return support.lower();
  }

  @Override
  public double upperBound() {
    return support.upper();
  }

  @Override
  public double logCdf(double x) {
    return x <= lowerBound()
        ? NEGATIVE_INFINITY
        : x >= upperBound() ? 0 : Math.min(0, inside(LogQuantity.CDF, x));
  }

  @Override
  public double logSurvival(double x) {
    return x <= lowerBound()
        ? 0
        : x >= upperBound() ? NEGATIVE_INFINITY : Math.min(0, inside(LogQuantity.SURVIVAL, x));
  }

  @Override
  public double logDensity(double x) {
    if (x < lowerBound() || x > upperBound() || Double.isInfinite(x)) {
      return NEGATIVE_INFINITY;
    }
    if (x == lowerBound()) {
      return logDensityAtEnd(x, model.composition().lower(), 1);
    }
    return x == upperBound()
        ? logDensityAtEnd(x, model.composition().upper(), -1)
        : inside(LogQuantity.DENSITY, x);
  }

  @Override
  public double logHazard(double x) {
    if (x >= upperBound()) {
      return x == upperBound() && Double.isFinite(x) ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    return x <= lowerBound() ? logDensity(x) : inside(LogQuantity.HAZARD, x);
  }

  @Override
  public double[] sample(int size, RandomGenerator random) {
    return size < TABLE_PAYS_FROM
        ? Distribution.super.sample(size, random)
        : new InversionTable(this).sample(size, random);
  }

  private double inside(LogQuantity quantity, double x) {
    if (Double.isNaN(x)) {
      throw new InvalidInputException("the " + quantity.words() + " needs a number, not NaN");
    }
    double[] result = inDoubles(quantity, x);
    return Double.isFinite(result[0]) && result[1] <= quantity.tolerance(result[0])
        ? result[0] + 0.0
        : precisely(quantity, x);
  }

  /** Returns the value and a bound on its error. */
  private double[] inDoubles(LogQuantity quantity, double x) {
    return points
        .computeIfAbsent(quantity, key -> model.program(key).inDoubles().at(parameters))
        .evaluate(x);
  }

  private double precisely(LogQuantity quantity, double x) {
    CheckedProgram program = model.program(quantity);
    PreciseValues precise = program.preciseAt(parameters, x);
    double value = precise.value(program.output(0), quantity::tolerance);
    if (Double.isNaN(value)) {
      value =
          precise.overflows(program.output(0))
              ? beyondRange(quantity, x)
              : precise.value(quantity.typed(model.composition()), quantity::tolerance);
    }
    return settled(value, quantity, x);
  }

  /** Where the logarithm of a tail itself overflows, that tail and the density are 0. */
  private double beyondRange(LogQuantity quantity, double x) {
    boolean lowerTail = inDoubles(LogQuantity.CDF, x)[0] == NEGATIVE_INFINITY;
    boolean upperTail = inDoubles(LogQuantity.SURVIVAL, x)[0] == NEGATIVE_INFINITY;
    if (lowerTail == upperTail) {
      return Double.NaN;
    }
    return switch (quantity) {
      case DENSITY -> NEGATIVE_INFINITY;
      case CDF -> lowerTail ? NEGATIVE_INFINITY : 0;
      case SURVIVAL -> lowerTail ? 0 : NEGATIVE_INFINITY;
      case HAZARD -> lowerTail ? NEGATIVE_INFINITY : Double.NaN;
    };
  }

  private double logDensityAtEnd(double x, End end, int side) {
    CheckedProgram program = model.program(LogQuantity.DENSITY);
    Expr place = x == 0 ? Expr.ZERO : end.formula().orElseThrow();
    return settled(
        program.preciseAt(parameters).limit(program.output(0), Layer.X, place, side, AT_AN_END),
        LogQuantity.DENSITY,
        x);
  }

  private double settled(double value, LogQuantity quantity, double x) {
    if (Double.isNaN(value)) {
      throw new ComputationException(
          "the "
              + quantity.words()
              + " of "
              + this
              + " is undefined at "
              + Numbers.exact(x)
              + ", or too far out to be computed accurately");
    }
    return value + 0.0;
  }

  @Override
  public String toString() {
    return model.composition().name()
        + Arrays.stream(parameters)
            .mapToObj(Numbers::exact)
            .collect(joining(", ", " with parameters (", ")"));
  }
}
