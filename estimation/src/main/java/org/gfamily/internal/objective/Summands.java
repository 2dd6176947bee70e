package org.gfamily.internal.objective;

import java.util.List;
import org.gfamily.internal.optimize.Space;

/**
 * A sample laid out for one problem: the objective is a constant plus the weighted sum of each
 * block's term. Immutable.
 */
public final class Summands {
  private final Problem problem;
  private final List<Block> blocks;
  private final double constant;
  private final double size;
  private final double least;
  private final double most;

  /**
   * Takes filled blocks.
   *
   * @param least no unit is known to lie below this, but one is at or below it
   * @param most no unit is known to lie above this, but one is at or above it
   */
  Summands(
      Problem problem,
      List<Block> blocks,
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
  public Space space() {
    Criterion criterion = problem.criterion();
    return Space.of(
            problem
                .support()
                .rangesCovering(
                    criterion.needsLowerCover() ? least : Double.POSITIVE_INFINITY,
                    criterion.needsUpperCover() ? most : Double.NEGATIVE_INFINITY))
        .holding(problem::isFixed);
  }

  public Problem problem() {
    return problem;
  }

  /** Returns the number of rows that an evaluation passes over. */
  public int rows() {
    return blocks.stream().mapToInt(Block::rows).sum();
  }

  List<Block> blocks() {
    return blocks;
  }

  double constant() {
    return constant;
  }

  double size() {
    return size;
  }
}
