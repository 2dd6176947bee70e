package org.gfamily.internal.algebra.typeset;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** Sets equations below each other, aligned at their equals signs. */
final class Display {
  /**
   * In ems. The text is 45 wide and displays are indented by 2.5; estimates of widths are rough.
   */
  static final double WIDTH = 38;

  private static final double LEAST_FORMULA_WIDTH = 20;
  private static final Box EQUALS = Box.of(" = ", 1.4);
  private static final Box BETWEEN = Box.of(", \\qquad ", 2.5);

  /** An equation, whose right side is broken into lines of a given width. */
  record Row(Box left, DoubleFunction<List<Box>> right) {}

  private Display() {}

  /** Returns one equation to a line, and a punctuation mark after the last. */
  static String of(List<Row> rows, String ending) {
    double width = formulaWidth(rows);
    return rows.stream()
        .map(row -> row.left().text() + " &= " + broken(row.right().apply(width)))
        .collect(joining(", \\\\\n", "\\begin{align*}\n", ending + "\n\\end{align*}\n"));
  }

  /** Returns equations that end a sentence, with as many to a line as fit. */
  static String packed(List<Row> rows) {
    double width = formulaWidth(rows);
    List<Row> packed = new ArrayList<>();
    for (Row row : rows) {
      int last = packed.size() - 1;
      Box both =
          last < 0
              ? Box.EMPTY
              : unbroken(packed.get(last))
                  .then(BETWEEN)
                  .then(row.left())
                  .then(EQUALS)
                  .then(unbroken(row));
      if (last >= 0 && both.width() <= width) {
        packed.set(last, new Row(packed.get(last).left(), any -> List.of(both)));
      } else {
        packed.add(row);
      }
    }
    return of(packed, ".");
  }

  private static double formulaWidth(List<Row> rows) {
    double widestLeft = rows.stream().mapToDouble(row -> row.left().width()).max().orElse(0);
    return Math.max(WIDTH - EQUALS.width() - widestLeft, LEAST_FORMULA_WIDTH);
  }

  private static Box unbroken(Row row) {
    return row.right().apply(Double.POSITIVE_INFINITY).get(0);
  }

  private static String broken(List<Box> lines) {
    return lines.stream().map(Box::text).collect(joining(" \\\\*\n  &\\quad"));
  }
}
