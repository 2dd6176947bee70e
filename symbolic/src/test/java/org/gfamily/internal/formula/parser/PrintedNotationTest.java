package org.gfamily.internal.formula.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableSet;
import java.util.Set;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.graph.Expr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formulas as papers print them mean what their plain spellings do. */
class PrintedNotationTest {
  private static final Set<String> NAMES =
      ImmutableSet.of("x", "G", "g", "alpha", "gamma", "θ", "a1", "B", "y²");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      exp{-[x/alpha]^2}        | exp(-(x/alpha)^2)
      ln(x) + arcsin[x] + artanh(x) | log(x) + asin(x) + atanh(x)
      Γ(α)*Gamma(alpha, x)     | gamma(alpha)*(gamma(alpha)*gammaQ(alpha, x))
      γ(alpha, x)              | gamma(alpha)*gammaP(alpha, x)
      gamma(gamma)             | gamma(gamma)
      B(alpha, B)              | gamma(alpha)*gamma(B)/gamma(alpha + B)
      g(x)*G(x)^2              | g*G^2
      -x²*(1 + x)⁻¹ + y²       | -x^2*(1 + x)^(-1) + y²
      𝛼*𝑥 + theta + a₁         | alpha*x + θ + a1
      e^(-x) + e + Φ(x)        | exp(-x) + exp(1) + Phi(x)
      """)
  void readsAsPrinted(String printed, String plain) {
    assertThat(FormulaParser.parse(printed, NAMES)).isEqualTo(FormulaParser.parse(plain, NAMES));
  }

  @Test
  void aDeclaredNameHidesEulersNumber() {
    assertThat(FormulaParser.parse("e^2", Set.of("e"))).isEqualTo(Expr.variable("e").pow(Expr.TWO));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      gamma[1 - G] | write gamma*(...) for a product
      γ(1 - G)     | write γ*(...) for a product
      B(1 - G)     | write B*(...) for a product
      G(1 - x)     | write G*(...) for a product
      αθ(1 - G)    | write α*θ*(...) for a product
      alphax       | write alpha*x for a product
      (1 - x]      | or ')' before ']' at position 7
      Gamma(1, 2, 3) | Gamma takes 1 or 2 arguments, not 3
      sin²(x)      | a function needs brackets
      """)
  void refusesWhatCouldBeMisread(String printed, String advice) {
    assertThatThrownBy(() -> FormulaParser.parse(printed, NAMES))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(advice);
  }

  @Test
  void nestedFormsStayWithinTheLimit() {
    assertThatThrownBy(
            () -> FormulaParser.parse("beta(x, ".repeat(40) + "x" + ")".repeat(40), NAMES))
        .hasMessageContaining("limit");
  }
}
