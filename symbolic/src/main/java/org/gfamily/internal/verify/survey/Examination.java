package org.gfamily.internal.verify.survey;

import org.gfamily.internal.verify.claim.Equation;
import org.gfamily.internal.verify.claim.Statement;

/**
 * All the evidence on a claim. The numerical check always runs: it tells where the formula is
 * defined, which a proof does not, and it guards against a fault in the prover.
 *
 * @param proved whether the two sides were shown to be equal wherever both are defined
 */
public record Examination(Survey survey, boolean proved) {
  /** Examines a claim. The result is the same on every run. */
  public static Examination of(Statement statement) {
    Equation equation = new Equation(statement);
    Survey survey = new Survey(equation);
    if (survey.counterexample().isPresent()) {
      return new Examination(survey, false);
    }
    boolean proved = survey.agreements() > 0 && equation.isProved();
    survey.extend(proved ? Survey.Effort.CONFIRM : Survey.Effort.SEARCH);
    return new Examination(
        survey, proved && survey.counterexample().isEmpty() && !survey.isInDoubt());
  }

  /** Returns whether the claim is proved, or agrees all over the domain. */
  public boolean holds() {
    return proved || (survey.counterexample().isEmpty() && survey.gap().isEmpty());
  }
}
