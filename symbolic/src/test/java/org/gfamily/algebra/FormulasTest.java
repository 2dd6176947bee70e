package org.gfamily.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gfamily.algebra.TestLayers.CATALOGUE;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.definition.TomlFile;
import org.gfamily.internal.formula.parser.FormulaParser;
import org.gfamily.model.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulasTest {
  private static Formulas derive(String model, String... quantities) {
    return Formulas.derive(CATALOGUE, model, quantities);
  }

  /** The forms in which textbooks and the papers of these families print them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          lindley; pdf; theta^2*(1 + x)*exp(-theta*x)/(theta + 1)
          akash; pdf; theta^3*(1 + x^2)*exp(-theta*x)/(theta^2 + 2)
          weibull; quantile; scale*(-log(1 - p))^(1/shape)
          burr12; quantile; ((1 - p)^(-1/k) - 1)^(1/c)
          exponential; loglik; n*log(lambda) - lambda*sum(x)
          linear-failure-rate; hazard; a + b*x
          kw(G); pdf; a*b*g*G^(a - 1)*(1 - G^a)^(b - 1)
          oll(G); pdf; alpha*g*G^(alpha - 1)*Gbar^(alpha - 1)/(G^alpha + Gbar^alpha)^2
          mo(G); pdf; delta*g/(G + delta*Gbar)^2
          exp(G); d(loglik, xi); sum(g_xi/g) + (a - 1)*sum(G_xi/G)
          exp(G); d(pdf, x); a*g*G^(a - 1)*(g_x/g + (a - 1)*g/G)
          """)
  void formulasComeOutAsPeopleWriteThem(String model, String quantity, String expected) {
    assertThat(derive(model, quantity).formulas()).containsExactly(new Formula(quantity, expected));
  }

  @Test
  void theScoreOfNollChenIsShort() {
    Formulas score = derive("NOLL-Ch", "score");
    assertThat(score.model()).isEqualTo("noll(chen)");
    assertThat(score.formulas())
        .extracting(Formula::of)
        .containsExactly(
            "d(loglik, gamma)", "d(loglik, delta)", "d(loglik, lambda)", "d(loglik, beta)");
    assertThat(score.abbreviations())
        .containsKeys("t", "tbar", "t_lambda", "t_beta")
        .hasSizeLessThan(12);
    assertThat(score.abbreviations().toString().length() + score.formulas().toString().length())
        .isLessThan(900);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "oll(weibull)",
        "goll(exponential)",
        "mo(oehl(loglogistic1))",
        "transmuted(linear-failure-rate)",
        "half-logistic(gompertz)",
        "alpha-power(poisson(chen))",
        "topp-leone(sine(cauchy))",
        "odd-burr(logarithmic(flexible))",
        "geometric(cosine(sech))",
        "dus(negative)"
      })
  void theQuantileIsFoundWhereEachLayerInverts(String model) {
    assertThat(derive(model, "quantile").formulas()).hasSize(1);
  }

  @Test
  void whatHasNoClosedFormIsLeftOutWithTheReason() {
    assertThat(derive("noll(chen)").omitted())
        .isEqualTo(Map.of("quantile", "no closed form was found for the inverse of noll"));
    Formulas formulas = derive("exp(gamma)", "score");
    assertThat(formulas.formulas())
        .extracting(Formula::of)
        .containsExactly("d(loglik, a)", "d(loglik, scale)");
    assertThat(formulas.omitted().get("d(loglik, shape)")).contains("gammaP in a shape");
    assertThat(formulas.toClaims()).contains("# No formula for d(loglik, shape)");
    assertThat(formulas.toR()).contains("exp_gamma_d_loglik_a <- ").doesNotContain("_score");
    assertThat(formulas.toLatex())
        .contains("t_{i}^{(\\mathrm{shape})}")
        .doesNotContain("No formula");
  }

  @Test
  void aQuantileThroughAnInverseCdfIsStillShown() {
    Formulas formulas = derive("exp(lognormal)", "quantile");
    assertThat(formulas.formulas()).isEmpty();
    assertThat(formulas.toClaims()).contains("Phi(z) = q");
    assertThat(formulas.toLatex()).contains("\\Phi^{-1}(q)");
  }

  @Test
  void aQuantileThroughLambertsFunctionIsOnTheRightBranch() {
    Formulas lindley = derive("lindley", "quantile");
    assertThat(lindley.toClaims()).contains("y <= -1 and y*exp(y) = ");
    assertThat(lindley.toLatex()).contains("\\operatorname{W}_{-1}(");
    assertThat(derive("mod-weibull", "quantile").toLatex()).contains("\\operatorname{W}_{0}");
  }

  @Test
  void aParameterCalledPIsNotTheProbability() {
    Formulas formulas = derive("geometric(uniform)", "d(quantile, geometric.p)", "d(quantile, p)");
    assertThat(formulas.formulas())
        .extracting(Formula::of)
        .containsExactly("d(quantile, geometric.p)", "d(quantile, p)");
    // The quantile is theta*p/D, with D = 1 - geometric.p*(1 - p).
    assertThat(formulas.formulas().get(0).formula()).isEqualTo("theta*p*(1 - p)/D^2");
  }

  @Test
  void abbreviationsAvoidParametersAndFollowWhatTheyUse() {
    Formulas formulas = derive("transmuted(sech)");
    Set<String> names = new HashSet<>(Set.of("x", "p", "transmuted.t", "sech.t", "D"));
    assertThat(formulas.abbreviations()).isNotEmpty().doesNotContainKeys("t", "D");
    formulas
        .abbreviations()
        .forEach(
            (name, formula) -> {
              FormulaParser.parse(formula, names);
              names.add(name);
            });
  }

  @Test
  void theClaimsFileCarriesTheDefinitionsThatItNeeds() {
    String claims = derive("logarithmic(mod-weibull)").toClaims();
    assertThat(
            Catalogue.standard()
                .withDefinitions(claims)
                .model("logarithmic(mod-weibull)")
                .parameters())
        .hasSize(4);
    assertThat(TomlFile.parse(claims, "claims").keys()).contains("model", "let", "claim");
  }

  @Test
  void anUnknownParameterGetsASuggestion() {
    assertThatThrownBy(() -> derive("noll(chen)", "d(loglik, lamda)"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("'lambda'");
  }
}
