package org.gfamily.inference;

import org.gfamily.fit.Fit;

/**
 * Penalized log-likelihoods, of which the smaller is the better. Below, ℓ is the log-likelihood at
 * the estimates, k the number of free parameters, and n the number of units, censored ones
 * included, or their total weight.
 *
 * <p>They are those of Akaike (1974), Hurvich and Tsai (1989), Schwarz (1978), and Hannan and Quinn
 * (1979).
 *
 * @param aic Akaike's, 2k − 2ℓ
 * @param aicc that plus 2k(k + 1)/(n − k − 1); NaN unless n &gt; k + 1
 * @param bic Schwarz's, k log n − 2ℓ
 * @param hqic Hannan and Quinn's, 2k log log n − 2ℓ; NaN for n = 1
 */
public record InformationCriteria(double aic, double aicc, double bic, double hqic) {
  /** Returns the criteria of a fit. Their theory holds for a regular maximum of the likelihood. */
  public static InformationCriteria of(Fit fit) {
    double deviance = -2 * fit.logLikelihood();
    double k = fit.freeParameters().size();
    double n = fit.sample().totalWeight();
    return new InformationCriteria(
        deviance + 2 * k,
        n > k + 1 ? deviance + 2 * k + 2 * k * (k + 1) / (n - k - 1) : Double.NaN,
        deviance + k * Math.log(n),
        n > 1 ? deviance + 2 * k * Math.log(Math.log(n)) : Double.NaN);
  }
}
