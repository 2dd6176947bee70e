package org.gfamily.internal.algebra.tidy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.formula.graph.Operation;
import org.gfamily.internal.formula.parser.FormulaParser;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the algebra does to a random formula keeps its value, whatever the signs. */
class AlgebraTest {
  private static final Expr POSITIVE = Expr.variable("a");
  private static final Expr NEGATIVE = Expr.variable("m");
  private static final Expr CDF = Expr.variable("t");
  private static final Expr SURVIVAL = Expr.variable("tbar");
  private static final List<Expr> LEAVES =
      List.of(
          POSITIVE,
          NEGATIVE,
          CDF,
          CDF,
          Expr.ONE,
          Expr.ONE,
          Expr.TWO,
          Expr.HALF,
          Expr.decimal(0.37));
  private static final List<Operation> OPS =
      List.of(
          Op.ADD,
          Op.SUBTRACT,
          Op.SUBTRACT,
          Op.MULTIPLY,
          Op.MULTIPLY,
          Op.DIVIDE,
          Op.DIVIDE,
          Op.POWER,
          Op.POWER,
          Op.NEGATE,
          Op.EXP,
          Op.LOG,
          Op.SQRT,
          Op.ABS,
          Op.LOG1P,
          Op.EXPM1,
          Op.ERF,
          Op.NORMAL_CDF,
          Functions.byName().get("phi"),
          Op.ATAN);

  private final PreciseEvaluator point =
      PreciseEvaluator.atDoubles(
          Map.of(POSITIVE, 1.71, NEGATIVE, -0.83, CDF, 0.3125, SURVIVAL, 0.6875), 40);

  @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
  void rewritingKeepsTheValue(@ForAll long seed) {
    Expr formula = formula(new Random(seed), 4);
    Expr slope = Derivative.of(formula, CDF);
    Assume.that(isRegular(formula) && point.evaluate(slope).isFinite());
    Algebra algebra = new Algebra(List.of(POSITIVE, NEGATIVE));
    algebra.assumePositive(POSITIVE);
    algebra.assumeComplements(CDF, SURVIVAL);
    Calculus calculus = new Calculus(algebra, (variable, in) -> Terms.ZERO);
    Factoring factoring = new Factoring(algebra);

    Terms terms = algebra.read(formula);
    Terms derivative = calculus.derivative(terms, CDF);
    check(algebra.write(terms), formula);
    check(algebra.write(derivative), slope);
    check(algebra.write(factoring.grouped(derivative)), slope);
    check(algebra.write(factoring.shortest(derivative)), slope);
    int sign = point.evaluate(formula).sign();
    check(
        algebra.write(calculus.log(sign > 0 ? terms : terms.negate())),
        Expr.of(Op.ABS, formula).log());
  }

  @ParameterizedTest
  @ValueSource(strings = {"m^abs(1)", "m^sqrt(9)", "(a*m)^abs(-3)"})
  void aWholeExponentInDisguiseLeavesTheBaseNegative(String text) {
    Expr formula = FormulaParser.parse(text, Set.of("a", "m")).negate();
    Algebra algebra = new Algebra(List.of(POSITIVE, NEGATIVE));
    Calculus calculus = new Calculus(algebra, (variable, in) -> Terms.ZERO);
    check(algebra.write(calculus.log(algebra.read(formula))), formula.log());
  }

  /** Keeps away from zeros, where a formula is a special case, and from huge values. */
  private boolean isRegular(Expr formula) {
    return Graphs.nodes(List.of(formula)).stream()
        .allMatch(
            node ->
                point.evaluate(node).sign() != 0
                    && Math.abs(point.evaluate(node).doubleValue()) < 1e6);
  }

  private void check(Expr actual, Expr expected) {
    Ball scale = point.evaluate(Expr.of(Op.ABS, expected).plus(Expr.ONE));
    assertThat(point.evaluate(actual.minus(expected)).isNegligibleBeside(scale, 25))
        .as("%s against %s", actual, expected)
        .isTrue();
  }

  private static Expr formula(Random random, int depth) {
    if (depth == 0 || random.nextInt(8) == 0) {
      return LEAVES.get(random.nextInt(LEAVES.size()));
    }
    Operation op = OPS.get(random.nextInt(OPS.size()));
    Expr first = formula(random, depth - 1);
    return op.arity() == 1 ? Expr.of(op, first) : Expr.of(op, first, formula(random, depth - 1));
  }
}
