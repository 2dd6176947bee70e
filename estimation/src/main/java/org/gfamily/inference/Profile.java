package org.gfamily.inference;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.gfamily.distribution.Parameter;
import org.gfamily.error.InvalidInputException;
import org.gfamily.fit.Fit;
import org.gfamily.fit.Method;

/**
 * The profile likelihood of one parameter: for each of its values, the greatest log-likelihood over
 * the others. Immutable and thread-safe; each call computes anew.
 *
 * <p>An interval holds the values at which 2(ℓ_max − ℓ_profile) is below the quantile of χ² with
 * one degree of freedom (Wilks, 1938).
 *
 * <p>The profile is followed outward from the estimate. Where it falls to the cutoff, a full search
 * looks for a higher branch and the walk goes on from there. Spikes on single observations, along
 * which the likelihood has no bound, are not followed.
 */
public final class Profile {
  /**
   * A point of a profile.
   *
   * @param value the value at which the parameter is held
   * @param logLikelihood the greatest log-likelihood found there
   */
  public record Point(double value, double logLikelihood) {}

  private final Fit fit;
  private final int index;

  private Profile(Fit fit, int index) {
    this.fit = fit;
    this.index = index;
  }

  /** Returns whether a fit has profiles: it is by maximum likelihood, and regular. */
  public static boolean existsFor(Fit fit) {
    return fit.method() == Method.MAXIMUM_LIKELIHOOD && fit.status().isRegular();
  }

  /**
   * Returns the profile of a free parameter.
   *
   * @throws InvalidInputException unless the fit is by maximum likelihood and regular
   */
  public static Profile of(Fit fit, String parameter) {
    if (fit.method() != Method.MAXIMUM_LIKELIHOOD) {
      throw new InvalidInputException(
          "a profile likelihood needs a fit by ml, not " + fit.method().code());
    }
    Fits.requireRegular(fit, "a profile likelihood");
    return new Profile(fit, Fits.freeIndex(fit, parameter));
  }

  /**
   * Returns the log-likelihood at the limits: the fit's, less half the χ² quantile of the level.
   */
  public double cutoff(double level) {
    double z = NormalScores.critical(level);
    return fit.logLikelihood() - z * z / 2;
  }

  /**
   * Returns the values around the estimate at which the profile is above the cutoff. A side is open
   * if the profile stays above it as far as it can be followed.
   */
  public ConfidenceInterval interval(double level) {
    Parameter range = fit.model().parameters().get(index);
    ProfileSide below = new ProfileSide(Fits.working(fit), index, -1, cutoff(level));
    ProfileSide above = new ProfileSide(Fits.working(fit), index, 1, cutoff(level));
    return new ConfidenceInterval(
        fit.values()[index],
        below.limit().stream().map(this::declared).findAny().orElse(range.lower()),
        above.limit().stream().map(this::declared).findAny().orElse(range.upper()),
        below.limit().isEmpty(),
        above.limit().isEmpty());
  }

  /** Returns points in order of value, from just past one limit to just past the other. */
  public List<Point> curve(double level) {
    List<Point> points =
        new ArrayList<>(
            Lists.reverse(new ProfileSide(Fits.working(fit), index, -1, cutoff(level)).points()));
    points.add(new Point(Fits.working(fit).values()[index], fit.logLikelihood()));
    points.addAll(new ProfileSide(Fits.working(fit), index, 1, cutoff(level)).points());
    return points.stream()
        .map(point -> new Point(declared(point.value()), point.logLikelihood()))
        .toList();
  }

  private double declared(double value) {
    return Fits.declared(fit, index, value);
  }
}
