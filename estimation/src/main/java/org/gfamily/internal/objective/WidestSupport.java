package org.gfamily.internal.objective;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gfamily.distribution.Parameter;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.definition.End;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.numeric.kernel.Program;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.text.Numbers;
import org.gfamily.model.Model;

/** The widest support that a model can have, given its fixed parameters. */
final class WidestSupport {
  private static final double NEAR_ZERO = 1e-100;

  private final Model model;
  private final Composition composition;
  private final double[] fixed;
  private final double lower;
  private final double upper;
  private final boolean moves;

  /** Takes NaN for each parameter that is not fixed. */
  WidestSupport(Model model, double[] fixed) {
    this.model = model;
    this.fixed = fixed;
    composition = Composition.of(model);
    lower = fixedPlace(composition.lower()).orElse(Double.NEGATIVE_INFINITY);
    upper = fixedPlace(composition.upper()).orElse(Double.POSITIVE_INFINITY);
    moves = moves(composition.lower()) || moves(composition.upper());
  }

  double lower() {
    return lower;
  }

  double upper() {
    return upper;
  }

  /** Stands in for an observation at the lower end, where the formulas hold only as limits. */
  double justAboveLower() {
    return lower + Math.max(NEAR_ZERO, Math.ulp(lower));
  }

  /** Stands in for an observation at the upper end. */
  double justBelowUpper() {
    return upper - Math.max(NEAR_ZERO, Math.ulp(upper));
  }

  /** Returns the observation that a value stands for. */
  double observed(double value) {
    return value == justAboveLower() ? lower : value == justBelowUpper() ? upper : value;
  }

  /**
   * Returns the parameters' ranges, with a parameter that is itself an end of the support kept
   * clear of the data. The optimizer then meets the edge as it meets any end of a range.
   *
   * @param least the most that the lower end may be
   * @param most the least that the upper end may be
   */
  List<Parameter> rangesCovering(double least, double most) {
    List<Parameter> ranges = new ArrayList<>(model.parameters());
    int below = freeParameterAt(composition.lower());
    if (below >= 0 && least < ranges.get(below).upper()) {
      Parameter range = ranges.get(below);
      requireRoom(range, range.lower() < least, least);
      ranges.set(
          below, new Parameter(range.name(), range.lower(), range.lowerIncluded(), least, true));
    }
    int above = freeParameterAt(composition.upper());
    if (above >= 0 && most > ranges.get(above).lower()) {
      Parameter range = ranges.get(above);
      requireRoom(range, most < range.upper(), most);
      ranges.set(
          above, new Parameter(range.name(), most, true, range.upper(), range.upperIncluded()));
    }
    return ranges;
  }

  /** Returns whether an end moves with the free parameters. */
  boolean moves(End end) {
    return end.formula().filter(place -> !isFixed(place)).isPresent();
  }

  /** Returns whether either end does. */
  boolean moves() {
    return moves;
  }

  /** Returns whether an end moves with the free parameters without being one of them. */
  boolean movesByFormula(End end) {
    return moves(end) && freeParameterAt(end) < 0;
  }

  /** Returns whether the support at these values reaches down and up as far as given. */
  boolean covers(double[] values, double least, double most) {
    return composition.lower().formula().map(end -> evaluate(end, values) <= least).orElse(true)
        && composition.upper().formula().map(end -> evaluate(end, values) >= most).orElse(true);
  }

  private void requireRoom(Parameter range, boolean hasRoom, double value) {
    if (!hasRoom) {
      throw new InvalidInputException(
          "the data reach %s, but the support of %s ends at %s, and %s"
              .formatted(Numbers.exact(value), model, range.name(), range));
    }
  }

  private int freeParameterAt(End end) {
    int index = end.formula().map(composition.variables()::indexOf).orElse(-1);
    return index >= 0 && Double.isNaN(fixed[index]) ? index : -1;
  }

  private Optional<Double> fixedPlace(End end) {
    return end.formula().filter(this::isFixed).map(place -> evaluate(place, fixed));
  }

  /** Returns whether a formula has no free parameter. */
  boolean isFixed(Expr place) {
    return Graphs.variables(place).stream()
        .filter(variable -> !variable.equals(Layer.X))
        .noneMatch(variable -> Double.isNaN(fixed[composition.indexOf(variable.name())]));
  }

  private double evaluate(Expr place, double[] values) {
    if (place.isNumber()) {
      return place.doubleValue();
    }
    Program program = Program.compile(List.of(place), composition.variables(), List.of());
    return program.at(values).evaluate()[0];
  }

  @Override
  public String toString() {
    return "(" + Numbers.exact(lower) + ", " + Numbers.exact(upper) + ")";
  }
}
