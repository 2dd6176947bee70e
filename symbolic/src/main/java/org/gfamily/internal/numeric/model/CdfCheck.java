package org.gfamily.internal.numeric.model;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.definition.End;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.kernel.PointEvaluator;
import org.gfamily.internal.numeric.kernel.Program;
import org.gfamily.internal.numeric.kernel.RoundingError;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;
import org.gfamily.internal.text.Numbers;

/**
 * Looks for a point at which a layer's formula is no cdf. It samples, so it can miss a fault, but
 * it reports none that rounding could explain.
 */
final class CdfCheck {
  private static final int PARAMETER_SETS = 72;

  /** A formula may be this far from 0 or 1 at an end, for constants typed to ten digits. */
  private static final double SLACK = 1e-9;

  /** Coordinates along the support: dense in the middle, and out to the range of a double. */
  private static final double[] GRID =
      IntStream.rangeClosed(-180, 180).mapToDouble(i -> 0.5 * Math.sinh(i / 25.0)).toArray();

  /** The formula and its slope at a place, each with a bound on its rounding error. */
  private record Reading(
      double place, double value, double error, double slope, double slopeError) {
    boolean isUsable() {
      return Double.isFinite(value) && error < 1e-3 * Math.max(1, Math.abs(value));
    }
  }

  private final Layer layer;
  private final Expr argument;
  private final double[] values;
  private final PointEvaluator point;
  private final Interval support;

  private CdfCheck(Layer layer, double[] values, PointEvaluator point, Interval support) {
    this.layer = layer;
    argument = layer.kind().argument();
    this.values = values;
    this.point = point;
    this.support = support;
  }

  /** Returns what is wrong with the layer and where, if anything is found. */
  static Optional<String> fault(Layer layer) {
    Expr argument = layer.kind().argument();
    Expr slope = Derivative.of(layer.cdf(), argument);
    if (slope.equals(Expr.ZERO)) {
      return Optional.of("the formula does not depend on " + argument);
    }
    Program program =
        Program.compile(
            List.of(
                layer.cdf(),
                RoundingError.boundOf(layer.cdf()),
                slope,
                RoundingError.boundOf(slope)),
            layer.variables(),
            List.of(argument));
    Domain domain = new Domain(layer);
    Random random = new Random(1);
    boolean anySupport = false;
    for (int i = 0; i < (layer.parameters().isEmpty() ? 1 : PARAMETER_SETS); i++) {
      double[] values = domain.parameters(i, random);
      Interval support = domain.support(values);
      if (!support.isEmpty()) {
        anySupport = true;
        CdfCheck check = new CdfCheck(layer, values, program.at(values), support);
        // At extreme parameters a cdf may get under way only beyond the range of a double.
        Optional<String> fault =
            Domain.isModerate(i)
                ? check.gap().or(check::faultInside).or(check::faultAtEnds)
                : check.faultInside();
        if (fault.isPresent()) {
          return fault.map(text -> text + check.circumstances());
        }
      }
    }
    return anySupport ? Optional.empty() : Optional.of("the support is empty");
  }

  private String circumstances() {
    return values.length == 0
        ? ""
        : IntStream.range(0, values.length)
            .mapToObj(i -> layer.parameters().get(i).name() + " = " + Numbers.rounded(values[i], 6))
            .collect(joining(", ", " when ", ""));
  }

  private Optional<String> faultInside() {
    List<Reading> readings =
        IntStream.range(0, GRID.length)
            .mapToDouble(i -> support.at(GRID[i]))
            .filter(place -> place > support.lower() && place < support.upper())
            .distinct()
            .mapToObj(this::read)
            .filter(Reading::isUsable)
            .toList();
    // From the middle outward, so that a fault is shown at a plain place.
    int middle = (int) readings.stream().filter(reading -> reading.place() < support.at(0)).count();
    for (int step = 0; step <= 2 * readings.size(); step++) {
      int index = middle + (step % 2 == 0 ? step / 2 : -(step + 1) / 2);
      if (index >= 0 && index < readings.size()) {
        Optional<String> fault = faultAt(readings.get(Math.max(0, index - 1)), readings.get(index));
        if (fault.isPresent()) {
          return fault;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> faultAtEnds() {
    return endFault(-1, support.lower(), 0).or(() -> endFault(1, support.upper(), 1));
  }

  private Optional<String> faultAt(Reading before, Reading here) {
    if (here.value() + here.error() < -SLACK || here.value() - here.error() > 1 + SLACK) {
      return Optional.of(
          "the cdf is "
              + Numbers.rounded(here.value(), Math.abs(here.value() - 1) < 1e-4 ? 11 : 6)
              + ", outside [0, 1],"
              + at(here.place()));
    }
    boolean falls =
        here.slope() + 4 * here.slopeError() < 0
            || here.value() + here.error() + SLACK < before.value() - before.error();
    return falls ? Optional.of("the cdf decreases" + at(here.place())) : Optional.empty();
  }

  /** An end is missed if the cdf has come to rest short of it; a slow approach passes. */
  private Optional<String> endFault(int side, double end, double expected) {
    double previous = Double.NaN;
    Reading last = readEnd(side < 0 ? layer.lower() : layer.upper(), end);
    boolean hasValueAtEnd = last.isUsable();
    boolean atRest = hasValueAtEnd;
    for (double distance = 0.35; distance < 720 && !hasValueAtEnd; distance *= 2) {
      Reading next = read(support.at(side * distance));
      if (next.isUsable()) {
        atRest =
            Math.abs(next.value() - previous) < 1e-9 * Math.abs(next.value() - expected)
                && distance > 10;
        previous = next.value();
        last = next;
      }
    }
    return atRest && Math.abs(last.value() - expected) > SLACK + last.error()
        ? Optional.of(
            "the cdf tends to "
                + Numbers.rounded(last.value(), 10)
                + ", not "
                + Numbers.exact(expected)
                + ", as "
                + argument
                + " tends to "
                + Numbers.exact(end))
        : Optional.empty();
  }

  /** An end such as lo + w is rounded, and beside a pole the last double is far from the limit. */
  private Reading readEnd(End end, double place) {
    return end.formula()
        .filter(formula -> !formula.args().isEmpty())
        .map(formula -> precisely(Graphs.substitute(layer.cdf(), Map.of(argument, formula)), place))
        .filter(Ball::isFinite)
        .map(ball -> new Reading(place, ball.doubleValue(), ball.radius().doubleValue(), 0, 0))
        .orElseGet(() -> read(place));
  }

  /** Finds a moderate place at which the formula has no value. */
  private Optional<String> gap() {
    return IntStream.rangeClosed(-4, 4)
        .mapToDouble(i -> support.at(0.01 + i / 5.0))
        .filter(place -> Double.isNaN(read(place).value()) && isUndefined(place))
        .boxed()
        .findFirst()
        .map(place -> "the cdf is undefined" + at(place));
  }

  /** A NaN may also come from overflow, which big floats do not suffer. */
  private boolean isUndefined(double place) {
    return precisely(layer.cdf(), place).kind() == Ball.Kind.UNDEFINED;
  }

  private Ball precisely(Expr formula, double place) {
    Map<Expr, Double> all = new HashMap<>(Map.of(argument, place));
    for (int i = 0; i < values.length; i++) {
      all.put(layer.variables().get(i), values[i]);
    }
    return PreciseEvaluator.atDoubles(all, 30).evaluate(formula);
  }

  private String at(double place) {
    return " at " + argument + " = " + Numbers.rounded(place, 6);
  }

  private Reading read(double place) {
    double[] all = point.evaluate(place);
    return new Reading(place, all[0], all[1], all[2], all[3]);
  }
}
