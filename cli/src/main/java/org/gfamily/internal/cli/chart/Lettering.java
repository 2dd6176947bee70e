package org.gfamily.internal.cli.chart;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;

/** The one font of all figures. */
final class Lettering {
  private static final int LONGEST = 70;

  private Lettering() {}

  static Font font(int size) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }

  /** Returns the width of text that is not empty. */
  static double width(String text, int size) {
    return new TextLayout(text, font(size), new FontRenderContext(null, true, true)).getAdvance();
  }

  /** Returns the text on one line, without the codes that XML forbids, and cut if very long. */
  static String tidy(String text) {
    StringBuilder line = new StringBuilder();
    text.codePoints()
        .limit(LONGEST)
        .forEach(code -> line.appendCodePoint(isPrintable(code) ? code : ' '));
    return text.codePointCount(0, text.length()) > LONGEST ? line + "…" : line.toString();
  }

  private static boolean isPrintable(int code) {
    int type = Character.getType(code);
    return Character.isDefined(code)
        && type != Character.CONTROL
        && type != Character.FORMAT
        && type != Character.SURROGATE;
  }

}
