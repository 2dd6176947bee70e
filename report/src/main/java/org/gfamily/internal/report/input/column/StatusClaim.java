package org.gfamily.internal.report.input.column;

import java.util.Collection;
import org.gfamily.internal.report.input.grid.ColumnRole;

/** How strongly its header and its codes together say that a column is the status. */
enum StatusClaim {
  NONE,
  /** Too weak to be used, too strong to be dropped. */
  POSSIBLE,
  /** The same word in every row, which may only name the event. */
  CONSTANT,
  EVIDENT,
  OUTRIGHT;

  /** A column with more codes is a status only if one of them says "censored". */
  static final int FEW_CODES = 12;

  /** More codes than this are free text. */
  private static final int MANY_CODES = 100;

  static StatusClaim of(ColumnProfile column) {
    if (column.isEmpty() || column.isDates()) {
      return column.suggests(HeaderCue.CLOSING) && column.codes().size() == 2 ? POSSIBLE : NONE;
    }
    boolean constant = column.isText() && column.codes().size() == 1;
    if (ColumnRole.STATUS.isNamedBy(column.header().name())) {
      return constant ? CONSTANT : OUTRIGHT;
    }
    StatusClaim claim = column.isNumeric() ? ofNumbers(column) : ofText(column);
    return constant && claim == EVIDENT ? CONSTANT : claim;
  }

  private static boolean hasStatusHeader(ColumnProfile column) {
    return column.suggests(HeaderCue.STATUS, HeaderCue.INVERTED)
        || column.header().mentions("[cz]ens(?!us)\\w*");
  }

  private static StatusClaim ofNumbers(ColumnProfile column) {
    int codes = column.filledCodes().size();
    if (!column.isWhole()
        || codes == 0
        || column.max() > 9
        || (column.suggests(HeaderCue.TIME) && !column.hasOnly("0", "1"))) {
      return NONE;
    }
    if (hasStatusHeader(column) || StatusCodes.evident(column, false).isPresent()) {
      return EVIDENT;
    }
    boolean coded =
        column.hasOnly("1", "2")
            || (column.hasOnly("-1", "0", "1", "2", "3") && column.min() <= 0)
            || column.suggests(HeaderCue.STATE, HeaderCue.MODE);
    boolean otherwise =
        column.isIdentifier() || column.suggests(HeaderCue.GROUP, HeaderCue.MEASURE);
    return coded && !otherwise && column.codes().size() > 1 ? POSSIBLE : NONE;
  }

  private static StatusClaim ofText(ColumnProfile column) {
    if (column.codes().size() > MANY_CODES) {
      return NONE;
    }
    Collection<StatusWord> words = StatusVocabulary.of(column, false).values();
    boolean telling = words.stream().anyMatch(StatusWord::isTelling);
    boolean blanks = column.hasBlanks();
    boolean twoOrBlanks = column.codes().size() == 2 || blanks;
    boolean logical = !words.isEmpty() && words.stream().allMatch(StatusWord::isLogical);
    if ((hasStatusHeader(column) && (telling || twoOrBlanks || logical))
        || speaksForItself(column, words)) {
      return EVIDENT;
    }
    boolean allFailed =
        !blanks
            && (column.suggests(HeaderCue.MODE)
                ? words.stream().noneMatch(StatusWord::isSurvival)
                : words.stream().allMatch(StatusWord::isFailure));
    boolean possible =
        ((logical || isTicked(column)) && !column.suggests(HeaderCue.GROUP))
            || (column.suggests(HeaderCue.STATE, HeaderCue.EITHER_WAY) && twoOrBlanks)
            || (column.suggests(HeaderCue.MODE) && blanks)
            || (telling && (words.size() <= FEW_CODES || words.contains(StatusWord.CENSORED)));
    return possible && !allFailed && column.codes().size() > 1 ? POSSIBLE : NONE;
  }

  /** F and C could be grades, and "still running" in a few rows says little of the others. */
  private static boolean speaksForItself(ColumnProfile column, Collection<StatusWord> words) {
    boolean grades =
        isLetters(column)
            && column.suggests(HeaderCue.GROUP)
            && !column.header().mentions("type category");
    boolean notes =
        column.hasBlanks()
            && words.stream().noneMatch(word -> word.isFailure() || word == StatusWord.CENSORED);
    return !grades
        && !notes
        && !isTicked(column)
        && StatusCodes.evident(column, false).filter(StatusCodes::isVaried).isPresent();
  }

  private static boolean isLetters(ColumnProfile column) {
    return column.filledCodes().stream().allMatch(code -> code.length() == 1);
  }

  /** Returns whether some rows have a mark such as x, and the others nothing. */
  private static boolean isTicked(ColumnProfile column) {
    return column.filledCodes().size() == 1 && isLetters(column) && column.hasBlanks();
  }
}
