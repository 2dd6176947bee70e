package org.gfamily.internal.formula.function;

/**
 * How a function is written in other languages. Patterns are for {@link String#format}.
 *
 * @param latex its name in LaTeX's math mode
 * @param latexWidth the width of that name, in ems
 * @param gloss a sentence in LaTeX that says what the name means; empty if everyone knows
 * @param r the pattern of a call in base R
 * @param rHelper R code that defines the function, if R lacks it
 * @param python the pattern of a call, with NumPy as np and SciPy's special and stats
 * @param symja Symja's function of the same arguments; empty if it is to see the definition
 * @param symjaReciprocal Symja's function that is 1 over this one, or empty
 */
public record Notation(
    String latex,
    double latexWidth,
    String gloss,
    String r,
    String rHelper,
    String python,
    String symja,
    String symjaReciprocal) {}
