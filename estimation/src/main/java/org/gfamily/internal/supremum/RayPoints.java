package org.gfamily.internal.supremum;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;
import org.gfamily.internal.numeric.precise.WideDecimal;
import org.gfamily.internal.objective.PreciseBudget;
import org.gfamily.internal.objective.PreciseSum;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.optimize.FreeCoordinate;
import org.gfamily.internal.optimize.ParameterSpace;

/** The points of a {@link Ray}, as decimals. */
record RayPoints(
    Ray ray, Problem problem, ParameterSpace space, Expr logOdds, PreciseBudget budget) {

  private static final int SPARE_DIGITS = 22;
  private static final int MOVED_DIGITS = 7;

  /** Returns about how many digits it takes to place the distribution at a time. */
  int digits(double time) {
    double steepness =
        ray.rate() * time
            + (ray.hold() instanceof Ray.Odds odds ? Math.log1p(Math.abs(odds.sensitivity())) : 0);
    return SPARE_DIGITS + (int) (steepness / Math.log(10));
  }

  /** Returns all parameters at a time, if the one that is solved for can be found. */
  Optional<List<WideDecimal>> at(double time) {
    int digits = digits(time);
    if (digits > PreciseEvaluator.MAX_DIGITS - SPARE_DIGITS) {
      return Optional.empty();
    }
    List<WideDecimal> values = new ArrayList<>();

    for (int i = 0; i < ray.seed().length; i++) {
      double step = ray.travel(i, time);
      Optional<WideDecimal> value =
          step == 0
              ? Optional.of(WideDecimal.of(ray.seed()[i]))
              : WideDecimal.of(
                  moved(i, Expr.decimal(step)), MOVED_DIGITS + digitsLostToEnd(i, step));
      if (value.isEmpty()) {
        return Optional.empty();
      }
      values.add(value.get());
    }
    Expr equation =
        Graphs.substitute(equation(time), Map.of(Layer.X, PreciseSum.exact(problem, ray.place())));
    List<Expr> point = new ArrayList<>(values.stream().map(WideDecimal::formula).toList());
    Function<Expr, Optional<Ball>> residual =
        solved -> {
          point.set(ray.solved(), solved);
          return budget.settle(
              PreciseSum.evaluator(problem, point, digits),
              equation,
              ball -> ball.isAccurateTo(3) || ball.isWithin(SteepRoot.TOLERANCE / 100),
              3 * digits);
        };
    Function<BigDecimal, Optional<Ball>> ofStep =
        step -> residual.apply(moved(ray.solved(), Expr.number(step)));
    return (ray.hold() instanceof Ray.Odds odds
            ? SteepRoot.of(ofStep, odds.sensitivity(), digits)
            : SteepRoot.ofSmooth(ofStep, digits))
        .flatMap(step -> written(step, digits, residual))
        .map(
            solved -> {
              values.set(ray.solved(), solved);
              return List.copyOf(values);
            });
  }

  private Expr equation(double time) {
    if (ray.hold() instanceof Ray.Gap gap) {
      Expr aim = Expr.decimal(gap.width()).times(Expr.decimal(-time).exp());
      return gap.distance().over(aim).minus(Expr.ONE);
    }
    Ray.Odds odds = (Ray.Odds) ray.hold();
    // The mass beyond the observation is the wall's width, times a slowly growing factor.
    double narrowing = ray.rate() * time;
    return logOdds.minus(
        Expr.decimal(odds.logOdds() + odds.drift() * (narrowing - Math.log1p(narrowing / 3))));
  }

  /** Rounds the solved parameter to about the fewest digits that still solve the equation. */
  private Optional<WideDecimal> written(
      BigDecimal step, int digits, Function<Expr, Optional<Ball>> residual) {
    int most =
        Math.min(
            PreciseEvaluator.MAX_DIGITS - SPARE_DIGITS,
            digits + digitsLostToEnd(ray.solved(), step.doubleValue()));
    return WideDecimal.of(moved(ray.solved(), Expr.number(step)), most)
        .flatMap(
            full ->
                IntStream.of(MOVED_DIGITS, digits - SPARE_DIGITS + MOVED_DIGITS, most)
                    .mapToObj(full::rounded)
                    .filter(
                        value ->
                            residual
                                .apply(value.formula())
                                .filter(y -> Math.abs(y.doubleValue()) < 2 * SteepRoot.TOLERANCE)
                                .isPresent())
                    .findFirst());
  }

  /** Next to an end other than 0, a value needs more digits than its distance from that end. */
  private int digitsLostToEnd(int i, double step) {
    FreeCoordinate axis = axis(i);
    double end = step < 0 ? axis.range().lower() : axis.range().upper();
    if (end == 0 || Double.isInfinite(end)) {
      return 0;
    }
    double lost = Math.log(Math.abs(end / (ray.seed()[i] - end))) + Math.abs(step);
    return (int) Math.max(0, Math.min(PreciseEvaluator.MAX_DIGITS, lost / Math.log(10)));
  }

  /** The data may have narrowed a range, but only to a double. */
  private FreeCoordinate axis(int i) {
    return new FreeCoordinate(
        problem.model().parameters().get(i), space.axis(i).centre(), space.axis(i).width());
  }

  /** Returns a parameter of the seed after a step along its {@link FreeCoordinate}. */
  private Expr moved(int i, Expr step) {
    FreeCoordinate axis = axis(i);
    double seed = ray.seed()[i];
    Expr value = WideDecimal.of(seed).formula();
    Expr growth = Expr.of(Op.EXPM1, step);
    Expr decay = Expr.of(Op.EXPM1, step.negate());
    if (axis.isWholeLine()) {
      double offset = seed - axis.centre();
      return value
          .plus(Expr.decimal((offset + axis.slope(seed)) / 2).times(growth))
          .plus(Expr.decimal((offset - axis.slope(seed)) / 2).times(decay));
    }
    double lower = axis.range().lower();
    double upper = axis.range().upper();
    Expr low = WideDecimal.of(Double.isFinite(lower) ? lower : 0).formula();
    Expr high = WideDecimal.of(Double.isFinite(upper) ? upper : 0).formula();
    Expr above = value.minus(low).times(step.exp());
    Expr below = high.minus(value);
    if (Double.isInfinite(upper)) {
      return low.plus(above);
    }
    return Double.isInfinite(lower)
        ? high.minus(below.over(step.exp()))
        : low.times(below).plus(high.times(above)).over(below.plus(above));
  }
}
