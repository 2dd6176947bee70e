package org.gfamily.internal.report.input.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * A row of a grid.
 *
 * @param line its number in the file, from 1
 * @param cells its cells, trimmed, without the empty ones at the end
 * @param room how many cells it has with those
 */
public record Row(int line, List<String> cells, int room) {
  private static final Set<String> SUMMARIES =
      Set.of(
          "total", "totals", "total:", "grand total", "sum", "mean", "average", "summe", "gesamt");

  public Row(int line, List<String> cells) {
    this(line, cells, cells.size());
  }

  static Row trimmed(int line, List<String> cells, int room) {
    List<String> trimmed = new ArrayList<>(cells.size());
    cells.forEach(cell -> trimmed.add(cell.strip()));
    while (!trimmed.isEmpty() && trimmed.get(trimmed.size() - 1).isEmpty()) {
      trimmed.remove(trimmed.size() - 1);
    }
    return new Row(line, trimmed, room);
  }

  public int width() {
    return cells.size();
  }

  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  /** Returns the cell that marks the row as a total or a mean of the others. */
  public Optional<String> summaryLabel() {
    for (String cell : cells) {
      if (cell.length() > 2
          && cell.charAt(0) > '9'
          && SUMMARIES.contains(cell.toLowerCase(Locale.ROOT))) {
        return Optional.of(cell);
      }
    }
    return Optional.empty();
  }

  public String text() {
    return String.join(" ", filled());
  }
}
