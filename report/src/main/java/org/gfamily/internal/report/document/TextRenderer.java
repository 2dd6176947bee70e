package org.gfamily.internal.report.document;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Aligned plain text. */
final class TextRenderer extends Renderer {
  private static final int LINE_WIDTH = 100;

  @Override
  String heading(String text) {
    return inline(text) + "\n" + "=".repeat(Math.min(LINE_WIDTH, PlainText.width(text)));
  }

  @Override
  String paragraph(Cell text) {
    return wrap(inline(text));
  }

  @Override
  String code(String text) {
    return lines(text).stream().map(line -> "  " + line).collect(Collectors.joining("\n"));
  }

  @Override
  String table(Table table) {
    PaddedTable grid = new PaddedTable(table, this::inline);
    List<String> lines = new ArrayList<>();
    if (!table.caption().isEmpty()) {
      lines.add(wrap(inline(table.caption())));
    }
    lines.add(String.join("  ", grid.headings()));
    lines.add(
        IntStream.range(0, table.columns().size())
            .mapToObj(column -> "-".repeat(ruleLength(grid, column, table)))
            .collect(Collectors.joining("  ")));
    grid.rows().forEach(row -> lines.add(String.join("  ", row)));
    return lines.stream().map(String::stripTrailing).collect(Collectors.joining("\n"));
  }

  @Override
  String span(Span span) {
    return span.text();
  }

  /** One long formula in the last column should not make the rule wrap on the screen. */
  private static int ruleLength(PaddedTable grid, int column, Table table) {
    boolean trailingText = column == table.columns().size() - 1 && !table.isNumeric(column);
    return trailingText ? Math.min(grid.width(column), LINE_WIDTH / 2) : grid.width(column);
  }

  private static String wrap(String text) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (String word : Splitter.on(' ').omitEmptyStrings().split(text)) {
      if (!line.isEmpty() && line.length() + 1 + word.length() > LINE_WIDTH) {
        lines.add(line.toString());
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    lines.add(line.toString());
    return String.join("\n", lines);
  }
}
