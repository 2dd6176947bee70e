package org.gfamily.internal.verify.fault;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;
import org.gfamily.internal.verify.claim.Equation;
import org.gfamily.internal.verify.survey.ClaimPoint;
import org.gfamily.internal.verify.survey.PointComparison;
import org.gfamily.internal.verify.survey.Survey;

/** A few points, the first of them a counterexample, at which guesses are screened. */
final class Witnesses {
  private static final int COUNT = 4;
  private static final int DIGIT_LIMIT = 200;

  private record Witness(int size, PreciseEvaluator evaluator) {}

  private final Equation equation;
  private final List<Witness> witnesses;

  Witnesses(Survey survey, ClaimPoint failure) {
    equation = survey.equation();
    witnesses =
        Stream.concat(Stream.of(failure), survey.centralPoints().stream())
            .distinct()
            .limit(COUNT)
            .map(point -> new Witness(point.size(), point.evaluator(PointComparison.FIRST_DIGITS)))
            .toList();
  }

  /** Returns whether a formula equals the true one at every witness. */
  boolean accept(Expr formula) {
    return areEqual(formula, equation.trueFormula());
  }

  boolean areEqual(Expr formula, Expr truth) {
    return witnesses.stream().allMatch(witness -> areEqual(formula, truth, witness));
  }

  private boolean areEqual(Expr formula, Expr truth, Witness witness) {
    Ball scale = value(truth, witness, 5);
    Predicate<Ball> isZero = ball -> ball.isNegligibleBeside(scale, PointComparison.DIGITS);
    Expr difference = equation.instance(Expr.of(Op.SUBTRACT, formula, truth), witness.size());
    Ball ball = witness.evaluator().refine(difference, isZero.or(b -> b.sign() != 0), DIGIT_LIMIT);
    return isZero.test(ball) || (ball.isFinite() && ball.sign() == 0 && scale.sign() == 0);
  }

  /** Returns the values at all witnesses, with NaN where there is none. */
  double[] values(Expr formula) {
    return witnesses.stream()
        .map(witness -> value(formula, witness, 12))
        .mapToDouble(ball -> ball.isAccurateTo(12) ? ball.doubleValue() : Double.NaN)
        .toArray();
  }

  /** Returns the value at the counterexample, to at least this many digits if that can be done. */
  Ball value(Expr formula, int digits) {
    return value(formula, witnesses.get(0), digits);
  }

  private Ball value(Expr formula, Witness witness, int digits) {
    return witness
        .evaluator()
        .refine(
            equation.instance(formula, witness.size()),
            ball -> ball.isAccurateTo(digits),
            DIGIT_LIMIT);
  }
}
