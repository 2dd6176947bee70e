package org.gfamily.verify;

import java.util.Optional;

/** The verdict on a claim, with its grounds. Immutable. */
public final class Judgement {
  private final Claim claim;
  private final Verdict verdict;
  private final String reason;
  private final Optional<Refutation> refutation;

  private Judgement(Claim claim, Verdict verdict, String reason, Optional<Refutation> refutation) {
    this.claim = claim;
    this.verdict = verdict;
    this.reason = reason;
    this.refutation = refutation;
  }

  static Judgement of(Claim claim, Verdict verdict, String reason) {
    return new Judgement(claim, verdict, reason, Optional.empty());
  }

  static Judgement refuted(Claim claim, Refutation refutation) {
    String reason =
        refutation
            .fault()
            .orElse("it differs from the true formula, and no single slip explains it");
    return new Judgement(claim, Verdict.REFUTED, reason, Optional.of(refutation));
  }

  /** Returns the claim that was judged. */
  public Claim claim() {
    return claim;
  }

  /** Returns the verdict. */
  public Verdict verdict() {
    return verdict;
  }

  /** Returns the grounds in a few words: the evidence, the fault, or what stood in the way. */
  public String reason() {
    return reason;
  }

  /** Returns the counterexample and the correct formula, if the claim is refuted. */
  public Optional<Refutation> refutation() {
    return refutation;
  }

  /** Returns the name, the verdict and the reason; for a refuted claim, its refutation too. */
  @Override
  public String toString() {
    return claim.name()
        + ": "
        + verdict
        + ": "
        + reason
        + refutation.map(found -> "\n  " + found.counterexample()).orElse("")
        + refutation.flatMap(Refutation::correct).map(right -> "\n  correct: " + right).orElse("");
  }
}
