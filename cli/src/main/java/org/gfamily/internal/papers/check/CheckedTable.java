package org.gfamily.internal.papers.check;

import java.util.List;

/**
 * A recomputed table.
 *
 * @param key its name in JSON and CSV
 * @param title its name for people
 * @param rows its rows
 */
public record CheckedTable(String key, String title, List<CheckedRow> rows) {
  /** Copies the rows. */
  public CheckedTable {
    rows = List.copyOf(rows);
  }
}
