package org.gfamily.internal.typeset;

import java.util.ArrayList;
import java.util.List;

/** Breaks long lines of plain text. */
final class Lines {
  private static final int WIDTH = 80;

  private Lines() {}

  /** Breaks a formula after plus and minus signs, as far outside of brackets as it can. */
  static List<String> ofFormula(String formula) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    int best = -1;
    int bestDepth = 0;
    int depth = 0;
    for (int i = 0; i < formula.length(); i++) {
      depth += formula.charAt(i) == '(' ? 1 : formula.charAt(i) == ')' ? -1 : 0;
      if ((formula.startsWith(" + ", i) || formula.startsWith(" - ", i))
          && (best < 0 || depth <= bestDepth)) {
        best = i + 2;
        bestDepth = depth;
      }
      if (i - start > WIDTH && best >= 0) {
        lines.add(formula.substring(start, best));
        start = best + 1;
        i = best;
        depth = bestDepth;
        best = -1;
      }
    }
    lines.add(formula.substring(start));
    return lines;
  }

  /** Returns sentences as the lines of a comment that starts with #. */
  static String comment(String text) {
    StringBuilder lines = new StringBuilder("#");
    int start = 0;
    for (String word : text.split(" ", -1)) {
      if (lines.length() - start + word.length() > WIDTH + 10) {
        start = lines.append("\n").length();
        lines.append("#");
      }
      lines.append(' ').append(word);
    }
    return lines.append('\n').toString();
  }
}
