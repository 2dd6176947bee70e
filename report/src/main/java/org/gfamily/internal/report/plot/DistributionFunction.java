package org.gfamily.internal.report.plot;

import java.util.Locale;
import org.gfamily.distribution.Distribution;

/** The functions of a distribution, by the names that users type. */
public enum DistributionFunction {
  PDF,
  LOGPDF,
  CDF,
  LOGCDF,
  SF,
  LOGSF,
  HAZARD,
  CUMHAZARD,
  QUANTILE,
  UPPER_QUANTILE;

  /** Returns the function's value. */
  public double at(Distribution distribution, double argument) {
    return switch (this) {
      case PDF -> distribution.density(argument);
      case LOGPDF -> distribution.logDensity(argument);
      case CDF -> distribution.cdf(argument);
      case LOGCDF -> distribution.logCdf(argument);
      case SF -> distribution.survival(argument);
      case LOGSF -> distribution.logSurvival(argument);
      case HAZARD -> distribution.hazard(argument);
      case CUMHAZARD -> distribution.cumulativeHazard(argument);
      case QUANTILE -> distribution.quantile(argument);
      case UPPER_QUANTILE -> distribution.upperQuantile(argument);
    };
  }

  /** Returns whether the argument is a probability. */
  public boolean isQuantile() {
    return this == QUANTILE || this == UPPER_QUANTILE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
