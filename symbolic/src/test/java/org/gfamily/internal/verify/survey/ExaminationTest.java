package org.gfamily.internal.verify.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gfamily.internal.formula.definition.TomlFile;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.verify.claim.Scope;
import org.gfamily.model.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExaminationTest {
  private static Examination examine(String name, String of, String formula) {
    Composition model = Composition.of(Catalogue.standard().model(name));
    Scope scope = new Scope(TomlFile.parse("", "no abbreviations"), List.of(model));
    return Examination.of(scope.statement(model, scope.quantity(of, model), formula));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 + 1e-12",
        "1 + 1e-25",
        "1 + 1e-12*(abs(x - 1e6) + x - 1e6)",
        "1 + abs(x - 1e-9) - (x - 1e-9)",
        "1 + abs(lambda - 5000) + lambda - 5000",
        "1 + abs(lambda - 1e-5) - (lambda - 1e-5)",
        "1 + abs(lambda*x - 300) + lambda*x - 300",
        "1 + (1e-6 - abs(x - 3.217)) + abs(1e-6 - abs(x - 3.217))",
        "1 + abs(x - 3) + abs(x - 3.001) - abs(2*x - 6.001)",
        "1 + exp(-1e12*((x - 3.217)^2 + (lambda - 1.7)^2))",
        "sqrt((x - 40)^2)/(40 - x)",
        "exp(log(400 - x))/(400 - x)",
        "1 + 0*sqrt(abs(x - 3.217) - 1e-6)"
      })
  void findsAnErrorThatIsTinyOrLocal(String factor) {
    Examination examination =
        examine("exponential", "pdf", "lambda*exp(-lambda*x)*(" + factor + ")");
    assertThat(examination.survey().counterexample()).isPresent();
    assertThat(examination.proved()).isFalse();
  }

  @Test
  void withholdsAProofFromAFormulaThatIsUndefinedBeyondReach() {
    String formula = "exp(lambda*(1 - exp(x^beta)))*sqrt(1e20 - x)^2/(1e20 - x)";
    assertThat(examine("chen", "sf", formula).holds()).isFalse();
  }

  @Test
  void looksAtTheSamePointsOnEveryRun() {
    String formula = "exp(-lambda*x)*(1 + abs(x - 40) + x - 40)";
    assertThat(examine("exponential", "sf", formula).survey().counterexample())
        .isPresent()
        .isEqualTo(examine("exponential", "sf", formula).survey().counterexample());
  }
}
