package org.gfamily.internal.numeric.stable;

import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.special.Polygamma;
import org.gfamily.internal.special.SpecialFunctions;

/** The functions of the normal form at a sample point, where little more than the sign counts. */
final class SampleValues {
  private SampleValues() {}

  static double of(Op op, Sum[] args, int index) {
    double a = args[0].samples()[index];
    double b = args.length > 1 ? args[1].samples()[index] : Double.NaN;
    return switch (op) {
      case LOG -> nonzero(Math.log(a));
      case EXPM1 -> Math.expm1(a);
      case LOG_EXPREL -> nonzero(Math.log(Math.expm1(a) / a));
      case ABS -> Math.abs(a);
      case SIN -> nonzero(Math.sin(a));
      case ATAN -> Math.atan(a);
      case NORMAL_CDF -> SpecialFunctions.normalCdf(a);
      case GAMMA -> SpecialFunctions.gamma(a);
      case LOG_GAMMA -> SpecialFunctions.logGamma(a);
      case DIGAMMA -> Polygamma.value(0, a);
      case TRIGAMMA -> Polygamma.value(1, a);
      case POLYGAMMA -> Polygamma.value((int) Math.round(b), a);
      case GAMMA_P -> SpecialFunctions.gammaP(a, b);
      case GAMMA_Q -> SpecialFunctions.gammaQ(a, b);
      case BETA_I -> SpecialFunctions.betaI(a, b, args[2].samples()[index]);
      default -> throw new IllegalArgumentException(op + " is not part of the normal form");
    };
  }

  /** Next to a zero of the function, the sign may be that of its argument's rounding error. */
  private static double nonzero(double value) {
    return Math.abs(value) < Sum.NOISE ? Double.NaN : value;
  }
}
