package org.gfamily.internal.report.input;

import java.util.ArrayList;
import java.util.List;

/**
 * A row of a grid.
 *
 * @param line its number in the file, from 1
 * @param cells its cells, trimmed, without the empty ones at the end
 */
record Row(int line, List<String> cells) {
  static Row trimmed(int line, List<String> cells) {
    List<String> trimmed = new ArrayList<>(cells.size());
    cells.forEach(cell -> trimmed.add(cell.strip()));
    while (!trimmed.isEmpty() && trimmed.get(trimmed.size() - 1).isEmpty()) {
      trimmed.remove(trimmed.size() - 1);
    }
    return new Row(line, trimmed);
  }

  int width() {
    return cells.size();
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  String text() {
    return String.join(" ", filled());
  }
}
