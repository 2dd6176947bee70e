package org.gfamily.algebra;

/**
 * A derived formula, as a claim would state it.
 *
 * @param of the quantity, such as {@code pdf} or {@code d(loglik, gamma)}
 * @param formula its closed form, which may use {@link Formulas#abbreviations}
 */
public record Formula(String of, String formula) {}
