package org.gfamily.internal.numeric.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gfamily.internal.numeric.kernel.RandomGraphs.A;
import static org.gfamily.internal.numeric.kernel.RandomGraphs.B;
import static org.gfamily.internal.numeric.kernel.RandomGraphs.X;
import static org.gfamily.internal.numeric.kernel.RandomGraphs.Y;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgramTest {
  private static final LoopChoice SCALAR = LoopChoice.always(new ScalarLoops());
  private static final LoopChoice VECTOR = LoopChoice.always(VectorModule.loops().orElseThrow());

  @Property(tries = 200, seed = "1")
  void pointsAndBothKindsOfLoopGiveTheSameBits(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Expr> outputs = RandomGraphs.outputs(random, 30);
    Program program = Program.compile(outputs, List.of(A, B), List.of(X, Y));
    int rows = 1 + random.nextInt(150);
    double[] parameters = RandomGraphs.values(random, 2);
    double[] x = RandomGraphs.values(random, rows);
    double[] y = RandomGraphs.values(random, rows);

    double[][] expected = new double[outputs.size()][rows];
    PointEvaluator point = program.at(parameters);
    for (int i = 0; i < rows; i++) {
      double[] row = point.evaluate(x[i], y[i]);
      for (int k = 0; k < row.length; k++) {
        expected[k][i] = row[k];
      }
    }
    double[][] totals = new double[2][outputs.size()];
    for (int path = 0; path < 2; path++) {
      Batch batch = program.over(path == 0 ? SCALAR : VECTOR, x, y);
      double[][] actual = new double[outputs.size()][rows];
      batch.sum(RandomGraphs.values(random, 2), totals[path]);
      batch.evaluate(parameters, actual);
      batch.sum(parameters, totals[path]);
      assertThat(Arrays.deepEquals(actual, expected)).as("path %s", path).isTrue();
    }
    assertThat(Arrays.equals(totals[0], totals[1])).isTrue();
  }

  @Test
  void expAndLogGiveTheSameBitsAtAllMagnitudes() {
    List<Expr> outputs =
        Stream.of(Op.EXP, Op.EXPM1, Op.LOG, Op.LOG1P).map(op -> Expr.of(op, X)).toList();
    Program program = Program.compile(outputs, List.of(), List.of(X));
    SplittableRandom random = new SplittableRandom(2);
    double[] x = new double[20_000];
    Arrays.setAll(
        x,
        i ->
            i % 2 == 0 ? random.nextDouble(-800, 800) : Double.longBitsToDouble(random.nextLong()));
    double[][] scalar = new double[4][x.length];
    double[][] vector = new double[4][x.length];

    program.over(SCALAR, x).evaluate(new double[0], scalar);
    program.over(VECTOR, x).evaluate(new double[0], vector);
    assertThat(Arrays.deepEquals(scalar, vector)).isTrue();
  }

  @Test
  void leavesOutRowsOfWeightZero() {
    Program program = Program.compile(List.of(X.log()), List.of(), List.of(X));
    for (LoopChoice loops : List.of(SCALAR, VECTOR)) {
      double[] total = {7};
      program
          .over(loops, new double[] {-1, 1, 0})
          .sum(new double[0], new double[] {0, 2, 0}, total);
      assertThat(total).containsExactly(0);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7, 8, 100, 128, 129, 1000, 20_000})
  void sumsAnyNumberOfRowsAfterAReload(int n) {
    Program program =
        Program.compile(List.of(A.times(X.times(X)), X, A, Expr.ONE), List.of(A), List.of(X));
    Batch batch = program.over(new double[300]);
    double[] x = new double[n];
    Arrays.setAll(x, i -> i + 1);
    batch.load(x);
    double triangle = n * (n + 1.0) / 2;
    double squares = triangle * (2 * n + 1) / 3;
    double[] totals = new double[4];

    batch.sum(new double[] {3}, totals);
    assertThat(totals).containsExactly(3 * squares, triangle, 3.0 * n, n);
    batch.sum(new double[] {2}, x, totals);
    assertThat(totals).containsExactly(2 * triangle * triangle, squares, 2 * triangle, triangle);
  }

  @Test
  void theErrorOfASumDoesNotGrowWithItsLength() {
    double[] x = new double[1_000_000];
    Arrays.fill(x, 0.1);
    double[] total = new double[1];
    Program.compile(List.of(X), List.of(), List.of(X)).over(x).sum(new double[0], total);
    assertThat(total[0]).isCloseTo(100_000, withinPercentage(1e-13));
  }

  @Test
  void anInfiniteRowMakesAnInfiniteSum() {
    double[] x = new double[300];
    Arrays.setAll(x, i -> i);
    double[] total = new double[1];
    Program.compile(List.of(X.log()), List.of(), List.of(X)).over(x).sum(new double[0], total);
    assertThat(total[0]).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aValueIsTheSameWithAndWithoutItsDerivatives() {
    Expr value = X.over(A).plus(B.over(A).times(X)).log().over(A.plus(X));
    PointEvaluator alone = Program.compile(List.of(value), List.of(A, B), List.of(X)).at(3, 0.7);
    PointEvaluator joint =
        Program.compile(Derivative.upTo(2, value, List.of(A, B)), List.of(A, B), List.of(X))
            .at(3, 0.7);
    for (double x = 0.1; x < 10; x += 0.1) {
      assertThat(joint.evaluate(x)[0]).isEqualTo(alone.evaluate(x)[0]);
    }
  }

  @Test
  void refusesUndeclaredVariablesAndSums() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Program.compile(List.of(A.plus(Y)), List.of(A), List.of(X)))
        .withMessageContaining("y");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Program.compile(List.of(Expr.of(Op.SUM, X)), List.of(), List.of(X)));
  }
}
