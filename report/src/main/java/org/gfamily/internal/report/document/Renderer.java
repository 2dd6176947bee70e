package org.gfamily.internal.report.document;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gfamily.internal.report.figure.FigurePanel;

/** Writes the parts of a document in one language, each without a final line break. */
abstract class Renderer {
  abstract String heading(String text);

  abstract String code(String text);

  abstract String table(Table table);

  /** Returns a span, escaped. */
  abstract String span(Span span);

  String paragraph(Cell text) {
    return inline(text);
  }

  String note(String text) {
    return paragraph(Cell.text(text));
  }

  String formula(String text, String latex) {
    return code(text);
  }

  String figures(List<FigurePanel> figures) {
    return "";
  }

  String reportOnly(Supplier<List<DocumentPart>> blocks) {
    return "";
  }

  String render(Document document) {
    return join(document.blocks()) + "\n";
  }

  final String join(List<DocumentPart> blocks) {
    return blocks.stream()
        .map(block -> block.render(this))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  final String inline(Cell cell) {
    return cell.spans().stream()
        .map(part -> span(new Span(part.kind(), PlainText.oneLine(part.text()), part.latex())))
        .collect(Collectors.joining());
  }

  final String inline(String text) {
    return inline(Cell.text(text));
  }

  /** Returns the lines of code, free of control characters. */
  static List<String> lines(String code) {
    return code.lines().map(PlainText::oneLine).toList();
  }
}
