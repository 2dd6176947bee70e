package org.gfamily.internal.formula.function;

import static org.gfamily.internal.formula.function.FormulaFunction.Relation.ACCURATE_FORM;
import static org.gfamily.internal.formula.function.FormulaFunction.Relation.DEFINITION;
import static org.gfamily.internal.formula.function.FormulaFunction.Relation.INVERSE;
import static org.gfamily.internal.formula.function.FormulaFunction.Relation.LOOKALIKE;
import static org.gfamily.internal.formula.function.FormulaFunction.Trait.CANCELS_WHEN_EXPANDED;
import static org.gfamily.internal.formula.function.FormulaFunction.Trait.ODD;
import static org.gfamily.internal.formula.function.FormulaFunction.Trait.POSITIVE;
import static org.gfamily.internal.formula.function.FormulaFunction.Trait.POSITIVE_AT_POSITIVE;
import static org.gfamily.internal.formula.function.FormulaFunction.Trait.TANGENT_AT_ZERO;
import static org.gfamily.internal.formula.function.FunctionBuilder.function;

import java.util.List;
import org.gfamily.internal.special.InverseHyperbolic;

/**
 * The hyperbolic functions and their inverses (NIST Digital Library of Mathematical Functions, 4.28
 * and 4.37).
 */
final class HyperbolicFunctions {
  private HyperbolicFunctions() {}

  static List<FunctionBuilder> all() {
    return List.of(
        function("sinh")
            .derivative("cosh(z)")
            .with(DEFINITION, "(exp(z) - exp(-z))/2")
            .with(ACCURATE_FORM, "(expm1(z) - expm1(-z))/2")
            .with(INVERSE, "asinh(z)")
            .with(LOOKALIKE, "cosh(z)")
            .is(ODD, POSITIVE_AT_POSITIVE, TANGENT_AT_ZERO)
            .at(0, 0)
            .inDoubles(StrictMath::sinh)
            .symja("Sinh")
            .symjaReciprocal("Csch"),
        function("cosh")
            .derivative("sinh(z)")
            .with(DEFINITION, "(exp(z) + exp(-z))/2")
            .with(INVERSE, "acosh(z)")
            .with(LOOKALIKE, "sinh(z)")
            .is(POSITIVE)
            .at(0, 1)
            .inDoubles(StrictMath::cosh)
            .symja("Cosh")
            .symjaReciprocal("Sech"),
        function("tanh")
            .derivative("1/cosh(z)^2")
            .with(DEFINITION, "(1 - exp(-2*z))/(1 + exp(-2*z))")
            .with(ACCURATE_FORM, "-expm1(-2*z)/(1 + exp(-2*z))")
            .with(INVERSE, "atanh(z)")
            .is(ODD, POSITIVE_AT_POSITIVE, TANGENT_AT_ZERO)
            .at(0, 0)
            .inDoubles(StrictMath::tanh)
            .symja("Tanh")
            .symjaReciprocal("Coth"),
        function("asinh")
            .derivative("1/sqrt(1 + z^2)")
            .with(DEFINITION, "log(z + sqrt(1 + z^2))")
            .with(ACCURATE_FORM, "log1p(z + z^2/(1 + sqrt(1 + z^2)))")
            .with(INVERSE, "sinh(z)")
            .is(ODD, POSITIVE_AT_POSITIVE, TANGENT_AT_ZERO, CANCELS_WHEN_EXPANDED)
            .at(0, 0)
            .inDoubles(InverseHyperbolic::asinh)
            .latexOperator("arsinh")
            .python("np.arcsinh(%s)")
            .symja("ArcSinh"),
        function("acosh")
            .domain("z - 1")
            .derivative("1/sqrt(z^2 - 1)")
            .with(DEFINITION, "log(z + sqrt(z^2 - 1))")
            .with(ACCURATE_FORM, "2*asinh(sqrt((z - 1)/2))")
            .with(INVERSE, "cosh(z)")
            .is(POSITIVE)
            .at(1, 0)
            .inDoubles(InverseHyperbolic::acosh)
            .latexOperator("arcosh")
            .python("np.arccosh(%s)")
            .symja("ArcCosh"),
        function("atanh")
            .domain("1 + z", "1 - z")
            .derivative("1/(1 - z^2)")
            .with(DEFINITION, "log((1 + z)/(1 - z))/2")
            .with(ACCURATE_FORM, "log1p(2*z/(1 - z))/2")
            .with(INVERSE, "tanh(z)")
            .is(ODD, POSITIVE_AT_POSITIVE, TANGENT_AT_ZERO)
            .at(0, 0)
            .inDoubles(InverseHyperbolic::atanh)
            .latexOperator("artanh")
            .python("np.arctanh(%s)")
            .symja("ArcTanh"));
  }
}
