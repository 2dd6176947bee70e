package org.gfamily.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ProgramsTest {
  /** The figures are those of Abdollahi Nanvapisheh et al. (2019), Tables 2 and 3. */
  @Test
  void compareModelsRanksAndTests() {
    assertThat(output(CompareModels::main))
        .containsSubsequence(
            "1. exp(shanker) (interior): AIC 36.66",
            "2. weibull (interior): AIC 45.17",
            "3. shanker (interior): AIC 61.78",
            "shanker against exp(shanker): statistic 27.12");
  }

  @Test
  void checkFormulasFindsTheWrongSign() {
    assertThat(output(CheckFormulas::main)).containsSubsequence("proved", "refuted", "sign");
  }

  /** The model is the larger of two exponentials of rate 2, whose mean is 1/4 + 1/2. */
  @Test
  void newFamilyHasItsMeanByBothRoutes() {
    assertThat(output(NewFamily::main))
        .contains("0.7500000000 by quadrature, 0.7500000000 by series", "n = 200, lambda: bias");
  }

  private static String output(Consumer<String[]> program) {
    PrintStream console = System.out;
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    System.setOut(new PrintStream(text, true, UTF_8));
    try {
      program.accept(new String[0]);
    } finally {
      System.setOut(console);
    }
    return text.toString(UTF_8);
  }
}
