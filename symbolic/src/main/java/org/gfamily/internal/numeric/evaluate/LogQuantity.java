package org.gfamily.internal.numeric.evaluate;

import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.numeric.stable.LogForms;

/** The four logarithms from which a distribution's functions are made. */
enum LogQuantity {
  DENSITY("density"),
  CDF("cdf"),
  SURVIVAL("survival function"),
  HAZARD("hazard");

  private static final double RELATIVE_ERROR = 5e-11;

  /** Beyond this, only the logarithm is within the range of a double. */
  private static final double LARGEST_LOG = 750;

  private final String words;

  LogQuantity(String words) {
    this.words = words;
  }

  Expr stable(LogForms forms) {
    return switch (this) {
      case DENSITY -> forms.logDensity();
      case CDF -> forms.logCdf();
      case SURVIVAL -> forms.logSurvival();
      case HAZARD -> forms.logHazard();
    };
  }

  Expr typed(Composition composition) {
    return switch (this) {
      case DENSITY -> Derivative.of(composition.cdf(), Layer.X).log();
      case CDF -> composition.cdf().log();
      case SURVIVAL -> Expr.ONE.minus(composition.cdf()).log();
      case HAZARD -> DENSITY.typed(composition).minus(SURVIVAL.typed(composition));
    };
  }

  /** Asks for a small relative error in both the logarithm and the quantity itself. */
  double tolerance(double log) {
    double size = Math.abs(log);
    // A log tail near 0 carries the other tail; a log density merely passes through 0.
    double floor = this == CDF || this == SURVIVAL ? 1e-318 : 1e-13;
    return Math.max(floor, RELATIVE_ERROR * (size > LARGEST_LOG ? size : Math.min(size, 1)));
  }

  String words() {
    return words;
  }
}
