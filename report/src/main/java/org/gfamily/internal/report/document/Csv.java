package org.gfamily.internal.report.document;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.gfamily.internal.report.document.Cell.Field;

/** Writes one table as CSV: a header of keys, then one record a row, with numbers in full. */
final class Csv {
  private static final Pattern SPREADSHEET_FORMULA = Pattern.compile("\\s*[-+=@]");

  /** A column of the file: one field of the cells in a column of the table. */
  private record Slot(int column, String suffix) {}

  private Csv() {}

  static void write(Table table, PrintWriter out) {
    List<Slot> slots = slots(table);
    CsvWriter writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    writer.writeRecord(
        slots.stream()
            .map(slot -> inert(table.columns().get(slot.column()).key() + slot.suffix()))
            .toList());
    for (List<Cell> row : table.rows()) {
      writer.writeRecord(slots.stream().map(slot -> value(row, slot)).toList());
    }
    try {
      writer.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Slot> slots(Table table) {
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < table.columns().size(); i++) {
      int column = i;
      List<Slot> used =
          table.rows().stream()
              .flatMap(row -> row.get(column).fields().stream())
              .map(field -> new Slot(column, field.suffix()))
              .distinct()
              .toList();
      slots.addAll(used.isEmpty() ? List.of(new Slot(column, "")) : used);
    }
    return slots;
  }

  private static String value(List<Cell> row, Slot slot) {
    for (Field field : row.get(slot.column()).fields()) {
      if (field.suffix().equals(slot.suffix())) {
        return field.numeric() ? field.value() : inert(field.value());
      }
    }
    return "";
  }

  /** A leading apostrophe keeps a spreadsheet from running text as a formula. */
  private static String inert(String text) {
    String line = PlainText.oneLine(text);
    return SPREADSHEET_FORMULA.matcher(line).lookingAt() ? "'" + line : line;
  }
}
