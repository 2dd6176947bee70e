package org.gfamily.internal.numeric.stable;

import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Operation;
import org.gfamily.internal.special.Polygamma;

/** The functions of the normal form at a sample point, where little more than the sign counts. */
final class SampleValues {
  private SampleValues() {}

  static double of(Operation op, Sum[] args, int index) {
    double a = args[0].samples()[index];
    double b = args.length > 1 ? args[1].samples()[index] : Double.NaN;
    double c = args.length > 2 ? args[2].samples()[index] : Double.NaN;
    return switch (op.op()) {
      case LOG_EXPREL -> nonzero(Math.log(Math.expm1(a) / a));
      case POLYGAMMA -> Polygamma.value((int) Math.round(b), a);
      case LOG, SIN -> nonzero(Functions.of(op).inDoubles().apply(a, b, c));
      default -> Functions.of(op).inDoubles().apply(a, b, c);
    };
  }

  /** Next to a zero of the function, the sign may be that of its argument's rounding error. */
  private static double nonzero(double value) {
    return Math.abs(value) < Sum.NOISE ? Double.NaN : value;
  }
}
