package org.gfamily.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gfamily.distribution.Parameter;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.numeric.evaluate.CheckedProgram;
import org.gfamily.internal.numeric.evaluate.Tolerance;
import org.gfamily.internal.numeric.model.Composition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueTest {
  private static final Catalogue STANDARD = Catalogue.standard();

  @Test
  void namesParametersOutermostFirstAndApart() {
    assertThat(STANDARD.model("poisson(chen)").parameters())
        .extracting(Parameter::name)
        .containsExactly("poisson.beta", "lambda", "chen.beta");
    assertThat(STANDARD.model("exp(exp(rayleigh))").parameters())
        .extracting(Parameter::name)
        .containsExactly("exp_1.a", "exp_2.a", "sigma");
    assertThat(STANDARD.model("noll(chen)").indexOf("chen.lambda")).isEqualTo(2);
    assertThat(STANDARD.model("weibull").ordered(Map.of("scale", 3.0, "shape", 2.0)))
        .containsExactly(2, 3);
  }

  @Test
  void readsAliasesInAnyCaseAndInsideGenerators() {
    assertThat(STANDARD.model("noll-ch")).isEqualTo(STANDARD.model(" noll ( chen ) "));
    assertThat(STANDARD.model("mo(GOLLE)").name()).isEqualTo("mo(goll(exponential))");
  }

  @Test
  void composesToAnyDepth() {
    Model deep = STANDARD.model("mo(kw(".repeat(12) + "weibull" + "))".repeat(12));
    double[] ones = new double[deep.parameters().size()];
    Arrays.fill(ones, 1);
    Models.assertClose(deep.distribution(ones).logDensity(40), -40, 1e-10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      noll(chne)    | did you mean 'chen'
      nol(chen)     | unknown generator 'nol'
      Weibull       | did you mean 'weibull'
      kw-weibull    | did you mean 'kw(weibull)'
      kumaraswamy(weibull) | did you mean 'kw(weibull)'
      Marshall-Olkin odd log-logistic Burr XII | did you mean 'mo(oll(burr12))'
      noll          | needs a baseline
      chen(weibull) | is a baseline
      noll(chen     | closing ')'
      noll()        | position 6
      noll(G)       | name a baseline
      """)
  void explainsBadModelNames(String name, String message) {
    assertThatThrownBy(() -> STANDARD.model(name))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void explainsBadParameters() {
    Model model = STANDARD.model("poisson(chen)");
    assertThatThrownBy(() -> model.indexOf("lamda")).hasMessageContaining("did you mean 'lambda'");
    assertThatThrownBy(() -> model.indexOf("beta"))
        .hasMessageContaining("poisson.beta or chen.beta");
    assertThatThrownBy(() -> model.distribution(1, 2)).hasMessageContaining("takes 3 parameters");
    assertThatThrownBy(() -> model.distribution(1, -2, 1))
        .hasMessageContaining("needs lambda > 0, but lambda is -2");
    assertThatThrownBy(() -> model.distribution(Double.NaN, 2, 1))
        .hasMessageContaining("a finite poisson.beta");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      baseline  | a > 0   | 1 - exp(-a*y)             | line 3, baseline.mine.cdf: unknown name 'y' at position 12
      baseline  | a > 0   | 1 - exp(-a*x              | '(' is never closed at position 8
      baseline  | a > 0   | 1 - system(a*x)           | unknown function 'system' at position 5
      baseline  | a > 0   | 1 - exp(-a x)             | at position 12
      baseline  | a > 0   | 1 - exp(-ax^2)            | write a*x for a product
      baseline  | a > 0   | 1 - exp(-rate*x)          | the names allowed are a, x
      baseline  | a > 0   | 1.0000018*(1 - exp(-a*x)) | the cdf is 1.00000
      baseline  | a > 0   | exp(-a*x)                 | the cdf decreases
      baseline  | a > 0   | 2*(1 - exp(-a*x))         | outside [0, 1]
      baseline  | a > 0   | 0.999*(1 - exp(-a*x))     | tends to 0.999, not 1
      baseline  | a > 0   | 1/(1 + exp(-a*x))         | tends to 0.5, not 0
      baseline  | a       | 1 - exp(-a*x)             | when a = -
      baseline  | a       | 1 - exp(-(exp(a*x) - 1)/a) | not 1, as x tends to Infinity
      baseline  | a > 0   | sqrt(a - x)*0 + log(-x)   | undefined
      baseline  | a > 0   | 1 - exp(-x)               | does not use a
      baseline  | x > 0   | 1 - exp(-x)               | line 2, baseline.mine.parameters: the name x is taken
      baseline  | a >> 0  | 1 - exp(-a*x)             | cannot read the parameter
      baseline  | a > 0   | gammaQ(x, a)              | must not depend on x
      generator | a > 0   | (1 + a)*G - a*G^2         | not a distribution
      generator | 0<a<1   | G + a*sin(20*pi*G)/30     | the cdf decreases
      generator | a > 0   | G^a/(1 + G)               | not a distribution
      generator | a > 0   | x^a                       | unknown name 'x'
      """)
  void refusesWhatIsNoCdf(String kind, String parameter, String cdf, String message) {
    String toml =
        "[%s.mine]\nparameters = [\"%s\"]\ncdf = \"%s\"\n".formatted(kind, parameter, cdf);
    assertThatThrownBy(() -> STANDARD.withDefinitions(toml, "my.toml"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("my.toml, line ")
        .hasMessageContaining(message);
  }

  /** I(1/2; 2, 3) = 11/16. */
  @Test
  void acceptsASupportWhoseEndIsRounded() {
    Model model =
        STANDARD
            .withDefinitions(
                """
        [baseline.mine]
        parameters = ["a > 0", "b > 0", "lo", "w > 0"]
        support = ["lo", "lo + w"]
        cdf = "betaI((x - lo)/w, a, b)"
        """)
            .model("mine");
    Models.assertClose(model.distribution(2, 3, 1, 4).cdf(3), 11 / 16.0, 1e-12);
  }

  @Test
  void refusesMalformedFiles() {
    assertThatThrownBy(() -> STANDARD.withDefinitions("[baseline.a]\ncfd = 'x'"))
        .hasMessageContaining("did you mean 'cdf'");
    assertThatThrownBy(() -> STANDARD.withDefinitions("[baselines.a]\ncdf = 'x'"))
        .hasMessageContaining("did you mean 'baseline'");
    assertThatThrownBy(() -> STANDARD.withDefinitions("[baseline.a\n"))
        .hasMessageContaining("line 1, column");
    assertThatThrownBy(
            () -> STANDARD.withDefinitions("[generator.a]\ncdf = 'u'\nlet = {u = 'v', v = 'u'}"))
        .hasMessageContaining("circular");
    assertThatThrownBy(() -> STANDARD.withDefinitions("a = " + "[".repeat(100_000)))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> STANDARD.withDefinitions(Path.of("missing.toml")))
        .hasMessage("missing.toml: no such file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void readsFilesAsEditorsSaveThem(String encoding, @TempDir Path folder) throws IOException {
    String toml =
        "# Muça\r\n[baseline.mine]\r\nparameters = ['µ > 0']\r\ncumhazard = 'z^2'\r\n[baseline.mine.let]\r\nz = 'x/µ'\r\n";
    Path file = Files.writeString(folder.resolve("mine.toml"), toml, Charset.forName(encoding));
    Models.assertClose(
        STANDARD.withDefinitions(file).model("mine").distribution(2).logSurvival(100),
        -2500,
        1e-13);
  }

  @Test
  void aUsersLayerHidesABuiltInButNotTheirOwn() {
    Catalogue mine = STANDARD.withDefinitions("[generator.exp]\ncdf = 'G^2'");
    assertThat(mine.model("exp(rayleigh)").parameters()).hasSize(1);
    assertThatThrownBy(() -> mine.withDefinitions("[generator.exp]\ncdf = 'G^3'"))
        .hasMessageContaining("already defined");
  }

  @Test
  void aModelsDefinitionsRebuildIt() {
    Model model = Models.CATALOGUE.model("sine(kw(akash))");
    assertThat(STANDARD.withDefinitions(model.definitions()).model(model.name())).isEqualTo(model);
    assertThat(STANDARD.model("noll(chen)").definitions()).isEmpty();
  }

  /** The expected values are those of the Taylor series of each log density in its parameter. */
  @Test
  void derivativesHoldAtRemovableLimitsAndClosedEnds() {
    assertDerivatives("poisson(uniform)", 0, 0, 0.3 - 0.5, -1.0 / 12);
    assertDerivatives("alpha-power(uniform)", 1, 0, 0.3 - 0.5, 0.5 - 0.3 - 1.0 / 12);
    assertDerivatives("transmuted(uniform)", 1, Math.log(1.4), 0.4 / 1.4, -0.16 / 1.96);
    assertDerivatives("transmuted(uniform)", -1, Math.log(0.6), 0.4 / 0.6, -0.16 / 0.36);
  }

  private static void assertDerivatives(String name, double parameter, double... expected) {
    Composition composition = Composition.of(STANDARD.model(name));
    double[] actual =
        CheckedProgram.compile(
                Derivative.upTo(
                    2, composition.logForms().logDensity(), composition.variables().subList(0, 1)),
                composition.variables(),
                List.of(Layer.X))
            .sum(new double[] {parameter, 1}, Tolerance.of(1e-14, 1e-11), null, new double[] {0.3});
    assertThat(actual).containsExactly(expected, within(1e-10));
  }
}
