package org.gfamily.internal.report.document;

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
  /** How many digits fit across the text of a standard article, in the larger of two fonts. */
  private static final int SMALL_WIDTH = 74;

  /** How many fit in the smaller font, with a little of both margins. */
  private static final int WIDEST = 100;

  private static final int COLUMN_GAP = 2;
  private static final int LONGEST_UNWRAPPED = 36;
  private static final int WRAPPED_LINE = 28;
  private static final int LINES_ON_A_PAGE = 42;
  private static final int HEADING_LINES = 3;
  private static final int FEWEST_LINES = 11;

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
    boolean narrow = panels.size() == 1 && width(panels.get(0)) <= SMALL_WIDTH;
    int lines = table.rows().stream().mapToInt(LatexTable::lines).sum();
    // A page holds all panels of its rows, each with its own headings.
    int room = Math.max(FEWEST_LINES, LINES_ON_A_PAGE / panels.size() - HEADING_LINES);
    int panelsOnAPage = Math.max(1, LINES_ON_A_PAGE / (Math.min(room, lines) + HEADING_LINES));
    List<String> floats = new ArrayList<>();
    for (List<List<Cell>> rows : pages(room)) {
      List<String> tabulars = panels.stream().map(columns -> tabular(columns, rows)).toList();
      for (List<String> page : Lists.partition(tabulars, panelsOnAPage)) {
        floats.add(floating(page, narrow ? "\\small" : "\\footnotesize", !floats.isEmpty()));
      }
    }
    // LaTeX holds back only so many floats.
    return String.join("\n\\clearpage\n", floats);
  }

  private String floating(List<String> tabulars, String size, boolean continued) {
    List<String> lines = new ArrayList<>(List.of("\\begin{table}[!htp]", "\\centering"));
    if (!table.caption().isEmpty()) {
      lines.add(
          continued
              ? "\\addtocounter{table}{-1}\\caption[]{(continued)}\\smallskip"
              : "\\caption{" + renderer.inline(table.caption()) + "}\\smallskip");
    }
    lines.add(size + "\\setlength{\\tabcolsep}{4pt}");
    lines.add(String.join("\n\\par\\medskip\n", tabulars));
    lines.add("\\end{table}");
    return String.join("\n", lines);
  }

  /** Cuts the rows into runs of at most this many printed lines. */
  private List<List<List<Cell>>> pages(int room) {
    List<List<List<Cell>>> pages = new ArrayList<>();
    int used = room;
    for (List<Cell> row : table.rows()) {
      if (used + lines(row) > room) {
        pages.add(new ArrayList<>());
        used = 0;
      }
      pages.get(pages.size() - 1).add(row);
      used += lines(row);
    }
    return pages;
  }

  private static int lines(List<Cell> row) {
    int longest = row.stream().mapToInt(Cell::width).max().orElse(0);
    return longest <= LONGEST_UNWRAPPED ? 1 : 1 + longest / WRAPPED_LINE;
  }

  /** Returns as few panels as fit, of widths as even as they can be. */
  private List<List<Integer>> panels() {
    int fewest = panels(WIDEST).size();
    return IntStream.rangeClosed(1, WIDEST)
        .mapToObj(this::panels)
        .filter(panels -> panels.size() == fewest)
        .findFirst()
        .orElseThrow();
  }

  private List<List<Integer>> panels(int widest) {
    List<Integer> keys = IntStream.range(0, table.keyColumns()).boxed().toList();
    List<List<Integer>> panels = new ArrayList<>();
    List<Integer> panel = new ArrayList<>(keys);
    for (int column = keys.size(); column < widths.length; column++) {
      if (panel.size() > keys.size() && width(panel) + width(List.of(column)) > widest) {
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
            .collect(Collectors.joining("", "\\makebox[\\linewidth]{\\begin{tabular}{", "}")));
    lines.add("\\toprule");
    lines.add(row(columns, table.headings()));
    lines.add("\\midrule");
    rows.forEach(cells -> lines.add(row(columns, cells)));
    lines.add("\\bottomrule");
    lines.add("\\end{tabular}}");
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
              return wraps(column) ? "\\raggedright " + text : text;
            })
        // A ragged cell redefines the usual end of a row.
        .collect(
            Collectors.joining(
                " & ", "", columns.stream().anyMatch(this::wraps) ? " \\tabularnewline" : " \\\\"));
  }
}
