package org.gfamily.internal.report.document;

import java.util.List;
import java.util.function.Supplier;
import org.gfamily.internal.report.figure.FigurePanel;

/** A part of a document. */
sealed interface DocumentPart {
  /** Returns the part in the renderer's language, or an empty string if it has no place there. */
  String render(Renderer renderer);

  record Heading(String text) implements DocumentPart {
    @Override
    public String render(Renderer renderer) {
      return renderer.heading(text);
    }
  }

  record Paragraph(Cell text) implements DocumentPart {
    @Override
    public String render(Renderer renderer) {
      return renderer.paragraph(text);
    }
  }

  record Note(String text) implements DocumentPart {
    @Override
    public String render(Renderer renderer) {
      return renderer.note(text);
    }
  }

  record Formula(String text, String latex) implements DocumentPart {
    @Override
    public String render(Renderer renderer) {
      return renderer.formula(text, latex);
    }
  }

  record Code(String text) implements DocumentPart {
    @Override
    public String render(Renderer renderer) {
      return renderer.code(text);
    }
  }

  record Tabular(Table table, boolean shown) implements DocumentPart {
    @Override
    public String render(Renderer renderer) {
      return shown && !table.rows().isEmpty() ? renderer.table(table) : "";
    }
  }

  record Figures(List<FigurePanel> figures) implements DocumentPart {
    @Override
    public String render(Renderer renderer) {
      return renderer.figures(figures);
    }
  }

  record ReportOnly(Supplier<List<DocumentPart>> blocks) implements DocumentPart {
    @Override
    public String render(Renderer renderer) {
      return renderer.reportOnly(blocks);
    }
  }
}
