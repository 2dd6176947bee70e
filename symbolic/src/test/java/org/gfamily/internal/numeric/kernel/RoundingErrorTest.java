package org.gfamily.internal.numeric.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gfamily.internal.numeric.kernel.RandomGraphs.A;
import static org.gfamily.internal.numeric.kernel.RandomGraphs.B;
import static org.gfamily.internal.numeric.kernel.RandomGraphs.X;
import static org.gfamily.internal.numeric.kernel.RandomGraphs.Y;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.formula.parser.FormulaParser;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingErrorTest {
  private static final List<Expr> VARIABLES = List.of(A, B, X, Y);

  private static double[] evaluate(List<Expr> outputs, double... point) {
    return Program.compile(outputs, List.of(), VARIABLES).at().evaluate(point);
  }

  private static double relativeBound(Expr expr, double x) {
    double[] both = evaluate(List.of(expr, RoundingError.boundOf(expr)), 0, 0, x, 0);
    return both[1] / Math.abs(both[0]);
  }

  @Test
  void coversTheErrorOfRandomGraphs() {
    SplittableRandom random = new SplittableRandom(5);
    int compared = 0;
    for (int graph = 0; graph < 60; graph++) {
      List<Expr> outputs = RandomGraphs.outputs(random, 15);
      double[] point = random.doubles(4, 0.1, 3).toArray();
      double[] values = evaluate(outputs, point);
      double[] bounds = evaluate(RoundingError.boundsOf(outputs), point);
      PreciseEvaluator exact =
          PreciseEvaluator.atDoubles(
              Map.of(A, point[0], B, point[1], X, point[2], Y, point[3]), 30);
      for (int k = 0; k < values.length; k++) {
        if (Double.isFinite(bounds[k])) {
          Ball truth = exact.evaluate(outputs.get(k));
          if (truth.isAccurateTo(18)) {
            double expected = truth.doubleValue();
            assertThat(Math.abs(values[k] - expected))
                .as("%s", outputs.get(k))
                .isLessThanOrEqualTo(bounds[k] + Math.ulp(expected) / 2);
            compared++;
          }
        }
      }
    }
    assertThat(compared).isGreaterThan(300);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 - (1 - exp(-x))          | 30",
        "(1 - (1 - exp(-x)))^0.1    | 49",
        "log(2 * exp(-x))           | 740",
        "log(x * x)                 | 1e-160",
        "exp(-log(1 + x * x) / 1000)| 1e200",
        "exp(((x + 1) - x - 1) * 1000) | 1e20",
        "(x - 0.1)^2                | 0.1",
        "sin(x / 3)                 | 1e15"
      })
  void flagsWhatIsLost(String formula, double x) {
    Expr expr = FormulaParser.parse(formula, Set.of("x"));
    assertThat(relativeBound(expr, x) < 1e-8).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 + sqrt(x) + abs(x)       | 0",
        "1 + exp(-x^2)              | 1e100",
        "1 / x                      | 1e-300",
        "x * x                      | 1e154",
        "log(1 + x) - tanh(x / 3)   | 1e5",
        "gammaP(300, x * 1.1)       | 300",
        "gammaQ(2.5, x * 1.1)       | 100",
        "betaI(x / 3, 200, 300)     | 1.2"
      })
  void staysSmallOnHealthyFormulas(String formula, double x) {
    assertThat(relativeBound(FormulaParser.parse(formula, Set.of("x")), x)).isLessThan(1e-12);
  }

  @ParameterizedTest
  @CsvSource({"LOG_GAMMA_P, 1e-200", "LOG_GAMMA_P, 3", "LOG_GAMMA_Q, 0.01", "LOG_GAMMA_Q, 1e8"})
  void staysSmallOnSecondDerivativesOfSpecialFunctions(Op op, double x) {
    Expr function = Expr.underived(op, A.times(Expr.decimal(1.1)), X.log().plus(B));
    List<Expr> all = Derivative.upTo(2, function, List.of(A, B));
    double[] values = evaluate(all, 2.5, 0.25, x, 0);
    double[] bounds = evaluate(RoundingError.boundsOf(all), 2.5, 0.25, x, 0);
    for (int k = 0; k < values.length; k++) {
      assertThat(bounds[k]).isBetween(0.0, 1e-12 * Math.abs(values[k]));
    }
  }

  @Test
  void flagsAConstantBranchChosenByALostCondition() {
    Expr cancelled = X.plus(Expr.ONE).minus(X).minus(Expr.HALF);
    assertThat(relativeBound(Expr.of(Op.SELECT, cancelled, Expr.ONE, Expr.TWO), 1e20)).isInfinite();
    assertThat(relativeBound(Expr.of(Op.SELECT, X.log(), Expr.ONE, Expr.TWO), -1)).isInfinite();
  }

  @Test
  void countsOnlyTheBranchThatIsTaken() {
    assertThat(relativeBound(Expr.of(Op.SELECT, X, X.times(X), X.log()), -3)).isLessThan(1e-15);
  }
}
