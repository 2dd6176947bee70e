package org.gfamily.internal.report.document;

import java.io.PrintWriter;
import java.io.StringWriter;

/** Prints documents to strings. */
final class Printed {
  private Printed() {}

  static String as(Format format, Document document) {
    StringWriter text = new StringWriter();
    format.write(document, new PrintWriter(text));
    return text.toString();
  }
}
