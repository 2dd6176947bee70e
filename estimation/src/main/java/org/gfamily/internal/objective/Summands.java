package org.gfamily.internal.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.gfamily.internal.formula.definition.End;
import org.gfamily.internal.optimize.ParameterSpace;

/**
 * A sample laid out for one problem: the objective is a constant plus the weighted sum of each
 * block's term. Immutable.
 */
public final class Summands {
  private final Problem problem;
  private final List<TermRows> blocks;
  private final double constant;
  private final double size;
  private final double least;
  private final double most;
  private final double strictness;

  /**
   * Takes filled blocks.
   *
   * @param least the most that the lower end of the support may be
   * @param most the least that the upper end may be
   */
  Summands(
      Problem problem,
      List<TermRows> blocks,
      double constant,
      double size,
      double least,
      double most) {
    this(problem, blocks, constant, size, least, most, 1);
  }

  private Summands(
      Problem problem,
      List<TermRows> blocks,
      double constant,
      double size,
      double least,
      double most,
      double strictness) {
    this.strictness = strictness;
    this.problem = problem;
    this.blocks = blocks;
    this.constant = constant;
    this.size = size;
    this.least = least;
    this.most = most;
  }

  /** Returns the space of the free parameters, within ranges that the data may have narrowed. */
  public ParameterSpace space() {
    return problem.support().moves()
        ? ParameterSpace.of(problem.support().rangesCovering(least, most)).holding(problem::isFixed)
        : problem.space();
  }

  /** Returns whether the data bound an end of the support that no single parameter's range can. */
  public boolean hasEdgeByFormula() {
    return (Double.isFinite(least)
            && problem.support().movesByFormula(problem.composition().lower()))
        || (Double.isFinite(most)
            && problem.support().movesByFormula(problem.composition().upper()));
  }

  /** Returns the constraints that the data put on the ends of the support that move. */
  public List<Constraint> ends() {
    List<Constraint> ends = new ArrayList<>();
    double extent =
        DoubleStream.of(least, most).map(Math::abs).filter(Double::isFinite).max().orElse(0);
    for (int side : new int[] {1, -1}) {
      End end = side > 0 ? problem.composition().lower() : problem.composition().upper();
      double observation = side > 0 ? least : most;
      if (Double.isFinite(observation) && problem.support().moves(end)) {
        ends.add(
            Constraint.ofEnd(
                problem.model(), end.formula().orElseThrow(), observation, side, extent));
      }
    }
    return ends;
  }

  /** Returns the distinct values at which the model is evaluated, in order. */
  public double[] places() {
    return blocks.stream()
        .flatMap(
            block ->
                Arrays.stream(block.columns())
                    .limit(block.term() == ObjectiveTerm.LOG_INTERVAL ? 2 : 1))
        .flatMapToDouble(Arrays::stream)
        .sorted()
        .distinct()
        .toArray();
  }

  /** Returns the log density at one place alone. */
  public Summands densityAt(double place) {
    return with(List.of(TermRows.ofRow(ObjectiveTerm.LOG_DENSITY, place, 1)), 1);
  }

  /** Returns whether no row is censored or truncated. */
  public boolean areAllExact() {
    return blocks.stream().allMatch(TermRows::areExact);
  }

  /** Returns the weight of the exact values at a place. */
  public double weightAt(double place) {
    return blocks.stream()
        .filter(TermRows::areExact)
        .mapToDouble(block -> block.weightAt(place))
        .sum();
  }

  /** Returns a few rows of each term that stand for all but the exact values at a place. */
  public Summands bulkBeside(double place, int rows) {
    return with(
        blocks.stream()
            .map(block -> block.thinned(rows, block.areExact() ? place : Double.NaN))
            .filter(block -> block.rows() > 0)
            .toList(),
        size);
  }

  /** Returns these summands with so many times less rounding error trusted. */
  public Summands stricter(double factor) {
    return new Summands(problem, blocks, constant, size, least, most, factor);
  }

  /** Returns these summands plus the log distance of each moving end from the data. */
  public Summands withBarrier() {
    List<TermRows> all = new ArrayList<>(blocks);
    if (Double.isFinite(least) && problem.support().moves(problem.composition().lower())) {
      all.add(TermRows.ofRow(ObjectiveTerm.LOG_GAP_BELOW, least, 1));
    }
    if (Double.isFinite(most) && problem.support().moves(problem.composition().upper())) {
      all.add(TermRows.ofRow(ObjectiveTerm.LOG_GAP_ABOVE, most, 1));
    }
    return with(all, size);
  }

  /** Returns these summands as if one exact value had been observed more often. */
  public Summands withEmphasis(double value, double extraCount) {
    List<TermRows> changed =
        blocks.stream()
            .map(block -> block.areExact() ? block.withExtraWeight(value, extraCount) : block)
            .toList();
    return with(changed, size + extraCount);
  }

  /**
   * Returns the places as exact values, moved together to near the lower end of the support; or
   * nothing unless that end is fixed, and further from them than they are wide.
   */
  public Optional<Summands> movedToLowerEnd() {
    double[] places = places();
    double span = places[places.length - 1] - places[0];
    double room = places[0] - problem.support().lower();
    return Double.isFinite(room) && room > span && span > 0
        ? Optional.of(
            SampleLayout.of(
                problem, Arrays.stream(places).map(place -> place - room + span / 5).toArray()))
        : Optional.empty();
  }

  private Summands with(List<TermRows> others, double newSize) {
    return new Summands(problem, others, constant, newSize, least, most, strictness);
  }

  /** Returns whether the support at these values holds all that the criterion needs it to. */
  boolean isCoveredAt(double[] values) {
    return problem.support().covers(values, least, most);
  }

  public Problem problem() {
    return problem;
  }

  /** Returns the number of rows that an evaluation passes over. */
  public int rows() {
    return blocks.stream().mapToInt(TermRows::rows).sum();
  }

  List<TermRows> blocks() {
    return blocks;
  }

  double strictness() {
    return strictness;
  }

  double constant() {
    return constant;
  }

  public double size() {
    return size;
  }
}
