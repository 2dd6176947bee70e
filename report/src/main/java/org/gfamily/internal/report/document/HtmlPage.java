package org.gfamily.internal.report.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.html.HtmlEscapers;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gfamily.internal.report.chart.Drawing;
import org.gfamily.internal.report.chart.MissingFontsException;
import org.gfamily.internal.report.chart.Svg;
import org.gfamily.internal.report.figure.FigurePanel;

/** A document as one HTML page that has no scripts and loads nothing. */
public final class HtmlPage extends Renderer {
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <title>%1$s</title>
      <style>
      %2$s</style>
      </head>
      <body>
      <main>
      <h1>%1$s</h1>
      %3$s
      </main>
      <footer>%4$s</footer>
      </body>
      </html>
      """;

  /** A table with more characters across than this is set smaller. */
  private static final int WIDE_TABLE = 90;

  private int figureCount;

  private HtmlPage() {}

  /** Returns the page; this computes and draws the document's figures. */
  public static String of(Document document) {
    return of(document, Cell.text("Computed with gfamily."));
  }

  /** Returns the page, with a last line that says where it came from. */
  public static String of(Document document, Cell origin) {
    HtmlPage page = new HtmlPage();
    return PAGE.formatted(
        page.inline(document.title()), style(), page.join(document.blocks()), page.inline(origin));
  }

  private static String style() {
    try {
      return Resources.toString(Resources.getResource(HtmlPage.class, "report.css"), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  String heading(String text) {
    return "<h2>" + inline(text) + "</h2>";
  }

  @Override
  String paragraph(Cell text) {
    return "<p>" + inline(text) + "</p>";
  }

  @Override
  String note(String text) {
    return "<p class=\"note\">" + inline(text) + "</p>";
  }

  @Override
  String code(String text) {
    return "<pre>" + escape(String.join("\n", lines(text))) + "</pre>";
  }

  @Override
  String reportOnly(Supplier<List<DocumentPart>> blocks) {
    return join(blocks.get());
  }

  @Override
  String figures(List<FigurePanel> figures) {
    try {
      return figures.stream()
          .map(this::figure)
          .collect(Collectors.joining("\n", "<div class=\"figures\">\n", "\n</div>"));
    } catch (MissingFontsException e) {
      return note("The figures are left out: " + e.getMessage() + ".");
    }
  }

  private String figure(FigurePanel figure) {
    return "<figure>\n%s<figcaption><b>%s.</b> %s</figcaption>\n</figure>"
        .formatted(
            Svg.element(Drawing.untitled(figure), "figure" + ++figureCount),
            inline(figure.title()),
            inline(figure.caption()));
  }

  @Override
  String table(Table table) {
    List<String> classes =
        IntStream.range(0, table.columns().size())
            .mapToObj(column -> table.isNumeric(column) ? " class=\"number\"" : "")
            .toList();
    int width = IntStream.range(0, classes.size()).map(table::width).sum();
    return (width > WIDE_TABLE ? "<div class=\"table wide\">" : "<div class=\"table\">")
        + "<table>\n"
        + (table.caption().isEmpty() ? "" : "<caption>" + inline(table.caption()) + "</caption>\n")
        + "<thead>"
        + row("th", table.headings(), classes)
        + "</thead>\n<tbody>\n"
        + table.rows().stream()
            .map(cells -> row("td", cells, classes))
            .collect(Collectors.joining("\n"))
        + "\n</tbody></table></div>";
  }

  private String row(String tag, List<Cell> cells, List<String> classes) {
    return IntStream.range(0, cells.size())
        .mapToObj(i -> "<" + tag + classes.get(i) + ">" + inline(cells.get(i)) + "</" + tag + ">")
        .collect(Collectors.joining("", "<tr>", "</tr>"));
  }

  @Override
  String span(Span span) {
    String text = escape(span.text());
    return switch (span.kind()) {
      case TEXT -> text;
      case MATH -> HtmlMath.of(span.latex()).orElse(text);
      case CODE -> "<code>" + text + "</code>";
      case NUMBER -> number(text);
      case SYMBOL ->
          ParameterSymbols.parse(span.text()).map(symbol -> symbol(symbol, text)).orElse(text);
    };
  }

  private static String number(String text) {
    return text.equals("-")
        ? "–"
        : text.replace("Infinity", "∞")
            .replaceFirst("(?<=\\d)[eE]\\+?(-?\\d+)$", "×10<sup>$1</sup>")
            .replace('-', '−');
  }

  private static String symbol(ParameterSymbols.Symbol symbol, String name) {
    String subscript = escape(symbol.subscript());
    return "<var title=\"%s\">%s</var>".formatted(name, symbol.letter())
        + (subscript.isEmpty() ? "" : "<sub>" + subscript + "</sub>");
  }

  private static String escape(String text) {
    return HtmlEscapers.htmlEscaper().escape(text);
  }
}
