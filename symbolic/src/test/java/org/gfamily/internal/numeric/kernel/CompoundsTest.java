package org.gfamily.internal.numeric.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfamily.internal.numeric.kernel.RandomGraphs.X;
import static org.gfamily.internal.numeric.kernel.RandomGraphs.Y;

import java.util.ArrayList;
import java.util.List;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class CompoundsTest {
  private static final double ULP = Math.ulp(1.0);
  private static final List<Expr> COMPOUNDS = compounds();
  private static final PointEvaluator VALUES = pointOf(COMPOUNDS);
  private static final PointEvaluator BOUNDS = pointOf(RoundingError.boundsOf(COMPOUNDS));

  private static List<Expr> compounds() {
    List<Expr> all = new ArrayList<>();
    all.add(Expr.of(Op.LOGISTIC, X));
    all.add(Expr.of(Op.LOG1P_EXP, X));
    all.add(Expr.of(Op.LOG1M_EXP, Expr.of(Op.ABS, X).negate()));
    for (Op op : List.of(Op.LOG_INVERSE_CLOGLOG, Op.LOG_EXPREL)) {
      for (int order = 0; order <= 2; order++) {
        all.add(Expr.of(op, X, Expr.number(order)));
      }
    }
    return all;
  }

  private static PointEvaluator pointOf(List<Expr> outputs) {
    return Program.compile(outputs, List.of(), List.of(X, Y)).at();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "compounds.csv")
  void areAccurateOnTheWholeLineAndWithinTightBounds(ArgumentsAccessor row) {
    double x = row.getDouble(0);
    double[] values = VALUES.evaluate(x, 0);
    double[] bounds = BOUNDS.evaluate(x, 0);
    for (int k = 0; k < values.length; k++) {
      double expected = row.getDouble(k + 1);
      if (Double.isInfinite(expected)) {
        assertThat(values[k]).isEqualTo(expected);
        continue;
      }
      // exp(-exp(x)) magnifies the last bit of x, or of exp(x), by exp(x).
      double condition =
          COMPOUNDS.get(k).op() == Op.LOG_INVERSE_CLOGLOG ? 1 + Math.exp(Math.min(x, 7)) / 4 : 1;
      double unit = condition * ULP * Math.abs(expected);
      assertThat(values[k]).as("%s", COMPOUNDS.get(k)).isCloseTo(expected, within(8 * unit));
      assertThat(bounds[k])
          .as("bound of %s", COMPOUNDS.get(k))
          .isBetween(Math.abs(values[k] - expected), 100 * unit + 1e-315);
    }
  }

  @Test
  void passNanOn() {
    assertThat(VALUES.evaluate(Double.NaN, 0)).containsOnly(Double.NaN);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0.6931471805599453",
    "-1000, -1001, -999.6867383124818",
    "-50, 0, 1.9287498479639178e-22",
    "1e308, -1e308, 1e308",
    "-Infinity, 2, 2",
    "-Infinity, -Infinity, -Infinity",
    "Infinity, Infinity, Infinity",
    "NaN, 1, NaN"
  })
  void addsExponentials(double a, double b, double expected) {
    PointEvaluator point =
        pointOf(List.of(Expr.of(Op.LOG_ADD_EXP, X, Y), Expr.of(Op.LOG_ADD_EXP, Y, X)));
    assertClose(point.evaluate(a, b), expected, 2);
  }

  @ParameterizedTest
  @CsvSource({
    "-1.5, 2",
    "-1.5, 7",
    "-1.5, -3",
    "0, 3",
    "0, -2",
    "2.5, 1.5",
    "2.5, -0.5",
    "0, 0.5",
    "0, 0.3",
    "2.5, 0.3",
    "-1.01, 101",
    "-1.01, -100",
    "-2, 0.5",
    "1e-160, -1",
    "1e160, -2"
  })
  void raisesToLiteralPowers(double base, double exponent) {
    PointEvaluator point = pointOf(List.of(Expr.of(Op.POWER, X, Expr.decimal(exponent))));
    assertClose(point.evaluate(base, 0), StrictMath.pow(base, exponent), 4);
  }

  private static void assertClose(double[] values, double expected, int ulps) {
    double tolerance = Double.isFinite(expected) ? ulps * Math.ulp(expected) : 0;
    for (double value : values) {
      assertThat(value).isCloseTo(expected, within(tolerance));
    }
  }
}
