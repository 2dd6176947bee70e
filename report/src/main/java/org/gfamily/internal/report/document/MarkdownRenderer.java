package org.gfamily.internal.report.document;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Markdown with the pipe tables of GitHub and Pandoc. */
final class MarkdownRenderer extends Renderer {
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*\\[\\]|~$#]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])");
  private static final Pattern LIST_MARKER = Pattern.compile("^\\s*(\\d*)([-+=.)])(?=[\\s=-]|$)");

  @Override
  String heading(String text) {
    return "## " + inline(text);
  }

  @Override
  String paragraph(Cell text) {
    return LIST_MARKER.matcher(inline(text).strip()).replaceFirst("$1\\\\$2");
  }

  @Override
  String code(String text) {
    String fence = "`".repeat(3 + CharMatcher.is('`').countIn(text));
    return fence + "\n" + String.join("\n", lines(text)) + "\n" + fence;
  }

  @Override
  String table(Table table) {
    PaddedTable grid = new PaddedTable(table, this::inline);
    List<String> lines = new ArrayList<>();
    if (!table.caption().isEmpty()) {
      lines.add(paragraph(Cell.text(table.caption())) + "\n");
    }
    lines.add(row(grid.headings()));
    lines.add(
        row(
            IntStream.range(0, table.columns().size())
                .mapToObj(
                    i ->
                        "-".repeat(Math.max(2, grid.width(i) - 1))
                            + (table.isNumeric(i) ? ":" : "-"))
                .toList()));
    grid.rows().forEach(cells -> lines.add(row(cells)));
    return String.join("\n", lines);
  }

  private static String row(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |";
  }

  @Override
  String span(Span span) {
    String text = span.text();
    // Parsers disagree on these characters within a code span in a table.
    if (span.kind() == Span.Kind.CODE
        && !text.isBlank()
        && CharMatcher.anyOf("`|\\").matchesNoneOf(text)) {
      return "`" + text + "`";
    }
    return MARKUP
        .matcher(text)
        .replaceAll("\\\\$0")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
