package org.gfamily.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The 44 formulas of the five papers, against the verdicts that mpmath gave. */
class PapersTest {
  private static final Map<String, Judgement> JUDGEMENTS = new LinkedHashMap<>();

  @BeforeAll
  static void verifyAll() {
    for (String paper : List.of("abdollahi", "lak", "oluyede", "qoshja", "zamani")) {
      for (Claim claim : Claims.read(Path.of("../examples/claims", paper + ".toml"))) {
        JUDGEMENTS.put(paper + ".toml,\"" + claim.name() + "\"", claim.verify());
      }
    }
  }

  @Test
  void provesAllThatHoldAndRefutesTheRest() throws IOException {
    List<String> reference = Files.readAllLines(Path.of("../reference/claims.csv"));
    assertThat(JUDGEMENTS.entrySet())
        .map(entry -> entry.getKey() + "," + entry.getValue().verdict())
        .containsExactlyElementsOf(
            reference.stream().skip(1).map(line -> line.replace(",holds", ",proved")).toList());
  }

  @Test
  void eachCorrectFormulaIsProved() {
    assertThat(refuted())
        .hasSize(12)
        .allSatisfy(
            judgement -> {
              Claim claim = judgement.claim();
              Correction correct = judgement.refutation().orElseThrow().correct().orElseThrow();
              ClaimAssertions.assertProved(
                  Claim.of(claim.model(), claim.quantity(), correct.writtenOut().orElseThrow()));
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"lak.toml,\"pdf (7)\"", "oluyede.toml,\"log-likelihood\""})
  void aCorrectFormulaBringsTheAbbreviationsThatItNeeds(String key) {
    Claim claim = JUDGEMENTS.get(key).claim();
    Correction correct = JUDGEMENTS.get(key).refutation().orElseThrow().correct().orElseThrow();
    assertThat(correct.let()).isNotEmpty();
    ClaimAssertions.assertProved(
        Claim.of(claim.model(), claim.quantity(), correct.formula(), correct.let()));
  }

  @Test
  void counterexamplesAreInShortNumbers() {
    assertThat(refuted())
        .map(judgement -> judgement.refutation().orElseThrow().counterexample())
        .allSatisfy(
            example -> {
              assertThat(example.at().values()).allMatch(value -> value.precision() <= 2);
              assertThat(example.sample()).allMatch(value -> value.precision() <= 2);
              assertThat(example.printed().orElseThrow()).isNotEqualByComparingTo(example.truth());
            });
  }

  @Test
  void namesTheSimpleFaults() {
    assertThat(JUDGEMENTS.get("qoshja.toml,\"pdf (3)\"").reason())
        .isEqualTo("it is too small by the factor 1 - u^theta");
    assertThat(JUDGEMENTS.get("qoshja.toml,\"log-likelihood\"").reason())
        .contains("should be (1 - u^theta)^alpha", "right only when alpha = 1");
    assertThat(JUDGEMENTS.get("oluyede.toml,\"log-likelihood\"").reason())
        .contains("the sign of one term", "log(1 - E)");
  }

  @Test
  void theValuesOfACounterexampleAreThoseOfTheFormulas() {
    Counterexample example =
        JUDGEMENTS.get("qoshja.toml,\"pdf (3)\"").refutation().orElseThrow().counterexample();
    Map<String, Double> at = Maps.transformValues(example.at(), BigDecimal::doubleValue);
    double alpha = at.get("alpha");
    double rate = at.get("lambda") * Math.exp(-at.get("lambda") * at.get("x"));
    double u = -Math.expm1(-at.get("lambda") * at.get("x"));
    double w = Math.pow(u, at.get("theta"));
    double d = Math.pow(w, alpha) + Math.pow(1 - w, alpha);
    double printed = alpha * at.get("theta") * rate * Math.pow(w * (1 - w), alpha) / (u * d * d);
    assertThat(example.printed().orElseThrow().doubleValue())
        .isCloseTo(printed, withinPercentage(1e-3));
    assertThat(example.truth().doubleValue()).isCloseTo(printed / (1 - w), withinPercentage(1e-3));
  }

  private static List<Judgement> refuted() {
    return JUDGEMENTS.values().stream()
        .filter(judgement -> judgement.verdict() == Verdict.REFUTED)
        .toList();
  }
}
