package org.gfamily.internal.objective;

import java.util.Arrays;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.optimize.Objective;
import org.gfamily.model.Model;

/**
 * That an observation lies on one side of a break, or of an end of the support, that moves with the
 * parameters: sign × condition(x) − margin ≥ 0. Immutable.
 */
public final class Constraint implements Objective {
  /** Keeps an observation inside the support however a formula for the end is rounded. */
  private static final int ULPS_FROM_END = 4;

  private final Model model;
  private final Expr condition;
  private final double observation;
  private final int sign;
  private final double margin;

  private Constraint(Model model, Expr condition, double observation, int sign, double margin) {
    this.model = model;
    this.condition = condition;
    this.observation = observation;
    this.sign = sign;
    this.margin = margin;
  }

  /** Puts an observation in the case where a condition is negative (side −1) or is not (side 1). */
  public static Constraint ofBreak(Model model, Expr condition, double observation, int side) {
    return new Constraint(model, condition, observation, side, side < 0 ? Double.MIN_NORMAL : 0);
  }

  /** Puts an observation above (side 1) or below (side −1) an end, among data of some size. */
  static Constraint ofEnd(Model model, Expr end, double observation, int side, double size) {
    return new Constraint(
        model, Layer.X.minus(end), observation, side, ULPS_FROM_END * Math.ulp(size));
  }

  /** Returns the constraint with so much room to spare. */
  public Constraint withMargin(double room) {
    return new Constraint(model, condition, observation, sign, room);
  }

  public double observation() {
    return observation;
  }

  /** Returns what must not be negative, as a formula in x and the parameters. */
  public Expr formula() {
    return condition.times(Expr.number(sign));
  }

  @Override
  public double size() {
    return 1;
  }

  @Override
  public void evaluate(double[] values, double[] units, double[] jet) {
    double[] arguments = TermPrograms.arguments(values, units, new double[2 * values.length]);
    double[] plain = TermPrograms.of(model, condition).jet().at(arguments).evaluate(observation);
    Arrays.setAll(jet, i -> sign * plain[i]);
    jet[0] -= margin;
  }

  @Override
  public double trustedValue(double[] values) {
    return sign * TermPrograms.of(model, condition).bounded().at(values).evaluate(observation)[0]
        - margin;
  }
}
