package org.gfamily.internal.objective;

import java.util.ArrayList;
import java.util.List;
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

  /**
   * Returns these summands plus a multiple of the log distance of each moving end from the data.
   */
  public Summands withBarrier(double weight) {
    List<TermRows> all = new ArrayList<>(blocks);
    if (Double.isFinite(least) && problem.support().moves(problem.composition().lower())) {
      all.add(TermRows.ofRow(ObjectiveTerm.LOG_GAP_BELOW, least, weight));
    }
    if (Double.isFinite(most) && problem.support().moves(problem.composition().upper())) {
      all.add(TermRows.ofRow(ObjectiveTerm.LOG_GAP_ABOVE, most, weight));
    }
    return new Summands(problem, all, constant, size, least, most);
  }

  /** Returns these summands as if one exact value had been observed more often. */
  public Summands withEmphasis(double value, double extraCount) {
    List<TermRows> changed =
        blocks.stream()
            .map(
                block ->
                    block.term() == ObjectiveTerm.LOG_DENSITY
                        ? block.withExtraWeight(value, extraCount)
                        : block)
            .toList();
    return new Summands(problem, changed, constant, size + extraCount, least, most);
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

  double constant() {
    return constant;
  }

  public double size() {
    return size;
  }
}
