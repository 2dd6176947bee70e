package org.gfamily.internal.report.figure;

import com.google.common.base.Preconditions;
import com.google.common.primitives.ImmutableDoubleArray;

/**
 * A set of points and the way they are drawn. A point that is not finite leaves a gap.
 *
 * @param kind how it is drawn
 * @param name its entry in the legend, or empty for none; traces of one name share a style
 * @param x the horizontal coordinates
 * @param y the vertical coordinates
 */
public record Trace(Kind kind, String name, ImmutableDoubleArray x, ImmutableDoubleArray y) {
  /** The ways to draw points. */
  public enum Kind {
    /** A curve, with its own colour and dashes. */
    LINE,
    /** Markers, with their own colour and shape. */
    POINTS,
    /** Markers joined by a line. */
    MARKED_LINE,
    /** A thin dark line, for what the data show without a model. */
    DATA_LINE,
    /** Small dark ticks, for single observations. */
    DATA_POINTS,
    /** A grey polygon behind the rest. */
    AREA,
    /** A faint line to compare with. */
    GUIDE
  }

  /** Refuses coordinates that do not pair up. */
  public Trace {
    Preconditions.checkArgument(x.length() == y.length(), "x and y differ in length");
  }
}
