package org.gfamily.internal.report.chart;

import com.google.common.base.Splitter;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.util.ArrayList;
import java.util.List;

/** The one font of all figures. */
final class ChartFont {
  private static final int LONGEST = 160;
  private static final Splitter BREAKS = Splitter.onPattern("(?<=, |\\()").omitEmptyStrings();

  private ChartFont() {}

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

  /** Breaks text after commas and opening parentheses, into lines no wider than this if it can. */
  static String wrap(String text, int size, double width) {
    List<String> lines = new ArrayList<>();
    for (String piece : BREAKS.split(text)) {
      int last = lines.size() - 1;
      if (last >= 0 && width(lines.get(last) + piece, size) <= width) {
        lines.set(last, lines.get(last) + piece);
      } else {
        lines.add(piece);
      }
    }
    return String.join("\n", lines);
  }

  private static boolean isPrintable(int code) {
    int type = Character.getType(code);
    return Character.isDefined(code)
        && type != Character.CONTROL
        && type != Character.FORMAT
        && type != Character.SURROGATE;
  }
}
