package org.gfamily.internal.papers.printed;

import java.util.Map;
import java.util.Objects;

/**
 * A row of a table of maximum-likelihood fits.
 *
 * @param source the tables in which it is printed
 * @param data the name of the data set
 * @param label the paper's name for the model
 * @param model the catalogue's name for it
 * @param parametrization how the paper's parameters differ from the catalogue's
 * @param estimates the estimates under the paper's symbols, in the order of the model's parameters
 * @param errors their standard errors
 * @param statistics the criteria and the goodness of fit, under the keys of the command {@code fit}
 *     and {@code minus_2_loglik}
 */
public record PrintedFit(
    String source,
    String data,
    String label,
    String model,
    Parametrization parametrization,
    Map<String, PrintedNumber> estimates,
    Map<String, PrintedNumber> errors,
    Map<String, PrintedNumber> statistics) {
  /** Supplies the parametrization that most rows leave out. */
  public PrintedFit {
    parametrization = Objects.requireNonNullElse(parametrization, Parametrization.CATALOGUE);
  }

  /** Returns the estimates as parameters of the catalogue's model. */
  public double[] values() {
    return parametrization.toCatalogue(
        estimates.values().stream().mapToDouble(PrintedNumber::value).toArray());
  }

  /** Returns the log-likelihood that the row states, as −2 log L or else through the AIC. */
  public double logLikelihood() {
    double penalty = statistics.containsKey("minus_2_loglik") ? 0 : estimates.size();
    return penalty - criterion().value() / 2;
  }

  /** Returns how far printing may have moved {@link #logLikelihood}. */
  public double logLikelihoodUnit() {
    return criterion().unit() / 2;
  }

  private PrintedNumber criterion() {
    return Objects.requireNonNull(statistics.getOrDefault("minus_2_loglik", statistics.get("aic")));
  }
}
