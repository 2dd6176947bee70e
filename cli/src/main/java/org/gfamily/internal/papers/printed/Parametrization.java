package org.gfamily.internal.papers.printed;

/** How a paper's parameters differ from the catalogue's. They differ in at most one place. */
public enum Parametrization {
  /** They are the same. */
  CATALOGUE,
  /** The paper has 1 − δ for the first parameter. */
  COMPLEMENT_OF_FIRST,
  /** The paper has 1/δ for the first parameter. */
  RECIPROCAL_OF_FIRST,
  /** The paper has 1/scale for the last parameter. */
  RECIPROCAL_OF_LAST,
  /** The last two parameters are a Weibull's, and the paper has scale^(−shape) for the scale. */
  WEIBULL_RATE;

  /** Returns the catalogue's parameters for the paper's. */
  public double[] toCatalogue(double[] values) {
    if (this != WEIBULL_RATE) {
      return toPaper(values); // Each of the others is its own inverse.
    }
    int last = values.length - 1;
    return with(values, last, Math.pow(values[last], -1 / values[last - 1]));
  }

  /** Returns the paper's parameters for the catalogue's. */
  public double[] toPaper(double[] values) {
    int last = values.length - 1;
    return switch (this) {
      case CATALOGUE -> values.clone();
      case COMPLEMENT_OF_FIRST -> with(values, 0, 1 - values[0]);
      case RECIPROCAL_OF_FIRST -> with(values, 0, 1 / values[0]);
      case RECIPROCAL_OF_LAST -> with(values, last, 1 / values[last]);
      case WEIBULL_RATE -> with(values, last, Math.pow(values[last], -values[last - 1]));
    };
  }

  /** Returns the standard errors of the paper's parameters, by the delta method. */
  public double[] standardErrors(double[] values, double[][] covariance) {
    double[] errors = new double[values.length];
    for (int i = 0; i < errors.length; i++) {
      errors[i] = Math.sqrt(covariance[i][i]);
    }
    int last = values.length - 1;
    return switch (this) {
      case CATALOGUE, COMPLEMENT_OF_FIRST -> errors;
      case RECIPROCAL_OF_FIRST -> with(errors, 0, errors[0] / Math.pow(values[0], 2));
      case RECIPROCAL_OF_LAST -> with(errors, last, errors[last] / Math.pow(values[last], 2));
      case WEIBULL_RATE -> with(errors, last, errorOfRate(values, covariance));
    };
  }

  private static double errorOfRate(double[] values, double[][] covariance) {
    int scale = values.length - 1;
    int shape = scale - 1;
    double byShape = Math.log(values[scale]);
    double byScale = values[shape] / values[scale];
    double varianceOfLogarithm =
        byShape * byShape * covariance[shape][shape]
            + 2 * byShape * byScale * covariance[shape][scale]
            + byScale * byScale * covariance[scale][scale];
    return Math.pow(values[scale], -values[shape]) * Math.sqrt(varianceOfLogarithm);
  }

  private static double[] with(double[] values, int place, double value) {
    double[] changed = values.clone();
    changed[place] = value;
    return changed;
  }
}
