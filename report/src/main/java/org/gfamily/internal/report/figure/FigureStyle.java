package org.gfamily.internal.report.figure;

import java.util.List;
import java.util.Objects;
import org.gfamily.error.ComputationException;
import org.jspecify.annotations.Nullable;

/**
 * What the user wants of every panel of a figure.
 *
 * @param title the title, or null for the usual one
 * @param x the horizontal axis
 * @param y the vertical axis
 */
public record FigureStyle(@Nullable String title, AxisStyle x, AxisStyle y) {
  /** Changes nothing. */
  public static final FigureStyle USUAL = new FigureStyle(null, AxisStyle.USUAL, AxisStyle.USUAL);

  /**
   * Returns the panels as the user wants them.
   *
   * @throws ComputationException if all are blank
   */
  public List<FigurePanel> apply(List<? extends FigurePanel> usual) {
    List<FigurePanel> panels = usual.stream().map(this::restyle).toList();
    if (panels.stream().allMatch(FigurePanel::isBlank)) {
      throw new ComputationException("nothing to draw: no point of the figure is finite");
    }
    return panels;
  }

  private FigurePanel restyle(FigurePanel panel) {
    return panel.with(
        Objects.requireNonNullElse(title, panel.title()), x.apply(panel.x()), y.apply(panel.y()));
  }
}
