package org.gfamily.internal.formula.function;

import static org.gfamily.internal.formula.function.FormulaFunction.Relation.COMPLEMENT;
import static org.gfamily.internal.formula.function.FormulaFunction.Relation.DEFINITION;
import static org.gfamily.internal.formula.function.FormulaFunction.Relation.LOGARITHM;
import static org.gfamily.internal.formula.function.FormulaFunction.Relation.LOOKALIKE;
import static org.gfamily.internal.formula.function.FormulaFunction.Trait.POSITIVE;
import static org.gfamily.internal.formula.function.FormulaFunction.Trait.POSITIVE_AT_POSITIVE;
import static org.gfamily.internal.formula.function.FormulaFunction.Trait.ROUNDS_ARGUMENT;
import static org.gfamily.internal.formula.function.FunctionBuilder.function;

import java.util.List;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.ball.GammaFunction;
import org.gfamily.internal.numeric.ball.IncompleteFunctions;
import org.gfamily.internal.special.Polygamma;
import org.gfamily.internal.special.SpecialFunctions;

/**
 * The gamma function, its logarithmic derivatives, and the regularized incomplete gamma and beta
 * functions (NIST Digital Library of Mathematical Functions, 5.2, 8.2 and 8.17).
 */
final class GammaFunctions {
  private GammaFunctions() {}

  static List<FunctionBuilder> all() {
    return List.of(
        function(Op.GAMMA)
            .derivative("gamma(z)*digamma(z)")
            .with(LOGARITHM, "lgamma(z)")
            .with(LOOKALIKE, "lgamma(z)")
            .is(POSITIVE_AT_POSITIVE)
            .inDoubles(SpecialFunctions::gamma)
            .inBalls(GammaFunction::gamma)
            .latex("\\Gamma", 0.65)
            .python("special.gamma(%s)")
            .symja("Gamma"),
        function(Op.LOG_GAMMA)
            .derivative("digamma(z)")
            .with(LOOKALIKE, "gamma(z)")
            .inDoubles(SpecialFunctions::logGamma)
            .inBalls(z -> GammaFunction.logGamma(0, z))
            .latex("\\log\\Gamma", 2.2)
            .python("special.gammaln(%s)")
            .symja("LogGamma"),
        function(Op.DIGAMMA)
            .derivative("trigamma(z)")
            .with(LOOKALIKE, "trigamma(z)")
            .inDoubles(z -> Polygamma.value(0, z))
            .inBalls(z -> GammaFunction.logGamma(1, z))
            .latex("\\psi", 0.7)
            .gloss("$\\psi$ is the digamma function.")
            .python("special.digamma(%s)"),
        function(Op.TRIGAMMA)
            .with(LOOKALIKE, "digamma(z)")
            .inDoubles(z -> Polygamma.value(1, z))
            .inBalls(z -> GammaFunction.logGamma(2, z))
            .latex("\\psi'", 1)
            .python("special.polygamma(1, %s)"),
        function(Op.GAMMA_P)
            .arguments("a", "z")
            .domain("a", "z")
            .derivative("z^(a - 1)*exp(-z)/gamma(a)")
            .with(COMPLEMENT, "gammaQ(a, z)")
            .with(LOOKALIKE, "gammaQ(a, z)")
            .is(POSITIVE, ROUNDS_ARGUMENT)
            .at(0, 0)
            .inDoublesOfAll((a, z, unused) -> SpecialFunctions.gammaP(a, z))
            .inBallsOfAll(args -> IncompleteFunctions.gamma(args.get(0), args.get(1), true))
            .latexOperator("P")
            .gloss("$\\operatorname{P}(a,z)$ is the regularized lower incomplete gamma function.")
            .r("pgamma(%2$s, %1$s)")
            .python("special.gammainc(%s, %s)"),
        function(Op.GAMMA_Q)
            .arguments("a", "z")
            .domain("a", "z")
            .derivative("-(z^(a - 1)*exp(-z)/gamma(a))")
            .with(DEFINITION, "1 - gammaP(a, z)")
            .with(COMPLEMENT, "gammaP(a, z)")
            .with(LOOKALIKE, "gammaP(a, z)")
            .is(POSITIVE, ROUNDS_ARGUMENT)
            .at(0, 1)
            .inDoublesOfAll((a, z, unused) -> SpecialFunctions.gammaQ(a, z))
            .inBallsOfAll(args -> IncompleteFunctions.gamma(args.get(0), args.get(1), false))
            .latexOperator("Q")
            .gloss("$\\operatorname{Q}(a,z)$ is the regularized upper incomplete gamma function.")
            .r("pgamma(%2$s, %1$s, lower.tail = FALSE)")
            .python("special.gammaincc(%s, %s)")
            .symja("GammaRegularized"),
        function(Op.BETA_I)
            .arguments("z", "a", "b")
            .domain("z", "1 - z", "a", "b")
            .derivative("gamma(a + b)/(gamma(a)*gamma(b))*z^(a - 1)*(1 - z)^(b - 1)")
            .with(COMPLEMENT, "betaI(1 - z, b, a)")
            .is(POSITIVE, ROUNDS_ARGUMENT)
            .at(0, 0)
            .at(1, 1)
            .inDoublesOfAll(SpecialFunctions::betaI)
            .inBallsOfAll(args -> IncompleteFunctions.beta(args.get(0), args.get(1), args.get(2)))
            .latexOperator("I")
            .gloss("$\\operatorname{I}(z,a,b)$ is the regularized incomplete beta function.")
            .r("pbeta(%s, %s, %s)")
            .python("special.betainc(%2$s, %3$s, %1$s)")
            .symja("BetaRegularized"));
  }
}
