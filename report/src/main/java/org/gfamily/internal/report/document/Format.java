package org.gfamily.internal.report.document;

import java.io.PrintWriter;
import java.util.Locale;

/** The forms in which a document is printed. */
public enum Format {
  TEXT,
  JSON,
  CSV,
  MARKDOWN,
  LATEX;

  /** Prints the document. */
  public void write(Document document, PrintWriter out) {
    switch (this) {
      case TEXT -> out.print(new TextRenderer().render(document));
      case JSON -> document.json().write(out);
      case CSV -> document.tables().stream().findFirst().ifPresent(main -> Csv.write(main, out));
      case MARKDOWN -> out.print(new MarkdownRenderer().render(document));
      case LATEX -> out.print(new LatexRenderer().render(document));
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
