package org.gfamily.inference;

import java.util.List;
import java.util.Optional;
import org.gfamily.data.Observation;
import org.gfamily.data.Sample;
import org.gfamily.distribution.Distribution;
import org.gfamily.distribution.Parameter;
import org.gfamily.error.InvalidInputException;
import org.gfamily.fit.Fit;
import org.gfamily.fit.Likelihood;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.optimize.FreeCoordinate;
import org.gfamily.internal.text.Numbers;

/**
 * Large-sample intervals from a fit's covariance matrix, by the delta method on exact derivatives.
 * Each is symmetric on a scale that has no ends, so that its limits are possible values. Where the
 * likelihood is far from quadratic, a {@link Profile} is better. Immutable and thread-safe.
 *
 * <p>On that scale h, the interval is h ± z √(∇h′ V ∇h) for the covariance V (Wald, 1943).
 */
public final class Wald {
  private final Fit fit;
  private final double[][] covariance;

  private Wald(Fit fit, double[][] covariance) {
    this.fit = fit;
    this.covariance = covariance;
  }

  /** Returns the intervals of a fit; empty if it has no {@linkplain Fit#covariance covariance}. */
  public static Optional<Wald> of(Fit fit) {
    return Fits.working(fit).covariance().map(covariance -> new Wald(fit, covariance));
  }

  /**
   * Returns the interval for a free parameter: symmetric in the logarithm of its distance from a
   * single end of its range, in the logit between two ends, and in itself on the whole line.
   */
  public ConfidenceInterval parameter(String name, double level) {
    int index = Fits.freeIndex(fit, name);
    Parameter range = fit.model().parameters().get(index);
    double error = fit.standardErrors().orElseThrow().getOrDefault(range.name(), Double.NaN);
    if (fit.beyondDoubles().contains(range.name())) {
      Fit inLogs = Fits.working(fit);
      ConfidenceInterval log =
          new Wald(inLogs, covariance)
              .parameter(inLogs.model().parameters().get(index).name(), level);
      return ConfidenceInterval.between(
          fit.values()[index], Math.exp(log.lower()), Math.exp(log.upper()));
    }
    return within(range, fit.values()[index], error, level);
  }

  /** Returns the interval for P(X &gt; x), symmetric in log(−log P) and so inside [0, 1]. */
  public ConfidenceInterval survival(double x, double level) {
    double z = NormalScores.critical(level);
    if (Double.isNaN(x)) {
      throw new InvalidInputException("a survival probability needs a time, not NaN");
    }
    double logSurvival = fit.distribution().logSurvival(x);
    double survival = Math.exp(logSurvival);
    if (logSurvival == 0 || Double.isInfinite(logSurvival)) {
      return ConfidenceInterval.between(survival, survival, survival);
    }
    double factor = Math.exp(z * standardError(Observation.rightCensored(x), 1 / logSurvival));
    return ConfidenceInterval.between(
        survival, Math.exp(logSurvival * factor), Math.exp(logSurvival / factor));
  }

  /**
   * Returns the interval for the quantile at p in (0, 1), on the scale that {@link #parameter}
   * gives to a range equal to the support.
   */
  public ConfidenceInterval quantile(double p, double level) {
    if (!(p > 0 && p < 1)) {
      throw new InvalidInputException(
          "an interval for a quantile needs p in (0, 1), not " + Numbers.exact(p));
    }
    Distribution distribution = fit.distribution();
    double x = distribution.quantile(p);
    if (!(x > distribution.lowerBound() && x < distribution.upperBound())) {
      return ConfidenceInterval.between(x, Double.NaN, Double.NaN);
    }
    // The quantile moves by the change in the smaller tail's probability, over the density.
    Observation tail = p < 0.5 ? Observation.leftCensored(x) : Observation.rightCensored(x);
    double error =
        standardError(tail, Math.exp(Math.log(Math.min(p, 1 - p)) - distribution.logDensity(x)));
    return within(fixedSupport(distribution), x, error, level);
  }

  /** An end that moves with the parameters is as uncertain as they are, and bounds nothing. */
  private Parameter fixedSupport(Distribution distribution) {
    Composition layers = Composition.of(fit.model());
    return new Parameter(
        "quantile",
        layers.lower().moves() ? Double.NEGATIVE_INFINITY : distribution.lowerBound(),
        false,
        layers.upper().moves() ? Double.POSITIVE_INFINITY : distribution.upperBound(),
        false);
  }

  /** Returns the standard error of a multiple of the log-probability of an event. */
  private double standardError(Observation event, double multiple) {
    Fit working = Fits.working(fit);
    double[] gradient =
        Likelihood.of(working.model(), Sample.of(List.of(event))).score(working.values());
    double variance = 0;
    for (int i = 0; i < gradient.length; i++) {
      for (int j = 0; j < gradient.length; j++) {
        variance +=
            covariance[i][j] == 0
                ? 0
                : multiple * gradient[i] * covariance[i][j] * (multiple * gradient[j]);
      }
    }
    return Math.sqrt(variance);
  }

  private static ConfidenceInterval within(
      Parameter range, double estimate, double error, double level) {
    double reach = NormalScores.critical(level) * error;
    FreeCoordinate axis = FreeCoordinate.of(range);
    if (axis.isWholeLine()) {
      return ConfidenceInterval.between(estimate, estimate - reach, estimate + reach);
    }
    double step = reach / axis.slope(estimate);
    return ConfidenceInterval.between(
        estimate, limit(axis, estimate, -step), limit(axis, estimate, step));
  }

  /** An axis stops short of overflow; a limit out there is the end of the range. */
  private static double limit(FreeCoordinate axis, double estimate, double step) {
    double value = axis.moved(estimate, step);
    double end = step < 0 ? axis.range().lower() : axis.range().upper();
    return value == axis.inside(end) ? end : value;
  }
}
