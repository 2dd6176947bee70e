package org.gfamily.internal.numeric.kernel;

import org.gfamily.internal.formula.function.FormulaFunction;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.kernel.SpecialCalls.Call;
import org.gfamily.internal.special.LogIncompleteBeta;
import org.gfamily.internal.special.LogIncompleteGamma;
import org.gfamily.internal.special.LogNormalCdf;
import org.gfamily.internal.special.Polygamma;

/**
 * A special function of up to three arguments. An instance may keep the constants of the last shape
 * that it saw, and is for one thread.
 */
interface SpecialFunction {
  /** Writes the value, followed by the derivatives where the operation has orders. */
  void evaluate(double first, double second, double third, double[] out);

  static SpecialFunction of(Call call) {
    return switch (call.operation().op()) {
      case POLYGAMMA -> polygamma(call.results().get(0).order(0));
      case LOG_NORMAL_CDF -> (z, b, c, out) -> LogNormalCdf.evaluate(z, out);
      case LOG_GAMMA_P, LOG_GAMMA_Q -> new GammaTail(call);
      case LOG_BETA_I -> new BetaTail(call);
      default -> described(Functions.of(call.operation()).inDoubles());
    };
  }

  private static SpecialFunction described(FormulaFunction.InDoubles routine) {
    return (a, b, c, out) -> out[0] = routine.apply(a, b, c);
  }

  private static SpecialFunction polygamma(int order) {
    return (a, b, c, out) -> out[0] = Polygamma.value(order, a);
  }

  /** The logarithm of either incomplete gamma function. */
  final class GammaTail implements SpecialFunction {
    private final boolean lower;
    private LogIncompleteGamma last;

    private GammaTail(Call call) {
      lower = call.operation().op() == Op.LOG_GAMMA_P;
      last = new LogIncompleteGamma(1, call.differentiatesIn(0));
    }

    @Override
    public void evaluate(double shape, double u, double unused, double[] out) {
      last = last.withShape(shape);
      if (lower) {
        last.lower(u, out);
      } else {
        last.upper(u, out);
      }
    }
  }

  /** The logarithm of the incomplete beta function. */
  final class BetaTail implements SpecialFunction {
    private LogIncompleteBeta last;

    private BetaTail(Call call) {
      last = new LogIncompleteBeta(1, 1, call.differentiatesIn(1, 2));
    }

    @Override
    public void evaluate(double t, double a, double b, double[] out) {
      last = last.withShapes(a, b);
      last.evaluate(t, out);
    }
  }
}
