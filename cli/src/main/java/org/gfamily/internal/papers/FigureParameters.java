package org.gfamily.internal.papers;

import java.util.List;

/**
 * The parameters at which a report draws a paper's model.
 *
 * @param members sets of parameters that show the range of its shapes
 * @param across a parameter over which its skewness, kurtosis and entropy are drawn
 * @param up a second one; the others are those of the first member
 */
public record FigureParameters(List<List<Double>> members, Range across, Range up) {
  /**
   * The values that a parameter runs through.
   *
   * @param parameter its name
   * @param from the first
   * @param to the last
   */
  public record Range(String parameter, double from, double to) {}
}
