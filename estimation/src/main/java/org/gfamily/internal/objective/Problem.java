package org.gfamily.internal.objective;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gfamily.distribution.Parameter;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.optimize.FreeCoordinate;
import org.gfamily.internal.optimize.ParameterSpace;
import org.gfamily.internal.text.Numbers;
import org.gfamily.model.Model;

/** A model, a criterion and fixed values: all of an estimation but the data. Immutable. */
public final class Problem {
  private final Model model;
  private final Criterion criterion;
  private final double[] fixed;
  private final WidestSupport support;
  private final ParameterSpace space;
  private final List<Expr> breaks;

  /**
   * Fixes parameters by name.
   *
   * @throws InvalidInputException if a name is unknown, or a value outside its range
   */
  public Problem(Model model, Criterion criterion, Map<String, Double> fixed) {
    this(model, criterion, byIndex(model, fixed));
  }

  private Problem(Model model, Criterion criterion, double[] fixed) {
    this.model = model;
    this.criterion = criterion;
    this.fixed = fixed;
    support = new WidestSupport(model, fixed);
    space = ParameterSpace.of(model.parameters()).holding(i -> !Double.isNaN(fixed[i]));
    breaks =
        composition().breaks().stream().filter(condition -> !support.isFixed(condition)).toList();
  }

  /** Checks named values, and puts them in the model's order with NaN for those not named. */
  public static double[] byIndex(Model model, Map<String, Double> named) {
    double[] values = new double[model.parameters().size()];
    Arrays.fill(values, Double.NaN);
    named.forEach(
        (name, value) -> {
          int index = model.indexOf(name);
          Parameter parameter = model.parameters().get(index);
          if (!Double.isNaN(values[index])) {
            throw new InvalidInputException(parameter.name() + " is given twice");
          }
          if (!parameter.allows(value)) {
            throw new InvalidInputException(
                "%s cannot be %s: %s needs %s"
                    .formatted(parameter.name(), Numbers.exact(value), model, parameter));
          }
          values[index] = value;
        });
    return values;
  }

  /** Returns the same model and fixed values under another criterion. */
  public Problem by(Criterion other) {
    return new Problem(model, other, fixed);
  }

  /** Returns the same criterion and fixed values for a model with parameters in the same places. */
  public Problem withModel(Model other) {
    return new Problem(other, criterion, fixed);
  }

  public Model model() {
    return model;
  }

  public Composition composition() {
    return Composition.of(model);
  }

  public Criterion criterion() {
    return criterion;
  }

  public int parameterCount() {
    return fixed.length;
  }

  public boolean isFixed(int parameter) {
    return !Double.isNaN(fixed[parameter]);
  }

  /** Returns a copy of the values with the fixed ones put in. */
  public double[] withFixed(double[] values) {
    double[] all = values.clone();
    for (int i = 0; i < all.length; i++) {
      all[i] = isFixed(i) ? fixed[i] : all[i];
    }
    return all;
  }

  /** Returns ordinary values with no coincidence among them, and the fixed ones put in. */
  public double[] genericValues(int variant) {
    List<Parameter> parameters = model.parameters();
    double[] values = new double[fixed.length];
    Arrays.setAll(
        values,
        i ->
            FreeCoordinate.of(parameters.get(i))
                .value(0.6 * Math.sin(1 + 2.3 * i + 1.7 * variant)));
    return withFixed(values);
  }

  /** Returns the space of the free parameters within their declared ranges. */
  public ParameterSpace space() {
    return space;
  }

  /**
   * Copies values, with any that is at a closed end of its range moved inside by the least amount.
   * The log forms hold terms such as log(1 + t), which are infinite at the end itself.
   */
  void moveOffEnds(double[] values, double[] inside) {
    for (int i = 0; i < values.length; i++) {
      FreeCoordinate axis = space.axis(i);
      boolean atEnd = values[i] == axis.range().lower() || values[i] == axis.range().upper();
      inside[i] = atEnd ? axis.inside(values[i]) : values[i];
    }
  }

  /** Returns the conditions of the model's cases whose breaks move with the free parameters. */
  public List<Expr> movingBreaks() {
    return breaks;
  }

  WidestSupport support() {
    return support;
  }
}
