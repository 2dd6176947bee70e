package org.gfamily.internal.cli.figure;

/** One picture with two labelled axes. */
public sealed interface Figure permits Plot, Surface {
  /** Returns a few words that name it. */
  String title();

  /** Returns sentences that help to read it, or an empty string. */
  String caption();

  /** Returns the horizontal axis. */
  Axis x();

  /** Returns the vertical axis. */
  Axis y();

  /** Returns whether no point of it is finite. */
  boolean isBlank();

  /** Returns the same content under another title and on other axes. */
  Figure with(String title, Axis x, Axis y);
}
