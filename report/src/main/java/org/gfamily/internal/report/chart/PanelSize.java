package org.gfamily.internal.report.chart;

import org.gfamily.error.InvalidInputException;

/**
 * The size of one panel, in CSS pixels of 1/96 inch.
 *
 * @param width the width
 * @param height the height, to which a legend below the axes adds
 */
public record PanelSize(int width, int height) {
  /** The size at which two panels fill the width of a page. */
  public static final PanelSize STANDARD = new PanelSize(520, 360);

  private static final int SMALLEST_SIDE = 240;
  private static final int LARGEST_SIDE = 2000;

  /** Refuses a size at which a panel cannot be read, or takes too long to draw. */
  public PanelSize {
    if (Math.min(width, height) < SMALLEST_SIDE || Math.max(width, height) > LARGEST_SIDE) {
      throw new InvalidInputException(
          "--width and --height must be between " + SMALLEST_SIDE + " and " + LARGEST_SIDE);
    }
  }
}
