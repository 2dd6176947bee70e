package org.gfamily.verify;

import java.util.Optional;

/**
 * Why a claim is wrong, and what is right.
 *
 * @param counterexample a point at which the claim fails
 * @param fault the fault in words and in the author's abbreviations, where it is simple
 * @param correct the true formula; empty where the syntax of formulas has none, as for a quantile
 *     function that does not invert, or the derivative of gammaP in its shape
 */
public record Refutation(
    Counterexample counterexample, Optional<String> fault, Optional<Correction> correct) {}
