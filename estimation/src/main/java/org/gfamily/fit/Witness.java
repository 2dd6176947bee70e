package org.gfamily.fit;

import com.google.common.collect.ImmutableMap;
import java.util.Map;

/**
 * A point at which the likelihood is higher than at a fit's estimates, for anyone to check. Such
 * points often lie beyond all doubles, so each value is a decimal with as many digits, and as large
 * an exponent, as it takes.
 *
 * @param values every parameter by name, in the model's order, as in {@code "2.5e1234567"}
 * @param logLikelihood from ball arithmetic at exactly those values, with each observation taken as
 *     the shortest decimal that reads back as its double
 */
public record Witness(Map<String, String> values, double logLikelihood) {
  /** Copies the values. */
  public Witness {
    values = ImmutableMap.copyOf(values);
  }
}
