package org.gfamily.inference;

import java.util.Objects;
import org.gfamily.distribution.Parameter;
import org.gfamily.error.InvalidInputException;
import org.gfamily.fit.Fit;
import org.gfamily.fit.Method;
import org.gfamily.internal.objective.Criterion;
import org.gfamily.internal.objective.Problem;

/** What every kind of inference asks of a fit. */
final class Fits {
  /** A difference of log-likelihoods within this is the optimizer's tolerance. */
  static final double HEIGHT_TOLERANCE = 1e-4;

  private Fits() {}

  /** Returns what the fit solved: its model, method and fixed values. */
  static Problem problem(Fit fit) {
    return new Problem(fit.model(), Criterion.of(fit.method().code()), fit.fixed());
  }

  /** Returns the fit in the parameters in which it was found, and in which doubles hold it. */
  static Fit working(Fit fit) {
    return fit.inLogs().orElse(fit);
  }

  /** Returns a value of a parameter of the {@link #working} fit as one of the fit itself. */
  static double declared(Fit fit, int parameter, double value) {
    Parameter range = fit.model().parameters().get(parameter);
    // The names tell nothing: renaming one parameter can shorten the name of another.
    return range.lower() == working(fit).model().parameters().get(parameter).lower()
        ? value
        : Math.exp(value);
  }

  /** Returns the place of a parameter that was estimated. */
  static int freeIndex(Fit fit, String parameter) {
    int index = fit.model().indexOf(parameter);
    if (!fit.freeParameters().contains(fit.model().parameters().get(index).name())) {
      throw new InvalidInputException(
          parameter + " was fixed, so nothing can be inferred about it");
    }
    return index;
  }

  static boolean areByLikelihood(Fit one, Fit other) {
    return one.method() == Method.MAXIMUM_LIKELIHOOD && other.method() == Method.MAXIMUM_LIKELIHOOD;
  }

  static boolean shareSample(Fit one, Fit other) {
    // Comparing a million rows takes time, and the sample is nearly always one object.
    return Objects.equals(one.sample(), other.sample());
  }

  static void requireRegular(Fit fit, String wanted) {
    if (!fit.status().isRegular()) {
      throw new InvalidInputException(
          "%s needs a regular optimum, but the fit of %s is %s"
              .formatted(wanted, fit.model(), fit.status().code()));
    }
  }
}
