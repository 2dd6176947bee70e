package org.gfamily.internal.formula.function;

import static org.gfamily.internal.formula.function.FormulaFunction.Relation.ACCURATE_FORM;
import static org.gfamily.internal.formula.function.FormulaFunction.Relation.DEFINITION;
import static org.gfamily.internal.formula.function.FormulaFunction.Relation.INVERSE;
import static org.gfamily.internal.formula.function.FormulaFunction.Relation.LIMIT;
import static org.gfamily.internal.formula.function.FormulaFunction.Relation.LOOKALIKE;
import static org.gfamily.internal.formula.function.FormulaFunction.Trait.ODD;
import static org.gfamily.internal.formula.function.FormulaFunction.Trait.POSITIVE;
import static org.gfamily.internal.formula.function.FormulaFunction.Trait.POSITIVE_AT_POSITIVE;
import static org.gfamily.internal.formula.function.FormulaFunction.Trait.TANGENT_AT_ZERO;
import static org.gfamily.internal.formula.function.FunctionBuilder.function;

import java.util.List;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.ball.Trigonometric;

/**
 * The circular functions and their inverses (NIST Digital Library of Mathematical Functions, 4.14
 * and 4.23).
 */
final class CircularFunctions {
  private CircularFunctions() {}

  static List<FunctionBuilder> all() {
    return List.of(
        function(Op.SIN)
            .derivative("cos(z)")
            .with(INVERSE, "asin(z)")
            .with(LOOKALIKE, "cos(z)")
            .is(ODD, TANGENT_AT_ZERO)
            .at(0, 0)
            .inDoubles(StrictMath::sin)
            .inBalls(Trigonometric::sin)
            .symja("Sin"),
        function(Op.COS)
            .derivative("-sin(z)")
            .with(INVERSE, "acos(z)")
            .with(LOOKALIKE, "sin(z)")
            .at(0, 1)
            .inDoubles(StrictMath::cos)
            .inBalls(Trigonometric::cos)
            .symja("Cos"),
        function("tan")
            .derivative("1/cos(z)^2")
            .with(DEFINITION, "sin(z)/cos(z)")
            .with(INVERSE, "atan(z)")
            .is(ODD, TANGENT_AT_ZERO)
            .at(0, 0)
            .inDoubles(StrictMath::tan)
            .symja("Tan"),
        function("sec")
            .derivative("sec(z)*tan(z)")
            .with(DEFINITION, "1/cos(z)")
            .with(INVERSE, "acos(1/z)")
            .with(LOOKALIKE, "csc(z)")
            .at(0, 1)
            .inDoubles(z -> 1 / StrictMath.cos(z))
            .r("(1/cos(%s))")
            .python("(1/np.cos(%s))")
            .symja("Sec"),
        function("csc")
            .derivative("-csc(z)*cot(z)")
            .with(DEFINITION, "1/sin(z)")
            .with(INVERSE, "asin(1/z)")
            .with(LOOKALIKE, "sec(z)")
            .is(ODD)
            .inDoubles(z -> 1 / StrictMath.sin(z))
            .r("(1/sin(%s))")
            .python("(1/np.sin(%s))")
            .symja("Csc"),
        function("cot")
            .derivative("-1/sin(z)^2")
            .with(DEFINITION, "cos(z)/sin(z)")
            .with(INVERSE, "pi/2 - atan(z)")
            .with(LOOKALIKE, "tan(z)")
            .is(ODD)
            .inDoubles(z -> 1 / StrictMath.tan(z))
            .r("(1/tan(%s))")
            .python("(1/np.tan(%s))")
            .symja("Cot"),
        function("asin")
            .domain("1 + z", "1 - z")
            .derivative("1/sqrt(1 - z^2)")
            .with(DEFINITION, "atan(z/sqrt(1 - z^2))")
            .with(ACCURATE_FORM, "2*atan(z/(1 + sqrt((1 - z)*(1 + z))))")
            .with(INVERSE, "sin(z)")
            .with(LOOKALIKE, "acos(z)")
            .is(ODD, POSITIVE_AT_POSITIVE, TANGENT_AT_ZERO)
            .at(0, 0)
            .inDoubles(StrictMath::asin)
            .latexOperator("arcsin")
            .python("np.arcsin(%s)")
            .symja("ArcSin"),
        function("acos")
            .domain("1 + z", "1 - z")
            .derivative("-1/sqrt(1 - z^2)")
            .with(DEFINITION, "pi/2 - asin(z)")
            .with(ACCURATE_FORM, "2*asin(sqrt((1 - z)/2))")
            .with(INVERSE, "cos(z)")
            .with(LOOKALIKE, "asin(z)")
            .is(POSITIVE)
            .at(1, 0)
            .inDoubles(StrictMath::acos)
            .latexOperator("arccos")
            .python("np.arccos(%s)")
            .symja("ArcCos"),
        function(Op.ATAN)
            .derivative("1/(1 + z^2)")
            .with(INVERSE, "tan(z)")
            .with(LIMIT, "pi/2")
            .is(ODD, POSITIVE_AT_POSITIVE, TANGENT_AT_ZERO)
            .at(0, 0)
            .inDoubles(StrictMath::atan)
            .inBalls(Trigonometric::atan)
            .latexOperator("arctan")
            .python("np.arctan(%s)")
            .symja("ArcTan"));
  }
}
