package org.gfamily.internal.optimize;

import static org.gfamily.internal.optimize.Objective.hessianIndex;

import java.util.Arrays;
import java.util.Optional;

/**
 * An objective on the surface c = 0, with one parameter solved for. Rounding leaves c ≥ 0.
 *
 * <p>If a is that parameter, z_i = −c_i/c_a is its slope in another. The gradient is g_i + z_i g_a,
 * and the Hessian is that of the Lagrangian ℓ − (g_a/c_a) c along the same tangents (Nocedal and
 * Wright, 2006, section 15.3).
 */
record ConstrainedObjective(
    Objective objective, Objective constraint, int solved, FreeCoordinate axis)
    implements Objective {
  private static final int MOST_STEPS = 40;

  @Override
  public double size() {
    return objective.size();
  }

  @Override
  public double trustedValue(double[] values) {
    return onSurface(values).map(objective::trustedValue).orElse(Double.NaN);
  }

  @Override
  public void evaluate(double[] values, double[] units, double[] jet) {
    Arrays.fill(jet, Double.NaN);
    onSurface(values).ifPresent(point -> reduce(point, units.clone(), jet));
  }

  private void reduce(double[] point, double[] units, double[] jet) {
    int count = point.length;
    units[solved] = unit(point);
    double[] full = new double[jet.length];
    double[] c = new double[jet.length];
    objective.evaluate(point, units, full);
    constraint.evaluate(point, units, c);
    double multiplier = -full[1 + solved] / c[1 + solved];
    for (int at = 1 + count; at < jet.length; at++) {
      full[at] += multiplier * c[at];
    }
    jet[0] = full[0];
    for (int i = 0; i < count; i++) {
      double zi = -c[1 + i] / c[1 + solved];
      jet[1 + i] = full[1 + i] + zi * full[1 + solved];
      for (int j = 0; j <= i; j++) {
        double zj = -c[1 + j] / c[1 + solved];
        jet[hessianIndex(count, i, j)] =
            full[hessianIndex(count, i, j)]
                + zi * full[hessianIndex(count, solved, j)]
                + zj * full[hessianIndex(count, i, solved)]
                + zi * zj * full[hessianIndex(count, solved, solved)];
      }
    }
  }

  /**
   * Returns the values with the one parameter solved for by Newton's method, if its range allows.
   */
  Optional<double[]> onSurface(double[] values) {
    double[] point = values.clone();
    double[] units = new double[point.length];
    double[] c = new double[Objective.jetLength(point.length)];
    double lastStep = Double.POSITIVE_INFINITY;
    double nudge = 0;
    for (int i = 0; i < MOST_STEPS; i++) {
      units[solved] = unit(point);
      constraint.evaluate(point, units, c);
      double step = -c[0] / c[1 + solved] * units[solved];
      boolean isRounding =
          Math.abs(step) < 1e-9 * units[solved] && !(Math.abs(step) < lastStep / 2);
      if (c[0] == 0 || (c[0] > 0 && (isRounding || nudge > 0))) {
        return Optional.of(point);
      }
      lastStep = Math.abs(step);
      if (isRounding || nudge > 0) {
        nudge = Math.max(2 * nudge, Math.max(lastStep, Math.ulp(point[solved])));
        step = Math.copySign(nudge, c[1 + solved]);
      }
      double next = point[solved] + step;
      point[solved] = axis.range().allows(next) ? next : (point[solved] + axis.inside(next)) / 2;
    }
    return Optional.empty();
  }

  private double unit(double[] point) {
    return Math.max(Math.abs(point[solved]), axis.slope(point[solved]));
  }
}
