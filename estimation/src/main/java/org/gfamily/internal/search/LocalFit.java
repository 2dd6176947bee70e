package org.gfamily.internal.search;

import java.util.Optional;
import org.gfamily.internal.optimize.Covariance;

/**
 * The end of one climb from a given start.
 *
 * @param values all parameters in the model's order; the start if the fit failed
 * @param height the maximized objective, which for ml is the log-likelihood
 * @param covariance present at a regular maximum, for every method but the two of moments
 */
@SuppressWarnings("ArrayRecordComponent") // Made by the million, and never compared.
public record LocalFit(Kind kind, double[] values, double height, Optional<Covariance> covariance) {
  /** What the point is, as far as one climb can tell. */
  public enum Kind {
    /** A regular local maximum; for moments, a solution of the equations. */
    REGULAR,
    /** The best point on a way to a boundary or along a ridge. */
    BOUNDARY,
    /** The objective could not be computed at the start, or the climb got nowhere. */
    FAILED
  }
}
