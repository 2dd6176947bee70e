package org.gfamily.internal.cli.input;

import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** What separates the cells of a line. */
enum Separator {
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

  /** Takes the name in any letter case, or the character itself. */
  static final class Converter implements ITypeConverter<Separator> {
    @Override
    public Separator convert(String text) {
      for (Separator separator : values()) {
        if (text.toUpperCase(Locale.ROOT).equals(separator.name())
            || text.replace("\\t", "\t").equals(String.valueOf(separator.character))) {
          return separator;
        }
      }
      throw new TypeConversionException("expected comma, semicolon, tab, bar, space or line");
    }
  }
}
