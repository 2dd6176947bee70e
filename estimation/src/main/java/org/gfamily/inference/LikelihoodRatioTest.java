package org.gfamily.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gfamily.error.InvalidInputException;
import org.gfamily.fit.Fit;
import org.gfamily.fit.Status;
import org.gfamily.internal.search.Embedding.Position;
import org.gfamily.internal.search.Nesting;
import org.gfamily.internal.special.SpecialFunctions;

/**
 * The test of a model against a larger one that contains it. Nesting is found numerically, for
 * users' layers too; a limit at an infinite parameter does not count.
 *
 * <p>The statistic 2(ℓ_1 − ℓ_0) is asymptotically χ² (Wilks, 1938), or an equal mixture of two χ²
 * laws for a parameter at an end of its range (Self and Liang, 1987).
 *
 * @param smaller the fit under the null hypothesis
 * @param larger the fit under the alternative
 * @param constraints the simple constraints that make the one of the other, such as "shape = 1"
 * @param statistic twice the difference of the log-likelihoods at the estimates
 * @param degreesOfFreedom the difference in the number of free parameters
 * @param pValue from the χ² limit, or its equal mixture with 0 for one parameter at the end of its
 *     range; NaN where no such limit holds
 * @param caveats sentences on why the p-value is in doubt or missing; empty if it is neither
 */
public record LikelihoodRatioTest(
    Fit smaller,
    Fit larger,
    List<String> constraints,
    double statistic,
    int degreesOfFreedom,
    double pValue,
    List<String> caveats) {

  /** Copies the lists. */
  public LikelihoodRatioTest {
    constraints = List.copyOf(constraints);
    caveats = List.copyOf(caveats);
  }

  /**
   * Returns the test; empty unless both fits are by maximum likelihood and the first model lies
   * within the second, fixed values considered.
   *
   * @throws InvalidInputException if their samples differ
   */
  public static Optional<LikelihoodRatioTest> between(Fit smaller, Fit larger) {
    if (!Fits.shareSample(smaller, larger)) {
      throw new InvalidInputException("a likelihood-ratio test needs two fits to one sample");
    }
    if (!Fits.areByLikelihood(smaller, larger)) {
      return Optional.empty();
    }
    return Nesting.of(Fits.problem(smaller), Fits.problem(larger))
        .map(nesting -> of(smaller, larger, nesting));
  }

  private static LikelihoodRatioTest of(Fit smaller, Fit larger, Nesting nesting) {
    double gain = larger.logLikelihood() - smaller.logLikelihood();
    double statistic = 2 * (gain < -Fits.HEIGHT_TOLERANCE ? gain : Math.max(0, gain));
    int freedom = larger.freeParameters().size() - smaller.freeParameters().size();
    List<String> obstacles = obstacles(smaller, larger, nesting, statistic);
    if (!obstacles.isEmpty()) {
      return new LikelihoodRatioTest(
          smaller, larger, nesting.constraints(), statistic, freedom, Double.NaN, obstacles);
    }
    List<String> caveats = new ArrayList<>();
    double p = SpecialFunctions.gammaQ(freedom / 2.0, statistic / 2);
    if (nesting.position() == Position.BOUNDARY) {
      p = freedom == 1 && statistic > 0 ? p / 2 : p;
      caveats.add(
          "The null hypothesis is at the end of a parameter's range, so the p-value is "
              + (freedom == 1 ? "half that of chi-squared." : "too large."));
    }
    for (Fit fit : List.of(smaller, larger)) {
      if (fit.status() == Status.BOUNDARY) {
        caveats.add(
            "The fit of " + fit.model() + " is on a boundary, so the p-value is only a guide.");
      }
    }
    return new LikelihoodRatioTest(
        smaller, larger, nesting.constraints(), statistic, freedom, p, caveats);
  }

  private static List<String> obstacles(
      Fit smaller, Fit larger, Nesting nesting, double statistic) {
    List<String> obstacles = new ArrayList<>();
    if (statistic < 0) {
      obstacles.add(
          "The fit of %s is worse than that of its sub-model %s, so it is not the maximum."
              .formatted(larger.model(), smaller.model()));
    }
    for (Fit fit : List.of(smaller, larger)) {
      if (fit.status() == Status.UNBOUNDED) {
        obstacles.add("The likelihood of " + fit.model() + " has no maximum to compare.");
      } else if (fit.status() == Status.UNIDENTIFIED) {
        obstacles.add(
            "As "
                + fit.model()
                + " is unidentified, its parameters do not count the degrees of freedom.");
      }
    }
    if (obstacles.isEmpty() && nesting.position() == Position.RIDGE) {
      obstacles.add(
          "Under the null hypothesis "
              + larger.model()
              + " is not identified, so chi-squared does not apply.");
    }
    return obstacles;
  }
}
