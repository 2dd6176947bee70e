package org.gfamily.internal.report.input.column;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gfamily.internal.report.input.cell.CellText;
import org.gfamily.internal.report.input.grid.CellGrid;
import org.gfamily.internal.report.input.grid.DataLayout;

/** The distinct cells of columns, and their spelling as codes. */
final class CellCodes {
  /** The code of an empty cell or a dash, by which {@code --failure} can name it. */
  static final String EMPTY = "empty";

  /** A column with more distinct cells has no codes. */
  static final int MOST = 500;

  private static final Pattern ZERO_FRACTION =
      Pattern.compile("(?<=\\d)[.,]0*(e[-+]?0+)?$|(?<=\\d)e[-+]?0+$");
  private static final CharMatcher UNFIT_FOR_A_FLAG =
      CharMatcher.whitespace()
          .or(CharMatcher.javaIsoControl())
          .or(CharMatcher.anyOf(",;'\"`$&|()[]{}<>*?!#~@\\"));

  private CellCodes() {}

  /** Returns a cell as a code: in lower case, 1.0 as 1, and safe to type in a shell. */
  static String of(String cell) {
    if (cell.length() == 1 && Character.isDigit(cell.charAt(0))) {
      return cell;
    }
    String code = Normalizer.normalize(cell.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    return CellText.isBlank(code) && !code.equals("none")
        ? EMPTY
        : UNFIT_FOR_A_FLAG.collapseFrom(ZERO_FRACTION.matcher(code).replaceFirst(""), '_');
  }

  /** Returns the distinct cells of each column in all rows; it stops at one more than the most. */
  static List<Set<String>> distinctCells(CellGrid grid, DataLayout layout, int width) {
    List<Set<String>> distinct =
        Stream.<Set<String>>generate(LinkedHashSet::new).limit(width).toList();
    grid.visit(
        row -> {
          if (row.line() < layout.firstLine() || row.summaryLabel().isPresent()) {
            return true;
          }
          boolean open = false;
          for (int i = 0; i < distinct.size(); i++) {
            if (distinct.get(i).size() <= MOST) {
              distinct.get(i).add(row.cell(i));
              open = true;
            }
          }
          return open;
        });
    return distinct;
  }
}
