package org.gfamily.internal.report.input;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.gfamily.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Tells failures from censored times by the cells of a status column. */
final class StatusCodes {
  private static final Set<String> YES = Set.of("1", "true", "yes");
  private static final Set<String> NO = Set.of("0", "false", "no");
  private static final Set<String> FAILED =
      Set.of("failed", "failure", "event", "dead", "died", "death", "observed");
  private static final Set<String> CENSORED =
      Set.of("censored", "suspended", "suspension", "alive", "survived");
  private static final Pattern ZERO_FRACTION =
      Pattern.compile("(?<=\\d)[.,]0*(e[-+]?0+)?$|(?<=\\d)e[-+]?0+$");

  private final String column;
  private final @Nullable List<String> failures;

  /** Under a header such as "censored", 1 means a failure to some and the opposite to others. */
  private final boolean eitherWay;

  private final Set<String> failuresSeen = new HashSet<>();

  StatusCodes(String column, @Nullable List<String> failures) {
    this.column = column;
    this.failures = failures == null ? null : failures.stream().map(StatusCodes::code).toList();
    eitherWay = ColumnRole.plain(column).contains("cens");
  }

  /** Returns whether the cell is a word that a status column would hold. */
  static boolean isWord(String cell) {
    String code = code(cell);
    return FAILED.contains(code)
        || CENSORED.contains(code)
        || code.equals("true")
        || code.equals("false");
  }

  boolean isFailure(String cell) {
    String code = code(cell);
    if (failures != null) {
      if (!failures.contains(code)) {
        return false;
      }
      failuresSeen.add(code);
      return true;
    }
    if (FAILED.contains(code) || CENSORED.contains(code)) {
      return FAILED.contains(code);
    }
    if (!YES.contains(code) && !NO.contains(code)) {
      throw new InvalidInputException(
          "the status "
              + CellText.quoted(cell)
              + " is neither 1 (failure) nor 0 (censored); name the code of a failure with --failure"
              + (code.equals("2") ? ", as in --failure 2 for R's coding by 1 and 2" : ""));
    }
    if (eitherWay) {
      throw new InvalidInputException(
          "in a column called "
              + CellText.quoted(column)
              + ", "
              + CellText.quoted(cell)
              + " could mean either; name the code of a failure with --failure 0 or --failure 1");
    }
    return YES.contains(code);
  }

  /** Refuses a code that was never met: a slip that would censor everything. */
  void requireFailuresSeen(DataSource source) {
    if (failures != null && failuresSeen.isEmpty()) {
      throw source.error(
          "--failure: no status in "
              + CellText.quoted(column)
              + " is "
              + String.join(" or ", failures));
    }
  }

  private static String code(String cell) {
    String code = cell.strip().toLowerCase(Locale.ROOT);
    return code.length() == 1 ? code : ZERO_FRACTION.matcher(code).replaceFirst("");
  }
}
