package org.gfamily.internal.papers.check;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.gfamily.fit.Likelihood;
import org.gfamily.internal.papers.printed.PrintedFit;
import org.gfamily.internal.papers.printed.PrintedNumber;

/**
 * Asks whether rounding explains a printed log-likelihood. An estimate printed as 0.01 may have
 * been 0.006, so the likelihood at the printed estimates alone would reject sound rows.
 *
 * <p>With printed estimates θ and log-likelihood L, whose last digits have the units u and v, it
 * does if |ℓ(θ + s u) − L| ≤ v for some s with every |sᵢ| ≤ 0.999. The search for s is the simplex
 * method of Nelder and Mead (1965).
 */
final class RoundingCheck {
  /** Short of a whole unit, which would take an estimate of 0.01 out of its range. */
  private static final double REACH = 0.999;

  private RoundingCheck() {}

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

  /** Minimizes over shifts within the reach. The sines keep a free simplex inside that box. */
  private static double leastInBox(MultivariateFunction function, int size) {
    MultivariateFunction ofAngles =
        angles -> function.value(Arrays.stream(angles).map(t -> REACH * Math.sin(t)).toArray());
    return new SimplexOptimizer(0, 1e-8)
        .optimize(
            new ObjectiveFunction(ofAngles),
            GoalType.MINIMIZE,
            new InitialGuess(new double[size]),
            new NelderMeadSimplex(size, 0.25),
            MaxEval.unlimited())
        .getValue();
  }

  /** Returns the estimates, each shifted by some share of its unit. */
  private static double[] moved(PrintedFit row, double[] shifts) {
    List<PrintedNumber> estimates = List.copyOf(row.estimates().values());
    double[] values = new double[estimates.size()];
    Arrays.setAll(values, i -> estimates.get(i).value() + shifts[i] * estimates.get(i).unit());
    return row.parametrization().toCatalogue(values);
  }
}
