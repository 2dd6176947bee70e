package org.gfamily.internal.algebra.typeset;

import java.util.ArrayList;
import java.util.List;

/** Breaks long lines of plain text. */
final class Lines {
  private static final int WIDTH = 80;

  private Lines() {}

  /** Breaks a formula after operators: as far outside of brackets as it can, and best in a sum. */
  static List<String> ofFormula(String formula) {
    List<String> lines = new ArrayList<>();
    String rest = formula;
    for (int end = bestBreak(rest); end > 0; end = bestBreak(rest)) {
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).stripLeading();
    }
    lines.add(rest);
    return lines;
  }

  /** Returns the length of the first line, or 0 if the text stays whole. */
  private static int bestBreak(String text) {
    int best = 0;
    int leastCost = Integer.MAX_VALUE;
    int depth = 0;
    for (int i = 0; text.length() > WIDTH && i < text.length() && (i < WIDTH || best == 0); i++) {
      char next = text.charAt(i);
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      boolean sum = text.startsWith(" + ", i - 1) || text.startsWith(" - ", i - 1);
      int cost = 2 * depth + (sum ? 0 : 3);
      if ((sum || next == '*' || next == '/') && i >= WIDTH / 4 && cost <= leastCost) {
        best = i + 1;
        leastCost = cost;
      }
    }
    return best;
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
