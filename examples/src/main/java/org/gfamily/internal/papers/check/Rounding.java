package org.gfamily.internal.papers.check;

import static java.util.Collections.nCopies;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.gfamily.fit.Likelihood;
import org.gfamily.internal.papers.printed.Printed;
import org.gfamily.internal.papers.printed.PrintedFit;

/**
 * Asks whether rounding explains a printed log-likelihood. An estimate printed as 0.01 may have
 * been 0.006, so the likelihood at the printed estimates alone would convict sound rows.
 */
final class Rounding {
  /** Short of a whole unit, which would take an estimate of 0.01 out of its range. */
  private static final double REACH = 0.999;

  private Rounding() {}

  /** Returns whether estimates within a unit of the printed ones give the printed likelihood. */
  static boolean explains(PrintedFit row, Likelihood likelihood) {
    double miss = likelihood.logLikelihood(row.values()) - row.logLikelihood();
    if (Math.abs(miss) <= row.logLikelihoodUnit()) {
      return true;
    }
    // The likelihood is continuous, so it is enough to reach the printed value or to pass it.
    MultivariateFunction remaining =
        shifts ->
            Math.signum(miss)
                * (likelihood.logLikelihood(moved(row, shifts)) - row.logLikelihood());
    return leastInBox(remaining, row.estimates().size()) <= row.logLikelihoodUnit();
  }

  private static double leastInBox(MultivariateFunction function, int parameters) {
    int size = Math.max(parameters, BOBYQAOptimizer.MINIMUM_PROBLEM_DIMENSION);
    return new BOBYQAOptimizer(2 * size + 1, REACH / 4, 1e-5)
        .optimize(
            new ObjectiveFunction(function),
            GoalType.MINIMIZE,
            new InitialGuess(new double[size]),
            new SimpleBounds(
                Doubles.toArray(nCopies(size, -REACH)), Doubles.toArray(nCopies(size, REACH))),
            MaxEval.unlimited())
        .getValue();
  }

  /** Returns the estimates, each shifted by some share of its unit. */
  private static double[] moved(PrintedFit row, double[] shifts) {
    List<Printed> estimates = List.copyOf(row.estimates().values());
    double[] values = new double[estimates.size()];
    Arrays.setAll(values, i -> estimates.get(i).value() + shifts[i] * estimates.get(i).unit());
    return row.parametrization().toCatalogue(values);
  }
}
