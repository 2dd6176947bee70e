package org.gfamily.internal.report.document;

import com.google.common.base.CharMatcher;

/** What plain text needs before it is laid out. */
final class PlainText {
  /** Control codes, line separators, and the codes that reorder what follows them. */
  private static final CharMatcher INVISIBLE =
      CharMatcher.javaIsoControl()
          .or(CharMatcher.inRange('\u2028', '\u202e'))
          .or(CharMatcher.inRange('\u2066', '\u2069'));

  private PlainText() {}

  /** Returns the text on one line, with a space for each code that could disturb a layout. */
  static String oneLine(String text) {
    return INVISIBLE.replaceFrom(text, ' ');
  }

  /** Returns the number of columns that the text fills on a terminal. */
  static int width(String text) {
    return text.codePoints().map(PlainText::width).sum();
  }

  private static int width(int character) {
    if (Character.getType(character) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean eastAsian =
        (character >= 0x2e80 && character <= 0xa4cf)
            || (character >= 0xac00 && character <= 0xd7a3);
    return eastAsian ? 2 : 1;
  }
}
