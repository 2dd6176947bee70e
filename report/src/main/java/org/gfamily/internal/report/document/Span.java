package org.gfamily.internal.report.document;

/**
 * A run of text of one kind.
 *
 * @param kind how it is set
 * @param text its plain form
 * @param latex for {@link Kind#MATH}, its form in math mode
 */
record Span(Kind kind, String text, String latex) {
  enum Kind {
    TEXT,
    CODE,
    NUMBER,
    SYMBOL,
    MATH
  }

  Span(Kind kind, String text) {
    this(kind, text, "");
  }
}
