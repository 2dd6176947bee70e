package org.gfamily.internal.report.input.cell;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Headers and status codes as lower-case words joined by underscores, and patterns over them. */
public final class Words {
  private static final int LONGEST = 120;
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final Pattern BOUNDARY =
      Pattern.compile(
          "[^\\p{L}\\d#%]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=[\\d#%])|(?<=\\d)(?=\\p{L})");

  private Words() {}

  /** Turns {@code DuréeTotale 2} into {@code duree_totale_2}. */
  public static String of(String text) {
    String split = Normalizer.normalize(Ascii.truncate(text, LONGEST, ""), Normalizer.Form.NFD);
    String joined = BOUNDARY.matcher(ACCENTS.matcher(split).replaceAll("")).replaceAll("_");
    return CharMatcher.is('_').trimFrom(joined).toLowerCase(Locale.ROOT);
  }

  /** Returns a pattern for exactly one of these patterns, which white space separates. */
  public static String oneOf(String patterns) {
    return "(?:" + CharMatcher.whitespace().trimAndCollapseFrom(patterns, '|') + ")";
  }

  /** Returns a pattern for one of these among any other words. */
  public static String containing(String patterns) {
    return "(?:.*_)?" + oneOf(patterns) + "(?:_.*)?";
  }

  /** Returns a pattern for one of these, with no other words than a few of the fillers. */
  public static String amid(String patterns, String fillers) {
    String filler = oneOf(fillers);
    return "(?:" + filler + "_){0,4}" + oneOf(patterns) + "(?:_" + filler + "){0,5}";
  }
}
