package org.gfamily.internal.numeric.precise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.formula.parser.FormulaParser;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.special.LogIncompleteBeta;
import org.gfamily.internal.special.LogIncompleteGamma;
import org.gfamily.internal.special.Partials;
import org.junit.jupiter.api.Test;

class LogCompoundsTest {
  private static final Expr T = Expr.variable("t");
  private static final Expr A = Expr.variable("a");
  private static final Expr B = Expr.variable("b");

  private static final Map<Expr, String> DEFINITIONS =
      Map.of(
          Expr.of(Op.LOGISTIC, T), "1/(1 + exp(-t))",
          Expr.of(Op.LOG1P_EXP, T), "log(1 + exp(t))",
          Expr.of(Op.LOG1M_EXP, T.exp().negate()), "log(1 - exp(-exp(t)))",
          Expr.of(Op.LOG_ADD_EXP, T, A), "log(exp(t) + exp(a))",
          Expr.underived(Op.LOG_INVERSE_CLOGLOG, T), "log(1 - exp(-exp(t)))",
          Expr.underived(Op.LOG_EXPREL, T), "log((exp(t) - 1)/t)",
          Expr.underived(Op.LOG_NORMAL_CDF, T), "log(Phi(t))",
          Expr.underived(Op.LOG_GAMMA_P, A, T), "log(gammaP(a, exp(t)))",
          Expr.underived(Op.LOG_GAMMA_Q, A, T), "log(gammaQ(a, exp(t)))",
          Expr.underived(Op.LOG_BETA_I, T, A, B), "log(betaI(1/(1 + exp(-t)), a, b))");

  @Test
  void eachCompoundAndItsDerivativesMatchItsDefinition() {
    for (double t : new double[] {-35, -2, -1e-9, 0.003, 0.8, 4.5}) {
      PreciseEvaluator point = PreciseEvaluator.atDoubles(Map.of(T, t, A, 2.3, B, 0.4), 60);
      DEFINITIONS.forEach(
          (compound, formula) -> {
            List<Expr> actual = Derivative.upTo(2, compound, List.of(T));
            List<Expr> expected =
                Derivative.upTo(2, FormulaParser.parse(formula, Set.of("t", "a", "b")), List.of(T));
            for (int order = 0; order <= 2; order++) {
              Ball size = point.refine(expected.get(order), ball -> ball.isAccurateTo(1));
              Ball miss =
                  point.refine(
                      actual.get(order).minus(expected.get(order)),
                      ball -> ball.isNegligibleBeside(size, 40),
                      300);
              assertThat(miss.isNegligibleBeside(size, 40))
                  .as("order %d of %s at %s", order, compound, t)
                  .isTrue();
            }
          });
    }
  }

  @Test
  void hugeArgumentsAreTakenInStride() {
    PreciseEvaluator low = PreciseEvaluator.atDoubles(Map.of(T, -1e300, A, 2.0, B, 3.0), 30);
    PreciseEvaluator high = PreciseEvaluator.atDoubles(Map.of(T, 1e300, A, 2.0, B, 3.0), 30);
    for (Expr logCdf :
        List.of(
            Expr.underived(Op.LOG_GAMMA_P, A, T),
            Expr.underived(Op.LOG_BETA_I, T, A, B),
            Expr.underived(Op.LOG_INVERSE_CLOGLOG, T).times(A))) {
      List<Expr> jet = Derivative.upTo(2, logCdf, List.of(T));
      assertThat(jet.stream().mapToDouble(low::doubleValue).toArray())
          .containsExactly(-2e300, 2, 0);
      assertThat(jet.stream().mapToDouble(high::doubleValue).toArray()).containsOnly(0);
    }
    assertThat(high.doubleValue(Expr.of(Op.LOG1P_EXP, T))).isEqualTo(1e300);
    assertThat(high.doubleValue(Expr.underived(Op.LOG_EXPREL, T))).isEqualTo(1e300);
    assertThat(low.doubleValue(Expr.of(Op.LOG_ADD_EXP, T, A))).isEqualTo(2);
    assertThat(low.doubleValue(Derivative.of(Expr.underived(Op.LOG_NORMAL_CDF, T), T)))
        .isEqualTo(1e300);
  }

  @Test
  void logExprelHasItsLimitsAtZero() {
    PreciseEvaluator zero = PreciseEvaluator.atDoubles(Map.of(T, 0.0), 30);
    List<Expr> jet = Derivative.upTo(2, Expr.underived(Op.LOG_EXPREL, T), List.of(T));
    assertThat(jet.stream().mapToDouble(zero::doubleValue).toArray())
        .containsExactly(0, 0.5, 1.0 / 12);
  }

  /** The two share no code, and the doubles are tested against mpmath. */
  @Property(tries = 25, seed = "1")
  void shapeDerivativesAgreeWithThoseInDoubles(
      @ForAll @DoubleRange(min = -3, max = 6) double logA,
      @ForAll @DoubleRange(min = -3, max = 6) double logB,
      @ForAll @DoubleRange(min = -5, max = 5) double t) {
    double a = Math.exp(logA);
    double b = Math.exp(logB);
    PreciseEvaluator point = PreciseEvaluator.atDoubles(Map.of(T, t, A, a, B, b), 25);
    double[] out = new double[Partials.MAX_LENGTH];
    new LogIncompleteGamma(a, true).upper(t, out);
    compare(point, Derivative.upTo(2, Expr.underived(Op.LOG_GAMMA_Q, A, T), List.of(A, T)), out);
    new LogIncompleteBeta(a, b, true).evaluate(t, out);
    compare(
        point, Derivative.upTo(2, Expr.underived(Op.LOG_BETA_I, T, A, B), List.of(T, A, B)), out);
  }

  private static void compare(PreciseEvaluator point, List<Expr> partials, double[] doubles) {
    // Some partials are exactly 0 at a shape of 1, so the value sets the least scale.
    double least = 1e-4 * Math.abs(doubles[0]) + Double.MIN_NORMAL;
    for (int i = 0; i < partials.size(); i++) {
      double precise = point.evaluate(partials.get(i)).doubleValue();
      assertThat(doubles[i])
          .as("%s", partials.get(i))
          .isCloseTo(precise, within(1e-11 * Math.max(Math.abs(precise), least)));
    }
  }
}
