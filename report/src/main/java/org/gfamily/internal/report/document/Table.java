package org.gfamily.internal.report.document;

import com.google.common.base.Preconditions;
import java.util.ArrayList;
import java.util.List;

/**
 * Rows of cells under headings.
 *
 * @param name the word by which {@code --table} picks it
 * @param caption a line that says what it holds, or an empty string
 * @param columns its columns
 * @param rows its rows, each with a cell for every column
 * @param keyColumns how many leading columns identify a row; they repeat where a wide table is cut
 */
public record Table(
    String name, String caption, List<Column> columns, List<List<Cell>> rows, int keyColumns) {
  /**
   * A column.
   *
   * @param key its name in CSV, which should be its name in JSON too
   * @param heading its name for people
   */
  public record Column(String key, Cell heading) {}

  /** Copies the lists, and refuses a row of the wrong length. */
  public Table {
    columns = List.copyOf(columns);
    rows = rows.stream().map(List::copyOf).toList();
    for (List<Cell> row : rows) {
      Preconditions.checkArgument(row.size() == columns.size(), "a row of %s is ragged", name);
    }
  }

  /** Starts a table. */
  public static Builder builder(String name, String caption) {
    return new Builder(name, caption);
  }

  List<Cell> headings() {
    return columns.stream().map(Column::heading).toList();
  }

  /** Returns whether the column holds numbers, and so is aligned to the right. */
  boolean isNumeric(int column) {
    return rows.stream().anyMatch(row -> row.get(column).isNumeric());
  }

  /** Returns the number of characters in the column's longest cell or heading, as plain text. */
  int width(int column) {
    int cells = rows.stream().mapToInt(row -> row.get(column).width()).max().orElse(0);
    return Math.max(cells, columns.get(column).heading().width());
  }

  /** Collects columns, then rows. */
  public static final class Builder {
    private final String name;
    private final String caption;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<Cell>> rows = new ArrayList<>();
    private int keyColumns = 1;

    private Builder(String name, String caption) {
      this.name = name;
      this.caption = caption;
    }

    /** Adds a column with its name in CSV and its heading. */
    public Builder column(String key, String heading) {
      return column(key, Cell.text(heading));
    }

    /** Adds a column whose heading is a symbol or a formula. */
    public Builder column(String key, Cell heading) {
      columns.add(new Column(key, heading));
      return this;
    }

    /** Says how many leading columns identify a row; by default, one. */
    public Builder keyColumns(int count) {
      keyColumns = count;
      return this;
    }

    /** Adds a row. */
    public Builder row(Cell... cells) {
      return row(List.of(cells));
    }

    /** Adds a row. */
    public Builder row(List<Cell> cells) {
      rows.add(List.copyOf(cells));
      return this;
    }

    /** Returns the table. */
    public Table build() {
      return new Table(name, caption, columns, rows, keyColumns);
    }
  }
}
