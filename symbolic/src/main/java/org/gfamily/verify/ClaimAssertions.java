package org.gfamily.verify;

import com.google.common.base.Joiner;
import java.util.List;
import java.util.function.Predicate;

/**
 * Assertions for your own tests. They throw {@link AssertionError}, so they work with JUnit or any
 * other framework. The message has each failing claim with its counterexample and correct formula.
 *
 * <pre>{@code
 * ClaimAssertions.assertHolds(Claims.read(Path.of("manuscript.toml")));
 * }</pre>
 */
public final class ClaimAssertions {
  private ClaimAssertions() {}

  /** Fails unless the claim is proved or agrees. */
  public static void assertHolds(Claim claim) {
    assertHolds(List.of(claim));
  }

  /** Fails unless each claim is proved or agrees. */
  public static void assertHolds(List<Claim> claims) {
    check(claims, Verdict::holds, "did not hold");
  }

  /** Fails unless the claim is proved; numerical agreement is not enough. */
  public static void assertProved(Claim claim) {
    assertProved(List.of(claim));
  }

  /** Fails unless each claim is proved; numerical agreement is not enough. */
  public static void assertProved(List<Claim> claims) {
    check(claims, Verdict.PROVED::equals, "could not be proved");
  }

  private static void check(List<Claim> claims, Predicate<Verdict> accepted, String complaint) {
    List<Judgement> failures =
        claims.stream()
            .map(Claim::verify)
            .filter(result -> !accepted.test(result.verdict()))
            .toList();
    if (!failures.isEmpty()) {
      String subject =
          claims.size() == 1 ? "the claim " : failures.size() + " of " + claims.size() + " claims ";
      throw new AssertionError(subject + complaint + ":\n" + Joiner.on('\n').join(failures));
    }
  }
}
