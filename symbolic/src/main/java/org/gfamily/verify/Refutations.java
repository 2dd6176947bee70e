package org.gfamily.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gfamily.internal.algebra.quantity.Quantity;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;
import org.gfamily.internal.verify.claim.Equation;
import org.gfamily.internal.verify.claim.Statement;
import org.gfamily.internal.verify.fault.FaultDiagnosis;
import org.gfamily.internal.verify.survey.ClaimPoint;
import org.gfamily.internal.verify.survey.Decimals;
import org.gfamily.internal.verify.survey.PointComparison;
import org.gfamily.internal.verify.survey.RoundExample;
import org.gfamily.internal.verify.survey.Survey;

/** Writes up a failure: a round counterexample, the fault, and the correct formula. */
final class Refutations {
  private static final int SHOWN_DIGITS = 6;
  private static final int MAX_SHOWN_DIGITS = 40;

  private Refutations() {}

  static Refutation of(Composition model, Survey survey, ClaimPoint failure) {
    Statement statement = survey.equation().statement();
    Counterexample example = counterexample(survey.equation(), RoundExample.near(failure, survey));
    Corrections corrections = new Corrections(statement, model);
    FaultDiagnosis diagnosis =
        FaultDiagnosis.of(survey, failure, corrections.derivedFormula().orElse(Expr.ONE));
    return new Refutation(example, diagnosis.fault(), corrections.best(diagnosis.repaired()));
  }

  private static Counterexample counterexample(Equation equation, ClaimPoint point) {
    PreciseEvaluator evaluator = point.evaluator(PointComparison.FIRST_DIGITS);
    Function<Expr, Ball> value =
        formula -> evaluator.refine(formula, ball -> ball.isAccurateTo(MAX_SHOWN_DIGITS), 1600);
    Ball printed = value.apply(equation.printed(point.size()));
    Ball truth = value.apply(equation.truth(point.size()));
    int digits = SHOWN_DIGITS;
    while (digits < MAX_SHOWN_DIGITS
        && printed.minus(truth).isNegligibleBeside(truth, digits - 3)) {
      digits++;
    }

    Statement statement = equation.statement();
    Map<String, BigDecimal> at = new LinkedHashMap<>();
    point.parameters().forEach((parameter, number) -> at.put(parameter.name(), number));
    List<BigDecimal> sample = new ArrayList<>();
    if (statement.isAboutSample()) {
      point.observations().forEach(x -> sample.addAll(Collections.nCopies(point.copies(), x)));
      at.put(Quantity.N.name(), BigDecimal.valueOf(sample.size()));
    } else if (statement.isAboutQuantile()) {
      at.put(
          Quantity.P.name(),
          probability(value.apply(equation.cdf()), value.apply(Expr.ONE.minus(equation.cdf()))));
    } else {
      at.put(Layer.X.name(), point.observations().get(0));
    }
    return new Counterexample(
        at,
        sample,
        printed.isFinite() ? Optional.of(Decimals.of(printed, digits)) : Optional.empty(),
        Decimals.of(truth, digits));
  }

  /** Rounds the smaller tail, so that a probability next to 1 keeps its distance from it. */
  private static BigDecimal probability(Ball below, Ball above) {
    int digits = PointComparison.DIGITS;
    return (below.doubleValue() < 0.5
            ? Decimals.of(below, digits)
            : BigDecimal.ONE.subtract(Decimals.of(above, digits)))
        .stripTrailingZeros();
  }
}
