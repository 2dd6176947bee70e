package org.gfamily.internal.verify.proof;

/** Limits a proof by counting steps, so that its outcome does not depend on the machine. */
final class ProofBudget {
  private long left;

  ProofBudget(long steps) {
    left = steps;
  }

  void spend(long steps) {
    left -= steps;
    if (left < 0) {
      throw new NoProof("out of steps");
    }
  }
}
