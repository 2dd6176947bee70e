package org.gfamily.internal.verify.survey;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfamily.distribution.Parameter;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.verify.claim.Equation;

/** Moves a counterexample to short round numbers, so that a reader can check it. */
public final class RoundExample {
  private static final int MAX_DIGITS = 17;
  private static final int NEWTON_STEPS = 4;
  private static final int QUANTILE_DIGITS = 70;
  private static final Expr X = Equation.observation(0);
  private static final List<BigDecimal> PLAIN =
      Stream.of("2", "3", "0.5", "1.5", "-2", "-0.5", "0.2", "5").map(BigDecimal::new).toList();

  private final Survey survey;
  private final ModelDomain domain;
  private final ComparisonOutcome wanted;

  private RoundExample(Survey survey, ComparisonOutcome wanted) {
    this.survey = survey;
    this.wanted = wanted;
    domain = survey.domain();
  }

  /** Returns a point that fails in the same way; for a quantile function, F(x) is round, not x. */
  public static ClaimPoint near(ClaimPoint failure, Survey survey) {
    RoundExample search = new RoundExample(survey, survey.at(failure));
    ClaimPoint point = search.plain(failure).orElse(failure);
    point =
        search.first(point, Equation.COPIES, IntStream.of(1, 2, 3).mapToObj(BigDecimal::valueOf));
    for (Expr variable : point.parameters().keySet()) {
      point = search.rounded(point, variable);
    }
    if (survey.equation().statement().isAboutQuantile()) {
      return search.atRoundProbability(point);
    }
    for (int i = 0; i < point.size(); i++) {
      point = search.rounded(point, Equation.observation(i));
    }
    return point;
  }

  /** Tries the numbers that one would try first, with x near the median. */
  private Optional<ClaimPoint> plain(ClaimPoint failure) {
    return IntStream.range(0, PLAIN.size())
        .mapToObj(this::plainParameters)
        .flatMap(
            parameters ->
                IntStream.rangeClosed(1, failure.size())
                    .mapToObj(
                        size ->
                            domain.point(
                                parameters, IntStream.range(0, size).asDoubleStream().toArray()))
                    .flatMap(Optional::stream))
        .filter(this::fails)
        .findFirst();
  }

  private ImmutableMap<Expr, BigDecimal> plainParameters(int start) {
    ImmutableMap.Builder<Expr, BigDecimal> values = ImmutableMap.builder();
    int turn = start;
    for (Parameter parameter : domain.parameters()) {
      StretchedInterval range = StretchedInterval.of(parameter);
      List<BigDecimal> allowed = PLAIN.stream().filter(range::surrounds).toList();
      values.put(
          Expr.variable(parameter.name()),
          allowed.isEmpty() ? range.at(0.5) : allowed.get(turn++ % allowed.size()));
    }
    return values.buildOrThrow();
  }

  private ClaimPoint rounded(ClaimPoint point, Expr variable) {
    StretchedInterval range = domain.range(variable, point).orElseThrow();
    BigDecimal value = point.get(variable);
    return first(
        point,
        variable,
        roundings(value, range).filter(shorter -> keepsPlace(point, variable, shorter)));
  }

  /** Rounding x far into a tail would give values such as 1e-300, or equal to many digits. */
  private boolean keepsPlace(ClaimPoint point, Expr variable, BigDecimal value) {
    DoubleUnaryOperator depth = domain.logOdds(point.parameters()).andThen(Math::abs);
    return point.parameters().containsKey(variable)
        || depth.applyAsDouble(value.doubleValue())
            <= 4 + 1.5 * depth.applyAsDouble(point.get(variable).doubleValue())
        || value.precision() > 4;
  }

  private static Stream<BigDecimal> roundings(BigDecimal value, StretchedInterval range) {
    return IntStream.rangeClosed(1, MAX_DIGITS)
        .boxed()
        .flatMap(
            digits ->
                Stream.of(
                    value.round(new MathContext(digits)),
                    value.round(new MathContext(digits, RoundingMode.UP)),
                    value.round(new MathContext(digits, RoundingMode.DOWN)),
                    range.rounded(value, digits)))
        .map(BigDecimal::stripTrailingZeros)
        .distinct();
  }

  private ClaimPoint first(ClaimPoint point, Expr variable, Stream<BigDecimal> values) {
    return values
        .map(value -> point.with(variable, value))
        .filter(this::fails)
        .findFirst()
        .orElse(point);
  }

  private ClaimPoint atRoundProbability(ClaimPoint point) {
    StretchedInterval unit =
        new StretchedInterval(Optional.of(BigDecimal.ZERO), Optional.of(BigDecimal.ONE));
    return value(survey.equation().cdf(), point).stream()
        .flatMap(p -> roundings(p, unit))
        .filter(unit::surrounds)
        .flatMap(p -> inverted(point, p).stream())
        .filter(this::fails)
        .findFirst()
        .orElse(point);
  }

  /** Solves F(x) = p by Newton's method, from a start that is right to about ten digits. */
  private Optional<ClaimPoint> inverted(ClaimPoint point, BigDecimal p) {
    StretchedInterval support = domain.range(X, point).orElseThrow();
    double logOdds = Math.log(p.doubleValue()) - Math.log(BigDecimal.ONE.subtract(p).doubleValue());
    Equation equation = survey.equation();
    Expr step = X.minus(equation.cdf().minus(Expr.number(p)).over(equation.density()));
    Optional<ClaimPoint> root =
        Optional.of(point.with(X, domain.place(point.parameters(), support, logOdds)));
    for (int i = 0; i < NEWTON_STEPS; i++) {
      root =
          root.flatMap(from -> value(step, from).map(x -> from.with(X, x)))
              .filter(domain::contains);
    }
    return root;
  }

  private static Optional<BigDecimal> value(Expr formula, ClaimPoint point) {
    return Optional.of(
            point
                .evaluator(2 * PointComparison.FIRST_DIGITS)
                .refine(formula, ball -> ball.isAccurateTo(QUANTILE_DIGITS), 400))
        .filter(ball -> ball.isFinite() && Double.isFinite(ball.doubleValue()))
        .map(
            ball -> ball.doubleValue() == 0 ? BigDecimal.ZERO : Decimals.of(ball, QUANTILE_DIGITS));
  }

  private boolean fails(ClaimPoint point) {
    return wanted.refutes() && survey.at(point) == wanted;
  }
}
