/**
 * Judges printed formulas against the model that they belong to.
 *
 * <pre>{@code
 * for (Claim claim : Claims.read(Path.of("paper.toml"))) {
 *   System.out.println(claim.verify());
 * }
 * Model model = Catalogue.standard().model("exponential");
 * ClaimAssertions.assertHolds(Claim.of(model, "d(loglik, lambda)", "n/lambda - sum(x)"));
 * }</pre>
 */
@NullMarked
package org.gfamily.verify;

import org.jspecify.annotations.NullMarked;
