package org.gfamily.internal.numeric.precise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Set;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Aprational;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.formula.parser.FormulaParser;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.ball.Ball.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PreciseEvaluatorTest {
  private static final Expr X = Expr.variable("x");

  private static Expr parse(String formula) {
    return FormulaParser.parse(formula, Set.of("x"));
  }

  private static PreciseEvaluator evaluator(int digits) {
    return new PreciseEvaluator(Map.of(), digits);
  }

  /** The values are mpmath's, from reference.py beside the file. */
  @ParameterizedTest
  @CsvFileSource(resources = "values.tsv", delimiter = '\t')
  void theBallHoldsTheTrueValueAndIsNarrow(String formula, String digits) {
    Apfloat expected = new Apfloat(digits, 120);
    Apfloat ownError = ApfloatMath.scale(ApfloatMath.abs(expected), -88);
    for (int asked : new int[] {3, 20, 60}) {
      Ball ball = evaluator(asked).refine(parse(formula), Ball::isFinite);
      assertThat(ApfloatMath.abs(ball.midpoint().precision(120).subtract(expected)))
          .as("%s", ball)
          .isLessThanOrEqualTo(ball.radius().precision(120).add(ownError));
    }
    assertThat(evaluator(60).evaluate(parse(formula)).isAccurateTo(50)).isTrue();
  }

  @Test
  void totalCancellationIsSeenAndThenOvercome() {
    Expr formula = parse("1 - (1 - exp(-1000))");
    assertThat(evaluator(30).evaluate(formula).isAccurateTo(1)).isFalse();
    assertThat(evaluator(30).evaluate(formula.log()).kind()).isEqualTo(Kind.TOO_WIDE);
    assertThat(evaluator(30).doubleValue(formula.log())).isEqualTo(-1000);
  }

  @Test
  void refinementStopsAtTheDigitLimit() {
    Expr formula = parse("log(1 - (1 - exp(-1000)))");
    assertThat(evaluator(30).refine(formula, Ball::settlesDouble, 100).kind())
        .isEqualTo(Kind.TOO_WIDE);
    assertThat(evaluator(30).doubleValue(parse("1/(pi - pi)"))).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          log(-2); UNDEFINED
          log(0); UNDEFINED
          (1 - 1)/(2 - 2); UNDEFINED
          sqrt(-1e-50); UNDEFINED
          (-2)^0.3; UNDEFINED
          0^-1; UNDEFINED
          gamma(-3); UNDEFINED
          digamma(0); UNDEFINED
          gammaP(-1, 2); UNDEFINED
          gammaQ(1, -2); UNDEFINED
          betaI(1.5, 1, 1); UNDEFINED
          exp(1e300) + log(-1); UNDEFINED
          1/(pi - pi); TOO_WIDE
          tan(10^100000); TOO_WIDE
          gamma(1e100*(pi - pi)); TOO_WIDE
          exp(1e300); OUT_OF_RANGE
          gamma(1e300); OUT_OF_RANGE
          3^1e300; OUT_OF_RANGE
          9^9^9^9; OUT_OF_RANGE
          log(exp(-1e300)); OUT_OF_RANGE
          gamma(-1e9 - 0.5); TOO_COSTLY
          gammaP(1e25, 1e25); TOO_COSTLY
          sin(10^100000); FINITE
          """)
  void saysWhyThereIsNoValue(String formula, Kind kind) {
    assertThat(evaluator(30).evaluate(parse(formula)).kind()).isEqualTo(kind);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(-1e300)",
        "0.3^1e300",
        "exp(-1e300)^0.1",
        "erfc(1e200)",
        "gammaQ(2, 1e300)",
        "gammaP(2, exp(-1e300))",
        "betaI(exp(-1e300), 2, 3)"
      })
  void underflowGivesATinyBallAroundZero(String formula) {
    Ball ball = evaluator(30).evaluate(parse(formula));
    assertThat(ball.isZero()).isFalse();
    assertThat(ball.settlesDouble()).isTrue();
    assertThat(ball.doubleValue()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "log(1)",
        "exp(0) - 1",
        "sqrt(2.25) - 3/2",
        "gamma(5) - 24",
        "0^0.3",
        "sin(0) + erf(0)",
        "gammaP(0.3, 0)",
        "betaI(1, 0.3, 2) - 1"
      })
  void exactValuesStayExact(String formula) {
    assertThat(evaluator(30).evaluate(parse(formula)).isZero()).isTrue();
  }

  @Test
  void selectLeavesTheOtherBranchAlone() {
    Expr choice = Expr.of(Op.SELECT, X, Expr.ONE, Expr.variable("unset"));
    assertThat(PreciseEvaluator.atDoubles(Map.of(X, -1.0), 20).doubleValue(choice)).isEqualTo(1);
    Expr atZero = Expr.of(Op.SELECT, X, Expr.variable("unset"), Expr.TWO);
    assertThat(PreciseEvaluator.atDoubles(Map.of(X, 0.0), 20).doubleValue(atZero)).isEqualTo(2);
  }

  @Test
  void aChoiceTooCloseToCallHoldsBothBranches() {
    Expr tie = parse("pi - pi");
    assertThat(evaluator(20).doubleValue(Expr.of(Op.SELECT, tie, parse("4/2"), Expr.TWO)))
        .isEqualTo(2);
    assertThat(evaluator(20).doubleValue(Expr.of(Op.SELECT, tie, Expr.ONE, Expr.TWO))).isNaN();
  }

  @Test
  void inputsAreExactWhateverTheirPrecision() {
    assertThat(
            new PreciseEvaluator(Map.of(X, new Apfloat("0.1")), 20)
                .doubleValue(parse("x + 1e-70 - 1/10")))
        .isCloseTo(1e-70, withinPercentage(1e-13));
    assertThat(
            new PreciseEvaluator(Map.of(X, new Aprational("1/3")), 20)
                .doubleValue(parse("3*x + 1e-70 - 1")))
        .isCloseTo(1e-70, withinPercentage(1e-13));
    assertThat(PreciseEvaluator.atDoubles(Map.of(X, Double.MIN_VALUE), 20).doubleValue(X))
        .isEqualTo(Double.MIN_VALUE);
  }

  @Test
  void identitiesHoldToAThousandDigits() {
    PreciseEvaluator evaluator = evaluator(1010);
    for (String zero :
        new String[] {
          "gamma(0.5)^2 - pi",
          "trigamma(1) - pi^2/6",
          "4*atan(1) - pi",
          "log(exp(0.3)) - 0.3",
          "gammaQ(0.5, 400)/erfc(20) - 1",
          "betaI(0.3, 0.5, 0.5) - 2/pi*atan(sqrt(3/7))"
        }) {
      assertThat(
              evaluator
                  .evaluate(parse(zero))
                  .isNegligibleBeside(evaluator.evaluate(Expr.ONE), 1000))
          .as(zero)
          .isTrue();
    }
  }
}
