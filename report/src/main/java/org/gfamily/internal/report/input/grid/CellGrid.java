package org.gfamily.internal.report.input.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Rows of text cells, whatever file they come from. Empty rows and comments are left out. */
public interface CellGrid {
  /** How many rows decide the layout and the notation of numbers. */
  int HEAD_ROWS = 2_000;

  DataSource source();

  /** Returns what separated the cells; those of a workbook are as if copied, with tabs. */
  Separator separator();

  /**
   * Returns whether the punctuation shows a list: {@code c(…)}, a full stop, commas ending lines.
   */
  boolean isWrittenAsList();

  /** Returns whether the lines begin with R's {@code [1]}. */
  default boolean isPrintedByR() {
    return false;
  }

  /** Returns whether a point could group thousands, as it cannot in a program or a workbook. */
  default boolean mayGroupThousands() {
    return false;
  }

  /** Returns what the user should know of the cells, after a visit of all rows. */
  default List<String> remarks() {
    return List.of();
  }

  /** Passes the rows in order, from the first, for as long as the visitor returns true. */
  void visit(Predicate<Row> visitor);

  default List<Row> head() {
    List<Row> rows = new ArrayList<>();
    visit(row -> rows.add(row) && rows.size() < HEAD_ROWS);
    return rows;
  }
}
