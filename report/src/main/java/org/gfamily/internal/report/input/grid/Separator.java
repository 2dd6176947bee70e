package org.gfamily.internal.report.input.grid;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What separates the cells of a line. */
public enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  /** Any run of spaces and tabs. */
  SPACE(' '),
  /** Nothing: each line is one cell. */
  LINE('\u001f');

  private final char character;

  Separator(char character) {
    this.character = character;
  }

  char character() {
    return character;
  }

  /** Finds a separator by its name in any letter case, or by the character itself. */
  public static Optional<Separator> named(String text) {
    return Arrays.stream(values())
        .filter(
            separator ->
                text.toUpperCase(Locale.ROOT).equals(separator.name())
                    || text.replace("\\t", "\t").equals(String.valueOf(separator.character)))
        .findFirst();
  }
}
