package org.gfamily.internal.cli.output;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A booktabs table that stays on the page. Long text wraps; a wide table is set smaller, then cut
 * into panels that repeat its key columns; a long one is cut into pieces that repeat its headings.
 */
final class LatexTable {
  /** How many digits fit across the text of a standard article, by font size. */
  private static final int SMALL_WIDTH = 74;

  private static final int SMALLEST_WIDTH = 86;
  private static final int COLUMN_GAP = 2;
  private static final int LONGEST_UNWRAPPED = 36;
  private static final int LINES_ON_A_PAGE = 40;

  private final Table table;
  private final Renderer renderer;
  private final int[] widths;

  LatexTable(Table table, Renderer renderer) {
    this.table = table;
    this.renderer = renderer;
    this.widths = IntStream.range(0, table.columns().size()).map(table::width).toArray();
  }

  String render() {
    List<List<Integer>> panels = panels();
    int rowsOnAPage = Math.max(1, LINES_ON_A_PAGE * table.rows().size() / lines());
    List<String> pieces = new ArrayList<>();
    for (List<Integer> columns : panels) {
      for (List<List<Cell>> rows : Lists.partition(table.rows(), rowsOnAPage)) {
        pieces.add(tabular(columns, rows));
      }
    }
    boolean narrow = panels.size() == 1 && width(panels.get(0)) <= SMALL_WIDTH;
    String size = (narrow ? "\\small" : "\\footnotesize") + "\\setlength{\\tabcolsep}{4pt}\n";
    String body = String.join("\n\\par\\medskip\n", pieces);
    String caption = renderer.inline(table.caption());
    if (panels.size() * (lines() + 3) > LINES_ON_A_PAGE + 3) {
      // A float cannot cross pages.
      String title = caption.isEmpty() ? "" : caption + "\\par\\nopagebreak\\smallskip\n";
      return "\\begin{center}\n" + title + size + body + "\n\\end{center}";
    }
    String title = caption.isEmpty() ? "" : "\\caption{" + caption + "}\\smallskip\n";
    return "\\begin{table}[!ht]\n\\centering\n" + title + size + body + "\n\\end{table}";
  }

  /** Estimates the printed lines of the body. */
  private int lines() {
    return table.rows().stream()
        .mapToInt(
            row -> 1 + row.stream().mapToInt(Cell::width).max().orElse(0) / (LONGEST_UNWRAPPED + 1))
        .sum();
  }

  private List<List<Integer>> panels() {
    List<Integer> keys = IntStream.range(0, table.keyColumns()).boxed().toList();
    List<List<Integer>> panels = new ArrayList<>();
    List<Integer> panel = new ArrayList<>(keys);
    for (int column = keys.size(); column < widths.length; column++) {
      if (panel.size() > keys.size() && width(panel) + width(List.of(column)) > SMALLEST_WIDTH) {
        panels.add(panel);
        panel = new ArrayList<>(keys);
      }
      panel.add(column);
    }
    panels.add(panel);
    return panels;
  }

  private int width(List<Integer> columns) {
    return columns.stream()
        .mapToInt(column -> COLUMN_GAP + (wraps(column) ? LONGEST_UNWRAPPED : widths[column]))
        .sum();
  }

  private boolean wraps(int column) {
    return widths[column] > LONGEST_UNWRAPPED && !table.isNumeric(column);
  }

  private String tabular(List<Integer> columns, List<List<Cell>> rows) {
    List<String> lines = new ArrayList<>();
    lines.add(
        columns.stream()
            .map(this::alignment)
            .collect(Collectors.joining("", "\\begin{tabular}{", "}")));
    lines.add("\\toprule");
    lines.add(row(columns, table.headings()));
    lines.add("\\midrule");
    rows.forEach(cells -> lines.add(row(columns, cells)));
    lines.add("\\bottomrule");
    lines.add("\\end{tabular}");
    return String.join("\n", lines);
  }

  private String alignment(int column) {
    if (wraps(column)) {
      return "p{" + LONGEST_UNWRAPPED / 2 + "em}";
    }
    return table.isNumeric(column) ? "r" : "l";
  }

  private String row(List<Integer> columns, List<Cell> cells) {
    return columns.stream()
        .map(
            column -> {
              String text = renderer.inline(cells.get(column));
              return wraps(column)
                  ? "{\\raggedright " + text + "\\strut\\par}\\vspace{-\\baselineskip}"
                  : text;
            })
        .collect(Collectors.joining(" & ", "", " \\\\"));
  }
}
