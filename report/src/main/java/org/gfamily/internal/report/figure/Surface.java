package org.gfamily.internal.report.figure;

import com.google.common.base.Preconditions;
import com.google.common.primitives.ImmutableDoubleArray;

/**
 * A quantity over a grid of two parameters, drawn as a heat map.
 *
 * @param title a few words that name the quantity
 * @param caption sentences that help to read it, or an empty string
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param columns the grid along x, ascending
 * @param rows the grid along y, ascending
 * @param values the quantity row by row; a cell that is not finite stays blank
 */
public record Surface(
    String title,
    String caption,
    PlotAxis x,
    PlotAxis y,
    ImmutableDoubleArray columns,
    ImmutableDoubleArray rows,
    ImmutableDoubleArray values)
    implements FigurePanel {
  /** Refuses values that do not fill the grid. */
  public Surface {
    Preconditions.checkArgument(values.length() == columns.length() * rows.length());
  }

  @Override
  public boolean isBlank() {
    return values.stream().noneMatch(Double::isFinite);
  }

  @Override
  public Surface with(String title, PlotAxis x, PlotAxis y) {
    return new Surface(title, caption, x, y, columns, rows, values);
  }

  /** Returns the quantity at a point of the grid. */
  public double value(int column, int row) {
    return values.get(row * columns.length() + column);
  }
}
