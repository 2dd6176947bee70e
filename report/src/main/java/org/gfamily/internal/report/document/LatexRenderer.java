package org.gfamily.internal.report.document;

import java.util.stream.Collectors;

/** A LaTeX fragment to paste or {@code \input}; it needs only the package booktabs. */
final class LatexRenderer extends Renderer {
  @Override
  String render(Document document) {
    return "% Needs \\usepackage{booktabs}\n" + super.render(document);
  }

  @Override
  String heading(String text) {
    return "\\subsection*{" + inline(text) + "}";
  }

  @Override
  String paragraph(Cell text) {
    return "{\\sloppy\\noindent " + inline(text) + "\\par}\\smallskip";
  }

  @Override
  String formula(String text, String latex) {
    return "\\[ " + latex + " \\]";
  }

  /** Not verbatim, which a user's text could end, and which does not break long lines. */
  @Override
  String code(String text) {
    return lines(text).stream()
        .map(line -> "\\mbox{}" + breakable(line).replace("  ", "~~"))
        .collect(
            Collectors.joining(
                "\\\\\n", "\\begin{flushleft}\\small\\ttfamily\n", "\n\\end{flushleft}"));
  }

  @Override
  String table(Table table) {
    return new LatexTable(table, this).render();
  }

  @Override
  String span(Span span) {
    return switch (span.kind()) {
      case TEXT -> LatexText.escape(span.text());
      case CODE -> "\\texttt{" + breakable(span.text()) + "}";
      case NUMBER -> number(span.text());
      case SYMBOL ->
          ParameterSymbols.parse(span.text())
              .map(LatexRenderer::symbol)
              .orElseGet(() -> inline(span.text()));
      case MATH -> "$" + span.latex() + "$";
    };
  }

  private static String breakable(String code) {
    return LatexText.escape(code).replace("{*}", "{*}\\allowbreak{}");
  }

  private static String number(String text) {
    if (text.equals("-")) {
      return "--";
    }
    return "$"
        + LatexText.escape(text)
            .replace("Infinity", "\\infty")
            .replaceFirst("(?<=\\d)[eE]\\+?(-?\\d+)$", " \\\\times 10^{$1}")
        + "$";
  }

  private static String symbol(ParameterSymbols.Symbol symbol) {
    String letter = symbol.letter();
    String math =
        ParameterSymbols.greekName(letter.charAt(0))
            .map(name -> "\\" + name)
            .orElse(letter.charAt(0) < 128 ? letter : "\\textit{" + LatexText.escape(letter) + "}");
    return symbol.subscript().isEmpty()
        ? "$" + math + "$"
        : "$" + math + "$\\textsubscript{" + LatexText.escape(symbol.subscript()) + "}";
  }
}
