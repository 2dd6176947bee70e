package org.gfamily.internal.optimize;

import java.util.Optional;
import org.gfamily.internal.optimize.Climb.Outcome;

/**
 * Maximizes an objective from a start, by a trust-region Newton method on its exact Hessian. An
 * instance serves one thread, and no climb depends on an earlier one.
 *
 * <p>Each step s maximizes g′s + s′Hs/2 within a radius, which follows how well that predicted the
 * rise (Nocedal and Wright, 2006, chapter 4).
 *
 * <p>A small gradient does not make a maximum: it is also found on a ridge, and on the way to a
 * boundary. There the Newton steps stay long, or the Hessian's determinant keeps falling, so a
 * regular maximum is declared only when the steps vanish and the determinant has settled.
 */
public final class Climber {
  private static final double FIRST_RADIUS = 1;
  private static final double CAUTIOUS_RADIUS = 0.3;
  private static final double LARGEST_RADIUS = 1e3;
  private static final double SMALLEST_RADIUS = 1e-9;
  private static final double LONGEST_FINAL_STEP = 0.01;
  private static final double SETTLED_VOLUME = 0.05;

  /** The least and about the most rounding error in a height, relative to its magnitude. */
  private static final double RESOLUTION = 1e-14;

  private static final double NOISE = 1e-7;

  private static final double POOR_RATIO = 0.25;
  private static final double GOOD_RATIO = 0.7;
  private static final int MOST_IDLE_STEPS = 4;
  private static final int MOST_CORRECTIONS = 3;

  private final Objective objective;
  private final TrustRegion region;
  private final TrustRegion correction;
  private QuadraticModel here;
  private QuadraticModel trial;
  private QuadraticModel spare;
  private int evaluations;

  public Climber(Objective objective, int parameters) {
    this.objective = objective;
    region = new TrustRegion(parameters);
    correction = new TrustRegion(parameters);
    here = new QuadraticModel(parameters);
    trial = new QuadraticModel(parameters);
    spare = new QuadraticModel(parameters);
  }

  public Objective objective() {
    return objective;
  }

  /** Climbs from a start. The height of the result is never one that rounding error made. */
  public Climb climb(ParameterSpace space, double[] start, Termination termination) {
    // Checking costs about as much as a step, and few climbs stray into noise.
    Climb climb = climb(space, start, termination, false);
    return climb.failed() || isTrusted(climb.values())
        ? climb
        : climb(space, start, termination, true);
  }

  private Climb climb(ParameterSpace space, double[] start, Termination termination, boolean wary) {
    evaluations = 0;
    System.arraycopy(start, 0, here.values, 0, start.length);
    for (int k = 0; k < space.dimension(); k++) {
      int i = space.free(k);
      here.values[i] = space.axis(i).inside(start[i]);
    }
    evaluate(here, space);
    if (here.height == Double.NEGATIVE_INFINITY || (wary && !isTrusted(here.values))) {
      return Climb.failure(start);
    }
    region.solve(here, space.dimension(), FIRST_RADIUS);
    double radius = region.isNewton ? FIRST_RADIUS : CAUTIOUS_RADIUS;
    double lastVolume = Double.NaN;
    double lastGain = Double.NaN;
    int idle = 0;
    while (evaluations < termination.evaluations()) {
      region.solve(here, space.dimension(), radius);
      boolean negligible = !(region.gain > termination.tolerance() + resolution());
      // Newton steps that have stopped shrinking are at the noise in the gradient.
      boolean atNoise = region.gain < NOISE * here.magnitude && region.gain > lastGain / 4;
      if ((negligible || atNoise) && isSettled(space, lastVolume)) {
        trial.moveFrom(here, region.step, 1, space);
        return new Climb(trial.values.clone(), here.height + region.gain, Outcome.REGULAR);
      }
      idle = negligible ? idle + 1 : 0;
      if (idle > MOST_IDLE_STEPS || radius < SMALLEST_RADIUS) {
        return new Climb(here.values.clone(), here.height, Outcome.STALLED);
      }
      lastVolume = region.isNewton ? region.volume : Double.NaN;
      lastGain = region.gain;
      radius = advance(space, radius, wary);
    }
    return new Climb(here.values.clone(), here.height, Outcome.UNFINISHED);
  }

  /** Returns the inverse of minus the Hessian, if the last climb ended at a regular maximum. */
  public Optional<Covariance> inverseCurvature(ParameterSpace space) {
    Cholesky cholesky = new Cholesky(space.dimension());
    if (!cholesky.factor(here.curvature, space.dimension(), 0, 0)) {
      return Optional.empty();
    }
    double[] units = space.slopes(here.values);
    for (int k = 0; k < space.dimension(); k++) {
      units[space.free(k)] /= here.stretch[k];
    }
    return Optional.of(new Covariance(space, units, cholesky.inverse()));
  }

  /** Returns the inverse of minus the Hessian at a point, if that is positive definite. */
  public Optional<Covariance> inverseCurvatureAt(ParameterSpace space, double[] values) {
    System.arraycopy(values, 0, here.values, 0, values.length);
    evaluate(here, space);
    return inverseCurvature(space);
  }

  /** Returns whether the derivatives at a point put a maximum next to it. */
  public boolean isNearMaximum(ParameterSpace space, double[] values) {
    System.arraycopy(values, 0, here.values, 0, values.length);
    evaluate(here, space);
    region.solve(here, space.dimension(), LARGEST_RADIUS);
    return isLastStretch(space);
  }

  private boolean isSettled(ParameterSpace space, double lastVolume) {
    return isLastStretch(space)
        && (space.dimension() == 0 || Math.abs(region.volume / lastVolume - 1) < SETTLED_VOLUME);
  }

  /** Returns whether the step is a short Newton step, as those next to a regular maximum are. */
  private boolean isLastStretch(ParameterSpace space) {
    for (int k = 0; k < space.dimension(); k++) {
      if (Math.abs(region.step[k]) > LONGEST_FINAL_STEP * here.stretch[k]) {
        return false;
      }
    }
    return region.isNewton;
  }

  /** Tries the step, takes it if it rises, and returns the next radius. */
  private double advance(ParameterSpace space, double radius, boolean wary) {
    trial.moveFrom(here, region.step, 1, space);
    evaluate(trial, space);
    // So near the top, the gradient is a better guide than a difference of two rounded heights.
    double noise = NOISE * here.magnitude;
    if (region.gain < noise && isLastStretch(space) && trial.height > here.height - noise) {
      accept();
      return radius;
    }
    if (ratio() < POOR_RATIO) {
      returnToRidge(space);
    } else if (ratio() > 1 && region.gain > objective.size()) {
      stride(space);
    }
    double ratio = ratio();
    if (!(ratio > 0) || (wary && !isTrusted(trial.values))) {
      return region.length / 4;
    }
    accept();
    if (ratio < POOR_RATIO) {
      return region.length / 2;
    }
    return ratio < GOOD_RATIO
        ? radius
        : Math.min(LARGEST_RADIUS, Math.max(radius, 2 * region.length));
  }

  private void accept() {
    QuadraticModel left = here;
    here = trial;
    trial = left;
  }

  /** Returns the rise over the predicted rise, which tends to 1 where both are lost in rounding. */
  private double ratio() {
    return (trial.height - here.height + resolution()) / (region.gain + resolution());
  }

  private double resolution() {
    return RESOLUTION * here.magnitude;
  }

  /**
   * A long step along a curved ridge falls off its side. Short steps from there lead back up, and
   * keep the ground gained.
   */
  private void returnToRidge(ParameterSpace space) {
    double radius = region.length;
    for (int i = 0; i < MOST_CORRECTIONS && Double.isFinite(trial.height); i++) {
      radius /= 3;
      correction.solve(trial, space.dimension(), radius);
      if (trial.height + 2 * correction.gain < here.height) {
        return;
      }
      spare.moveFrom(trial, correction.step, 1, space);
      if (!improves(space) || ratio() >= GOOD_RATIO) {
        return;
      }
    }
  }

  /** Far below the top the objective is like -exp(t), on which Newton steps advance t by only 1. */
  private void stride(ParameterSpace space) {
    double multiple = 1;
    do {
      multiple *= 2;
      spare.moveFrom(here, region.step, multiple, space);
    } while (improves(space) && spare.height < -objective.size() + trial.height);
  }

  /** Evaluates the spare model, and makes it the trial if it is higher. */
  private boolean improves(ParameterSpace space) {
    evaluate(spare, space);
    if (!(spare.height > trial.height)) {
      return false;
    }
    QuadraticModel lower = trial;
    trial = spare;
    spare = lower;
    return true;
  }

  private void evaluate(QuadraticModel quadratic, ParameterSpace space) {
    evaluations++;
    quadratic.evaluate(objective, space);
  }

  private boolean isTrusted(double[] values) {
    return Double.isFinite(objective.trustedValue(values));
  }
}
