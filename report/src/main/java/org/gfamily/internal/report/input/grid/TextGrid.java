package org.gfamily.internal.report.input.grid;

import com.google.common.base.CharMatcher;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The cells of a text file. */
public record TextGrid(
    DataSource source,
    String text,
    Separator separator,
    boolean isWrittenAsList,
    boolean isPrintedByR,
    boolean mayGroupThousands)
    implements CellGrid {
  /** The first line by which a file tells Excel its separator. */
  private static final Pattern HINT = Pattern.compile("\"?sep=([,;\t|])\"?(?=\n)");

  private static final Pattern SPACED_BOUND = Pattern.compile("([<>≤≥]=?) ++(?=\\d)");
  private static final Pattern SPACED_CLASS =
      Pattern.compile("^ *+([\\d.,]++) ++(?:-|~|to) ++(?=\\d)", Pattern.MULTILINE);
  private static final int CLASSES_WITHIN = 1000;

  public static TextGrid of(DataSource source, String content, ReadingChoices choices) {
    PastedText pasted = PastedText.of(content, choices.skip());
    String text = pasted.text();
    Separator separator = choices.separator();
    Matcher hint = HINT.matcher(text);
    if (hint.lookingAt()) {
      separator = separator != null ? separator : Separator.named(hint.group(1)).orElseThrow();
      text = text.substring(hint.end());
    }
    SeparatorChoice choice = new SeparatorChoice(source, text);
    if (separator == null) {
      boolean program = pasted.bracketed() && choices.decimal() == null && !text.contains(";");
      separator = program ? Separator.COMMA : choice.choose(choices);
    }
    return new TextGrid(
        source,
        separator == Separator.SPACE ? withClassesJoined(text.replace('\t', ' ')) : text,
        separator,
        pasted.bracketed() || pasted.sentence() || pasted.indexed() || choice.linesEndInCommas(),
        pasted.indexed(),
        !pasted.bracketed() && !pasted.indexed());
  }

  /** Closes up "0 - 100" and "> 500". Unless it begins several lines, a dash is a missing value. */
  private static String withClassesJoined(String text) {
    String joined =
        CharMatcher.anyOf("<>≤≥").matchesAnyOf(text)
            ? SPACED_BOUND.matcher(text).replaceAll("$1")
            : text;
    Matcher classes = SPACED_CLASS.matcher(joined);
    boolean several =
        classes.region(0, Math.min(joined.length(), CLASSES_WITHIN)).find() && classes.find();
    return several ? classes.replaceAll("$1-") : joined;
  }

  @Override
  public void visit(Predicate<Row> visitor) {
    int line = 0;
    try {
      for (CsvRecord record : records()) {
        line = (int) record.getStartingLineNumber();
        List<String> fields = record.getFields();
        Row row = Row.trimmed(line, fields, fields.size());
        if (separator == Separator.SPACE && fields.size() > 1) {
          row = new Row(line, row.filled());
        }
        if (row.width() > 0 && !visitor.test(row)) {
          return;
        }
      }
    } catch (CsvParseException e) {
      throw source.error(
          line + 1,
          "a quotation mark from here on is not closed or stands inside a cell, or a line has more than "
              + DataLimits.OBSERVATIONS
              + " cells");
    }
  }

  private CsvReader<CsvRecord> records() {
    return CsvReader.builder()
        .fieldSeparator(separator.character())
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .trimWhitespacesAroundQuotes(separator != Separator.SPACE && text.contains("\""))
        .allowUnclosedQuote(false)
        .maxBufferSize(DataLimits.BYTES)
        .build(
            CsvRecordHandler.of(
                handler ->
                    handler
                        .maxRecordSize(DataLimits.BYTES)
                        .maxFieldSize(DataLimits.BYTES)
                        .maxFields(DataLimits.OBSERVATIONS + 1)),
            text);
  }
}
