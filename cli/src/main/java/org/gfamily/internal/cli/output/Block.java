package org.gfamily.internal.cli.output;

import java.util.List;
import java.util.function.Supplier;
import org.gfamily.internal.cli.figure.Figure;

/** A part of a document. */
sealed interface Block {
  /** Returns the part in the renderer's language, or an empty string if it has no place there. */
  String render(Renderer renderer);

  record Heading(String text) implements Block {
    @Override
    public String render(Renderer renderer) {
      return renderer.heading(text);
    }
  }

  record Paragraph(Cell text) implements Block {
    @Override
    public String render(Renderer renderer) {
      return renderer.paragraph(text);
    }
  }

  record Note(String text) implements Block {
    @Override
    public String render(Renderer renderer) {
      return renderer.note(text);
    }
  }

  record Formula(String text, String latex) implements Block {
    @Override
    public String render(Renderer renderer) {
      return renderer.formula(text, latex);
    }
  }

  record Code(String text) implements Block {
    @Override
    public String render(Renderer renderer) {
      return renderer.code(text);
    }
  }

  record Tabular(Table table, boolean shown) implements Block {
    @Override
    public String render(Renderer renderer) {
      return shown && !table.rows().isEmpty() ? renderer.table(table) : "";
    }
  }

  record Figures(List<Figure> figures) implements Block {
    @Override
    public String render(Renderer renderer) {
      return renderer.figures(figures);
    }
  }

  record ReportOnly(Supplier<List<Block>> blocks) implements Block {
    @Override
    public String render(Renderer renderer) {
      return renderer.reportOnly(blocks);
    }
  }
}
