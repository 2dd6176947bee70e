package org.gfamily.fit;

import java.util.Optional;
import org.gfamily.data.Sample;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Covariance;
import org.gfamily.internal.search.Findings;

/**
 * The point of a search that is reported, and what it is.
 *
 * @param highest the highest objective seen, which is the estimate's unless something is beyond it
 */
record Verdict(
    Status status,
    String message,
    Climb estimate,
    Optional<Covariance> covariance,
    double highest) {
  static Verdict of(Problem problem, Sample sample, Findings findings) {
    Status status = status(findings);
    Climb estimate = findings.regular().or(findings::beyond).orElseThrow();
    return new Verdict(
        status,
        new Explanation(problem, sample, findings).of(status),
        estimate,
        findings.covariance().filter(covariance -> status.isRegular()),
        findings.beyond().orElse(estimate).height());
  }

  private static Status status(Findings findings) {
    if (!findings.inseparable().isEmpty()) {
      return Status.UNIDENTIFIED;
    }
    if (findings.regular().isPresent()) {
      return findings.beyond().isPresent() ? Status.LOCAL : Status.INTERIOR;
    }
    return findings.escape().spike().isPresent() ? Status.UNBOUNDED : Status.BOUNDARY;
  }
}
