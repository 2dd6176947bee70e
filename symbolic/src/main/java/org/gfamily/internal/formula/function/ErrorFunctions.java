package org.gfamily.internal.formula.function;

import static org.gfamily.internal.formula.function.FormulaFunction.Relation.COMPLEMENT;
import static org.gfamily.internal.formula.function.FormulaFunction.Relation.DEFINITION;
import static org.gfamily.internal.formula.function.FormulaFunction.Relation.LOGARITHM;
import static org.gfamily.internal.formula.function.FormulaFunction.Relation.LOOKALIKE;
import static org.gfamily.internal.formula.function.FormulaFunction.Trait.ODD;
import static org.gfamily.internal.formula.function.FormulaFunction.Trait.POSITIVE;
import static org.gfamily.internal.formula.function.FormulaFunction.Trait.POSITIVE_AT_POSITIVE;
import static org.gfamily.internal.formula.function.FormulaFunction.Trait.ROUNDS_ARGUMENT;
import static org.gfamily.internal.formula.function.FunctionBuilder.function;

import java.util.List;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.ball.IncompleteFunctions;
import org.gfamily.internal.special.SpecialFunctions;

/**
 * The error function and the standard normal law (NIST Digital Library of Mathematical Functions,
 * 7.2).
 */
final class ErrorFunctions {
  private ErrorFunctions() {}

  static List<FunctionBuilder> all() {
    return List.of(
        function(Op.ERF)
            .derivative("2/sqrt(pi)*exp(-z^2)")
            .with(COMPLEMENT, "erfc(z)")
            .with(LOOKALIKE, "erfc(z)")
            .is(ODD, POSITIVE_AT_POSITIVE)
            .at(0, 0)
            .inDoubles(SpecialFunctions::erf)
            .inBalls(IncompleteFunctions::erf)
            .rHelper("erf <- function(z) sign(z)*pgamma(z^2, 0.5)")
            .python("special.erf(%s)")
            .symja("Erf"),
        function("erfc")
            .derivative("-(2/sqrt(pi)*exp(-z^2))")
            .with(DEFINITION, "2*Phi(-sqrt(2)*z)")
            .with(COMPLEMENT, "erf(z)")
            .with(LOOKALIKE, "erf(z)")
            .is(POSITIVE)
            .at(0, 1)
            .inDoubles(SpecialFunctions::erfc)
            .inBalls(IncompleteFunctions::erfc)
            .rHelper("erfc <- function(z) 2*pnorm(-sqrt(2)*z)")
            .python("special.erfc(%s)")
            .symja("Erfc"),
        function(Op.NORMAL_CDF)
            .derivative("phi(z)")
            .with(DEFINITION, "(1 + erf(z/sqrt(2)))/2")
            .with(COMPLEMENT, "Phi(-z)")
            .with(LOOKALIKE, "phi(z)")
            .is(POSITIVE, ROUNDS_ARGUMENT)
            .at(0, 0.5)
            .inDoubles(SpecialFunctions::normalCdf)
            .inBalls(IncompleteFunctions::normalCdf)
            .latex("\\Phi", 0.75)
            .gloss("$\\Phi$ is the standard normal cdf.")
            .r("pnorm(%s)")
            .python("special.ndtr(%s)"),
        function("phi")
            .derivative("-(z*phi(z))")
            .with(DEFINITION, "exp(-z^2/2)/sqrt(2*pi)")
            .with(LOGARITHM, "-(z^2 + log(2*pi))/2")
            .with(LOOKALIKE, "Phi(z)")
            .is(POSITIVE, ROUNDS_ARGUMENT)
            .inDoubles(SpecialFunctions::normalPdf)
            .latex("\\varphi", 0.7)
            .gloss("$\\varphi$ is the standard normal density.")
            .r("dnorm(%s)")
            .python("stats.norm.pdf(%s)"));
  }
}
