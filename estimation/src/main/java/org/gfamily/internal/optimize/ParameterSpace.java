package org.gfamily.internal.optimize;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gfamily.distribution.Parameter;

/** The axes of all parameters, and which of them are free to move. Immutable. */
public final class ParameterSpace {
  private final FreeCoordinate[] axes;
  private final int[] free;

  private ParameterSpace(FreeCoordinate[] axes, int[] free) {
    this.axes = axes;
    this.free = free;
  }

  /** Returns the space in which every parameter is free within its range. */
  public static ParameterSpace of(List<Parameter> ranges) {
    return new ParameterSpace(
        ranges.stream().map(FreeCoordinate::of).toArray(FreeCoordinate[]::new),
        IntStream.range(0, ranges.size()).toArray());
  }

  /** Returns this space with one more parameter held wherever a start puts it. */
  public ParameterSpace holding(int parameter) {
    return holding(index -> index == parameter);
  }

  /** Returns this space with more parameters held wherever a start puts them. */
  public ParameterSpace holding(IntPredicate held) {
    return new ParameterSpace(axes, Arrays.stream(free).filter(held.negate()).toArray());
  }

  /**
   * Centres the free axes that span the whole line on a point, and gives each the width over which
   * the objective changes there. Such a parameter may be a location, in any unit.
   */
  public ParameterSpace centredOn(double[] values, Objective objective) {
    boolean needed = false;
    for (int i : free) {
      needed |= axes[i].isWholeLine();
    }
    if (!needed) {
      return this;
    }
    double[] jet = new double[Objective.jetLength(axes.length)];
    objective.evaluate(values, slopes(values), jet);
    FreeCoordinate[] centred = axes.clone();
    for (int i : free) {
      double curvature = Math.abs(jet[Objective.hessianIndex(axes.length, i, i)]);
      double width = axes[i].slope(values[i]) * Math.sqrt(objective.size() / curvature);
      if (axes[i].isWholeLine() && width > 0 && Double.isFinite(width)) {
        centred[i] = new FreeCoordinate(axes[i].range(), values[i], width);
      }
    }
    return new ParameterSpace(centred, free);
  }

  public FreeCoordinate axis(int parameter) {
    return axes[parameter];
  }

  /** Returns the number of free parameters. */
  public int dimension() {
    return free.length;
  }

  /** Returns the index among all parameters of the k-th free one. */
  public int free(int k) {
    return free[k];
  }

  /** Returns the indices of the free parameters. */
  public int[] free() {
    return free.clone();
  }

  /** Returns the derivative of each free value in its coordinate, and 0 for a held one. */
  public double[] slopes(double[] values) {
    double[] slopes = new double[axes.length];
    for (int i : free) {
      slopes[i] = axes[i].slope(values[i]);
    }
    return slopes;
  }

  /** Returns by how much one coordinate changes between two points. */
  public double shift(int parameter, double[] from, double[] to) {
    FreeCoordinate axis = axes[parameter];
    return axis.coordinate(axis.inside(to[parameter]))
        - axis.coordinate(axis.inside(from[parameter]));
  }

  /** Returns a copy of a point with one parameter moved along its axis. */
  public double[] moved(double[] values, int parameter, double step) {
    double[] moved = values.clone();
    moved[parameter] = axes[parameter].moved(values[parameter], step);
    return moved;
  }
}
