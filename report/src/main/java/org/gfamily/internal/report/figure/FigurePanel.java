package org.gfamily.internal.report.figure;

/** One picture with two labelled axes. */
public sealed interface FigurePanel permits Plot, Surface {
  /** Returns a few words that name it. */
  String title();

  /** Returns sentences that help to read it, or an empty string. */
  String caption();

  /** Returns the horizontal axis. */
  PlotAxis x();

  /** Returns the vertical axis. */
  PlotAxis y();

  /** Returns whether no point of it is finite. */
  boolean isBlank();

  /** Returns the same content under another title and on other axes. */
  FigurePanel with(String title, PlotAxis x, PlotAxis y);
}
