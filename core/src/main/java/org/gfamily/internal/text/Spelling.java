package org.gfamily.internal.text;

import java.util.Collection;
import java.util.Locale;

/** Suggests the known name that a misspelt one was meant to be. */
public final class Spelling {
  private static final int LONGEST_NAME = 64;

  private Spelling() {}

  /** Returns {@code "; did you mean 'weibull'?"}, or an empty string where no name is close. */
  public static String suggestion(String typed, Collection<String> known) {
    if (typed.length() > LONGEST_NAME) {
      return "";
    }
    String best = "";
    int shortest = Math.min(typed.length(), 2 + typed.length() / 4);
    for (String name : known) {
      int distance = distance(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
      if (distance < shortest) {
        shortest = distance;
        best = "; did you mean '" + name + "'?";
      }
    }
    return best;
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
