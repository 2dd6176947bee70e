package org.gfamily.internal.verify.survey;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.gfamily.distribution.Parameter;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.kernel.Program;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;
import org.gfamily.internal.numeric.stable.LogForms;
import org.gfamily.internal.root.Bracket;

/** The parameter values and the supports of a model, and where in them the probability lies. */
final class ModelDomain {
  private static final int END_DIGITS = 60;
  private static final double FARTHEST_POSITION = 230;
  private static final int BISECTIONS = 44;

  private final Composition model;
  private final Program program;
  private final boolean moves;
  private final Map<ImmutableMap<Expr, BigDecimal>, Optional<StretchedInterval>> supports =
      new HashMap<>();

  ModelDomain(Composition model) {
    this.model = model;
    moves = model.lower().moves() || model.upper().moves();
    LogForms forms = model.logForms();
    program =
        Program.compile(
            List.of(forms.logCdf().minus(forms.logSurvival())),
            model.variables(),
            List.of(Layer.X));
  }

  List<Parameter> parameters() {
    return model.parameters();
  }

  /** Returns the support, or empty if its ends are undefined or out of order at these values. */
  Optional<StretchedInterval> support(ImmutableMap<Expr, BigDecimal> parameters) {
    return supports.computeIfAbsent(moves ? parameters : ImmutableMap.of(), this::computeSupport);
  }

  private Optional<StretchedInterval> computeSupport(ImmutableMap<Expr, BigDecimal> parameters) {
    PreciseEvaluator evaluator =
        new ClaimPoint(parameters, ImmutableList.of(), 1).evaluator(2 * END_DIGITS);
    Optional<Ball> lower = model.lower().formula().map(evaluator::evaluate);
    Optional<Ball> upper = model.upper().formula().map(evaluator::evaluate);
    if (Stream.concat(lower.stream(), upper.stream()).anyMatch(end -> !isModerate(end))
        || (lower.isPresent() && upper.isPresent() && upper.get().minus(lower.get()).sign() <= 0)) {
      return Optional.empty();
    }
    return Optional.of(
        new StretchedInterval(lower.map(ModelDomain::decimal), upper.map(ModelDomain::decimal)));
  }

  private static boolean isModerate(Ball end) {
    return end.isZero()
        || (end.isAccurateTo(END_DIGITS) && Double.isFinite(Math.log(end.abs().doubleValue())));
  }

  private static BigDecimal decimal(Ball end) {
    return end.isZero() ? BigDecimal.ZERO : Decimals.of(end, END_DIGITS).stripTrailingZeros();
  }

  /** Returns the range of a parameter or an observation, given the other values of a point. */
  Optional<StretchedInterval> range(Expr variable, ClaimPoint point) {
    int index = model.variables().indexOf(variable);
    return index < 0
        ? support(point.parameters())
        : Optional.of(StretchedInterval.of(parameters().get(index)));
  }

  /** Returns whether the parameters are allowed, and the observations are inside the support. */
  boolean contains(ClaimPoint point) {
    return point.copies() > 0
        && parameters().stream().allMatch(parameter -> allows(parameter, point))
        && support(point.parameters())
            .filter(range -> point.observations().stream().allMatch(x -> isWellInside(range, x)))
            .isPresent();
  }

  private static boolean allows(Parameter parameter, ClaimPoint point) {
    BigDecimal value = point.get(Expr.variable(parameter.name()));
    StretchedInterval range = StretchedInterval.of(parameter);
    return range.surrounds(value)
        || (parameter.lowerIncluded() && isEnd(range.lower(), value))
        || (parameter.upperIncluded() && isEnd(range.upper(), value));
  }

  private static boolean isEnd(Optional<BigDecimal> end, BigDecimal value) {
    return end.filter(place -> place.compareTo(value) == 0).isPresent();
  }

  /** The ends are rounded, so a value has to differ from them well before their last digit. */
  private static boolean isWellInside(StretchedInterval range, BigDecimal x) {
    BigDecimal margin = x.abs().movePointLeft(END_DIGITS - 5);
    return range.surrounds(x.add(margin)) && range.surrounds(x.subtract(margin));
  }

  /** Returns log(F / (1 - F)) as a function of x, in doubles. */
  DoubleUnaryOperator logOdds(ImmutableMap<Expr, BigDecimal> parameters) {
    var fixed =
        program.at(parameters.values().stream().mapToDouble(BigDecimal::doubleValue).toArray());
    return x -> fixed.evaluate(x)[0];
  }

  /**
   * Returns the x at which the log odds are about {@code target}. Doubles suffice: a poor answer
   * only moves a point to another place in the support.
   */
  BigDecimal place(
      ImmutableMap<Expr, BigDecimal> parameters, StretchedInterval support, double target) {
    DoubleUnaryOperator logOdds = logOdds(parameters);
    Bracket<Double> bracket =
        Bracket.of(
            position -> {
              double value = logOdds.applyAsDouble(support.at(position).doubleValue());
              return Double.isNaN(value) ? position < 0 : value < target;
            },
            -FARTHEST_POSITION,
            FARTHEST_POSITION,
            BISECTIONS);
    return support.at(target < 0 ? bracket.outside() : bracket.inside());
  }

  /** Returns the point with these parameters and one observation at each of these log odds. */
  Optional<ClaimPoint> point(ImmutableMap<Expr, BigDecimal> parameters, double... targets) {
    return support(parameters)
        .map(
            support ->
                Arrays.stream(targets)
                    .mapToObj(target -> support.rounded(place(parameters, support, target), 8))
                    .collect(toImmutableList()))
        .map(observations -> new ClaimPoint(parameters, observations, 1))
        .filter(this::contains);
  }
}
