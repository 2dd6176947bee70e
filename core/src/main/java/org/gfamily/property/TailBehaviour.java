package org.gfamily.property;

import org.gfamily.distribution.TailLaw;

/**
 * The leading behaviour of one tail, measured at the furthest points that can be evaluated. The
 * three numbers are those of the {@link TailLaw}, and are NaN if it is unsettled.
 *
 * @param law the kind of decay
 * @param logCoefficient log c, since c itself may not fit a double
 * @param exponent k; for a power law toward infinity, moments exist below this order
 * @param logExponent m, or 0
 * @param formula the law in x, to the digits that are known, such as {@code S(x) ~ 2*x^(-3)}
 */
public record TailBehaviour(
    TailLaw law, double logCoefficient, double exponent, double logExponent, String formula) {}
