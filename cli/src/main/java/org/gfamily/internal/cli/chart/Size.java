package org.gfamily.internal.cli.chart;

/**
 * The size of one panel, in CSS pixels of 1/96 inch.
 *
 * @param width the width
 * @param height the height, to which a legend below the axes adds
 */
public record Size(int width, int height) {
  /** The size at which two panels fill the width of a page. */
  public static final Size STANDARD = new Size(520, 360);
}
