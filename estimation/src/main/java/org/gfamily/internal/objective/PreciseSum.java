package org.gfamily.internal.objective;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;
import org.gfamily.internal.numeric.precise.WideDecimal;

/**
 * A sum over a sample in ball arithmetic throughout, at parameters that no double need hold. Each
 * observation counts as the decimal that it was read from, and not as the nearest double.
 */
public final class PreciseSum {
  private static final double ERROR_OF_TERM = 1e-13;
  private static final int DIGITS_OF_RANGE = 330;

  /** After so many rows, a sum that the budget will not see through is given up. */
  private static final int TRIAL_ROWS = 16;

  private static final Expr INFINITESIMAL = Expr.number(10).pow(Expr.number(-1000));

  private final Summands summands;
  private final PreciseBudget budget;

  public PreciseSum(Summands summands, PreciseBudget budget) {
    this.summands = summands;
    this.budget = budget;
  }

  /** Returns an evaluator at values in the model's order. */
  public static PreciseEvaluator evaluator(Problem problem, List<Expr> values, int digits) {
    List<Expr> variables = problem.composition().variables();
    Map<Expr, Expr> point = new HashMap<>();
    IntStream.range(0, values.size()).forEach(i -> point.put(variables.get(i), values.get(i)));
    return PreciseEvaluator.atFormulas(point, digits);
  }

  /**
   * Returns the sum; NaN if it is undefined, or cannot be settled within the budget.
   *
   * @param digits with how many digits to try each term first
   */
  public double at(List<WideDecimal> values, int digits) {
    PreciseEvaluator evaluator =
        evaluator(summands.problem(), values.stream().map(WideDecimal::formula).toList(), digits);
    // Terms cancel by about as many digits as the values have, or as a double's range allows.
    int digitLimit =
        DIGITS_OF_RANGE
            + digits
            + values.stream().mapToInt(value -> value.significand().precision()).max().orElse(0);
    double total = summands.constant();
    int left = summands.rows();
    long leastCost = Long.MAX_VALUE;
    for (TermRows block : summands.blocks()) {
      for (int row = 0; row < block.rows(); row++) {
        long before = budget.remaining();
        Optional<Ball> term =
            budget.settle(
                evaluator,
                term(block, row),
                ball -> ball.isWithin(ERROR_OF_TERM) || ball.isAccurateTo(15),
                digitLimit);
        leastCost = Math.min(leastCost, before - budget.remaining());
        if (term.isEmpty() || (row == TRIAL_ROWS && leastCost * left > budget.remaining())) {
          return Double.NaN;
        }
        left--;
        total += block.weights()[row] * term.get().doubleValue();
      }
    }
    return total;
  }

  private Expr term(TermRows block, int row) {
    Map<Expr, Expr> columns = new HashMap<>();
    for (int k = 0; k < block.columns().length; k++) {
      columns.put(
          block.term().columns().get(k), exact(summands.problem(), block.columns()[k][row]));
    }
    return Graphs.substitute(
        TermPrograms.of(summands.problem().model(), block.term()).formula(), columns);
  }

  /**
   * Returns a place as a decimal. At a fixed end of the support the formulas hold only as limits.
   */
  public static Expr exact(Problem problem, double place) {
    double observed = problem.support().observed(place);
    Expr side = Expr.number((long) Math.signum(place - observed));
    return WideDecimal.of(observed).formula().plus(side.times(INFINITESIMAL));
  }
}
