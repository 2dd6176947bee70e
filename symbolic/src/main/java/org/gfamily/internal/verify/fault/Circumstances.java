package org.gfamily.internal.verify.fault;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gfamily.internal.algebra.quantity.Quantity;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.verify.claim.Equation;
import org.gfamily.internal.verify.claim.Statement;
import org.gfamily.internal.verify.survey.ClaimPoint;
import org.gfamily.internal.verify.survey.ComparisonOutcome;
import org.gfamily.internal.verify.survey.PointComparison;
import org.gfamily.internal.verify.survey.Survey;

/** Says when a refuted formula is right after all, or what else it is. */
final class Circumstances {
  private static final int MIN_POINTS = 3;
  private static final List<String> RELATIONS = List.of(" < ", " = ", " > ");
  private static final double MAX_COST = 20_000;

  private final Survey survey;
  private final Statement statement;
  private final Wording wording;

  Circumstances(Survey survey) {
    this.survey = survey;
    statement = survey.equation().statement();
    wording = new Wording(statement);
  }

  /** Names the innermost part that has no value at the counterexample. */
  Optional<String> undefinedPart(Witnesses witnesses) {
    if (witnesses.value(statement.formula(), 1).kind() != Ball.Kind.UNDEFINED) {
      return Optional.empty();
    }
    return Graphs.nodes(List.of(statement.formula())).stream()
        .filter(node -> witnesses.value(node, 1).kind() == Ball.Kind.UNDEFINED)
        .findFirst()
        .map(node -> wording.of(node) + " has no real value at the counterexample");
  }

  /** Recognises another quantity, such as the sf for the cdf or the score of another parameter. */
  Optional<String> otherQuantity(Witnesses witnesses) {
    Quantity claimed = statement.quantity();
    Stream<Quantity> functions =
        Arrays.stream(Quantity.Kind.values())
            .filter(kind -> kind.argument().equals(claimed.kind().argument()))
            .map(kind -> new Quantity(kind, claimed.variables()));
    Stream<Quantity> scores =
        statement.model().parameters().stream()
            .filter(parameter -> claimed.variables().size() == 1)
            .map(parameter -> Quantity.of(claimed.kind(), parameter.name()));
    return Stream.concat(functions, scores)
        .filter(other -> equalsTruthOf(other, witnesses))
        .findFirst()
        .map(other -> "it is " + other + ", not " + claimed);
  }

  private boolean equalsTruthOf(Quantity other, Witnesses witnesses) {
    Expr truth =
        new Equation(
                new Statement(
                    statement.model(), other, statement.formula(), statement.abbreviations()))
            .trueFormula();
    return PointComparison.cost(List.of(truth)) < MAX_COST
        && witnesses.areEqual(statement.formula(), truth);
  }

  /** Describes the part of the domain in which the formula holds, if there is one. */
  Optional<String> whenRight() {
    List<ClaimPoint> central = survey.centralPoints();
    Map<ComparisonOutcome, List<ClaimPoint>> tried = new EnumMap<>(ComparisonOutcome.class);
    Stream.of(central, survey.spreadPoints(), survey.counterexample().stream().toList())
        .flatMap(List::stream)
        .distinct()
        .forEach(
            point ->
                tried.computeIfAbsent(survey.at(point), unused -> new ArrayList<>()).add(point));
    List<ClaimPoint> right = tried.getOrDefault(ComparisonOutcome.AGREES, List.of());
    List<ClaimPoint> wrong =
        new ArrayList<>(tried.getOrDefault(ComparisonOutcome.DIFFERS, List.of()));
    wrong.addAll(tried.getOrDefault(ComparisonOutcome.UNDEFINED, List.of()));
    Map<String, UnaryOperator<ClaimPoint>> special =
        specialCases(central.stream().filter(wrong::contains).toList());
    long ordinary =
        right.stream()
            .filter(
                point ->
                    special.values().stream().noneMatch(move -> move.apply(point).equals(point)))
            .count();
    // Far out in a tail even a wrong formula may agree to all the digits compared.
    if (4 * ordinary >= wrong.size()) {
      return Optional.of(side(right, wrong).orElse("it is wrong only in part of the domain"));
    }
    return special.isEmpty()
        ? Optional.empty()
        : Optional.of("it is right only when " + String.join(" or ", special.keySet()));
  }

  /** Returns the conditions that put all these points right, each with the move that meets it. */
  private Map<String, UnaryOperator<ClaimPoint>> specialCases(List<ClaimPoint> wrong) {
    Map<String, UnaryOperator<ClaimPoint>> cases = new LinkedHashMap<>();
    List<Expr> parameters = statement.model().variables();
    for (int i = 0; i < parameters.size(); i++) {
      Expr parameter = parameters.get(i);
      for (BigDecimal value : List.of(BigDecimal.ONE, BigDecimal.ZERO)) {
        cases.put(wording.of(parameter) + " = " + value, point -> point.with(parameter, value));
      }
      for (Expr other : parameters.subList(0, i)) {
        cases.put(
            wording.of(other) + " = " + wording.of(parameter),
            point -> point.with(parameter, point.get(other)));
      }
    }
    if (statement.isAboutSample()) {
      cases.put(
          "n = 1",
          point -> new ClaimPoint(point.parameters(), point.observations().subList(0, 1), 1));
    }
    cases
        .values()
        .removeIf(
            move -> wrong.size() < MIN_POINTS || !wrong.stream().map(move).allMatch(this::agrees));
    return cases;
  }

  private boolean agrees(ClaimPoint point) {
    return survey.at(point) == ComparisonOutcome.AGREES;
  }

  /** Looks for a parameter, or x, that is on one side of 0 or of 1 just where the formula fails. */
  private Optional<String> side(List<ClaimPoint> right, List<ClaimPoint> wrong) {
    Map<Expr, String> names = new LinkedHashMap<>();
    statement.model().variables().forEach(parameter -> names.put(parameter, wording.of(parameter)));
    if (!statement.isAboutQuantile()) {
      names.put(Equation.observation(0), "x");
    }
    for (Map.Entry<Expr, String> name : names.entrySet()) {
      for (BigDecimal bound : List.of(BigDecimal.ZERO, BigDecimal.ONE)) {
        Function<ClaimPoint, Integer> side = point -> point.get(name.getKey()).compareTo(bound);
        Set<Integer> failing = wrong.stream().map(side).collect(toImmutableSet());
        if (wrong.size() >= MIN_POINTS
            && failing.size() == 1
            && right.stream().map(side).noneMatch(failing::contains)) {
          return Optional.of(
              "it is wrong only where "
                  + name.getValue()
                  + RELATIONS.get(failing.iterator().next() + 1)
                  + bound);
        }
      }
    }
    return Optional.empty();
  }
}
