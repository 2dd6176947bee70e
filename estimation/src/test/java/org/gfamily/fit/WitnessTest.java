package org.gfamily.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfamily.fit.Cases.data;
import static org.gfamily.fit.Cases.fit;
import static org.gfamily.fit.Cases.model;
import static org.gfamily.fit.Cases.sample;

import com.google.common.base.Splitter;
import com.google.common.collect.Sets;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gfamily.data.Sample;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.parser.FormulaParser;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;
import org.junit.jupiter.api.Test;

/** Witnesses are checked against log densities that were derived by hand, from their strings. */
class WitnessTest {
  private static final String NOLL =
      "log(g) + (gamma - 1)*log1p(-exp(-H)) - (delta - 1)*H + log(gamma*exp(-H) + delta*(1 - exp(-H)))"
          + " - 2*log(exp(gamma*log1p(-exp(-H))) + exp(-delta*H))";

  @Test
  void aSpikeAtAnExponentOfTenDigits() {
    Fit fit = fit("noll(chen)", data("relief-times"));
    assertThat(fit.status()).isEqualTo(Status.LOCAL);
    assertThat(fit.message()).contains("the one to use", "spike on the observation 1.1,");
    check(fit, noll("lambda*(exp(x^beta) - 1)", "lambda*beta*x^(beta - 1)*exp(x^beta)"));
  }

  @Test
  void aSpikeThatBeginsOnlyBeyondDoubles() {
    Fit fit = fit("noll(exponential)", sample("92 95 96 98 99 99.5 100 101 102 104 107 111"));
    check(fit, noll("lambda*x", "lambda"));
  }

  @Test
  void aSpikeOnTheGreatestValue() {
    check(
        fit("oll(weibull)", data("glass-fibres")),
        noll("(x/scale)^shape", "shape/x*(x/scale)^shape")
            .replace("log1p(-exp(-((x/scale)^shape)))", "log(-expm1(-(x/scale)^shape))")
            .replaceAll("gamma|delta", "alpha"));
  }

  /** Here the scale must fall like delta to the power 1/1.7. */
  @Test
  void aSpikeWithSlopesThatAreNotWhole() {
    check(
        Estimator.maximumLikelihood()
            .fixing("shape", 1.7)
            .fit(model("noll(weibull)"), data("kevlar")),
        noll("(x/scale)^shape", "shape/x*(x/scale)^shape"));
  }

  @Test
  void theThresholdOfALognormal() {
    check(
        fit("shifted-lognormal", data("kevlar")),
        "-(log(x - t) - mu)^2/(2*sigma^2) - log(sigma*(x - t)*sqrt(2*pi))");
  }

  @Test
  void aPoleAtAnUpperEndGivenByAFormula() {
    Fit fit = fit("short-gev", data("glass-fibres"));
    assertThat(fit.status()).isEqualTo(Status.LOCAL);
    assertThat(fit.logLikelihood()).isCloseTo(-17.12, within(0.005));
    check(
        fit,
        "-log(sigma) - (1 + 1/xi)*log(1 + xi*(x - mu)/sigma) - (1 + xi*(x - mu)/sigma)^(-1/xi)");
  }

  @Test
  void polesAtTwoMovingEnds() {
    check(
        fit("stretched-kw", data("turbocharger")),
        "log(a*b/w) + (a - 1)*log((x - lo)/w) + (b - 1)*log(1 - ((x - lo)/w)^a)");
  }

  @Test
  void aHigherBoundaryIsAWarningAndNoSpike() {
    Fit fit = fit("kw(chen)", data("relief-times"));
    assertThat(fit.message()).contains("a goes to infinity", "caution").doesNotContain("spike");
    assertThat(fit.bestLogLikelihood()).isBetween(fit.logLikelihood(), -15.315135);
    String logCdf = "log1p(-exp(-lambda*(exp(x^beta) - 1)))";
    assertHeight(
        fit,
        "log(a*b*lambda*beta) + (beta - 1)*log(x) + x^beta - lambda*(exp(x^beta) - 1) + (a - 1)*L + (b - 1)*log(-expm1(a*L))"
            .replace("L", logCdf));
  }

  @Test
  void aBoundedLikelihoodHasNone() {
    for (String model : List.of("weibull", "pareto", "exp(uniform)")) {
      Fit fit = fit(model, data("kevlar"));
      assertThat(fit.witness()).isEmpty();
      assertThat(fit.bestLogLikelihood()).isEqualTo(fit.logLikelihood());
    }
  }

  @Test
  void oneThatIsTooLongIsMissedInWords() {
    Fit fit =
        fit(
            "shifted-lognormal",
            Sample.of(model("lognormal").distribution(1, 0.4).sample(5000, 1)));
    assertThat(fit.status()).isEqualTo(Status.LOCAL);
    assertThat(fit.bestLogLikelihood()).isInfinite();
    assertThat(fit.witness()).isEmpty();
    assertThat(fit.message()).contains("A witness would take too long");
  }

  private static String noll(String cumulativeHazard, String hazard) {
    return NOLL.replace("log(g)", "log(" + hazard + ") - H")
        .replace("H", "(" + cumulativeHazard + ")");
  }

  private static void check(Fit fit, String logDensity) {
    assertThat(fit.bestLogLikelihood()).isInfinite();
    assertHeight(fit, logDensity);
  }

  private static void assertHeight(Fit fit, String logDensity) {
    Witness witness = fit.witness().orElseThrow();
    Map<Expr, Expr> point = new HashMap<>();
    witness.values().forEach((name, value) -> point.put(Expr.variable(name), parsed(value)));
    Expr formula =
        FormulaParser.parse(logDensity, Sets.union(witness.values().keySet(), Set.of("x")));
    PreciseEvaluator evaluator = PreciseEvaluator.atFormulas(point, 60);
    double total =
        Arrays.stream(fit.sample().values())
            .mapToObj(x -> Graphs.substitute(formula, Map.of(Layer.X, Expr.decimal(x))))
            .mapToDouble(term -> evaluator.refine(term, ball -> ball.isWithin(1e-12)).doubleValue())
            .sum();
    assertThat(total)
        .isCloseTo(witness.logLikelihood(), within(1e-9))
        .isGreaterThan(fit.logLikelihood());
  }

  private static Expr parsed(String decimal) {
    List<String> parts = Splitter.on('e').splitToList(decimal + "e0");
    return Expr.number(new BigDecimal(parts.get(0)))
        .times(Expr.number(10).pow(Expr.number(new BigDecimal(parts.get(1)))));
  }
}
