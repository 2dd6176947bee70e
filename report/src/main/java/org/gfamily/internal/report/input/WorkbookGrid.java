package org.gfamily.internal.report.input;

import com.google.common.io.ByteStreams;
import com.google.common.primitives.Ints;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.file.TextDecoder;
import org.jspecify.annotations.Nullable;

/** The cells of one sheet of an xlsx workbook, which is held in memory and needs no closing. */
record WorkbookGrid(DataSource source, Sheet sheet, ReadingChoices choices) implements CellGrid {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern DATE_FIELD = Pattern.compile("[ymdhsYMDHS]");

  static boolean isWorkbook(byte[] bytes) {
    return TextDecoder.startsWith(bytes, new byte[] {'P', 'K', 3, 4});
  }

  static WorkbookGrid of(DataSource source, byte[] bytes, ReadingChoices choices) {
    List<Sheet> sheets = guarded(source, () -> sheetsOf(source, bytes));
    List<WorkbookGrid> grids = new ArrayList<>();
    for (Sheet sheet : sheets) {
      String suffix = sheets.size() > 1 ? ", sheet " + CellText.quoted(sheet.getName()) : "";
      grids.add(new WorkbookGrid(source.asWorkbook(suffix), sheet, choices));
    }
    if (choices.sheet() != null) {
      return named(source, grids, choices.sheet());
    }
    List<WorkbookGrid> withData = grids.stream().filter(WorkbookGrid::showsNumbers).toList();
    if (withData.isEmpty()) {
      throw source.error("no sheet holds numbers");
    }
    if (withData.size() > 1) {
      throw source.error(
          "the sheets " + names(withData) + " all hold numbers; pick one with --sheet");
    }
    return withData.get(0);
  }

  private static List<Sheet> sheetsOf(DataSource source, byte[] bytes) throws IOException {
    try (ZipFile archive = ZipFile.builder().setByteArray(bytes).get()) {
      requireModestWhenUnpacked(source, archive);
      // Styles tell dates from numbers, but the library fails where it is asked for absent ones.
      ReadingOptions reading = new ReadingOptions(archive.getEntry("xl/styles.xml") != null, true);
      return new ReadableWorkbook(new ByteArrayInputStream(bytes), reading).getSheets().toList();
    }
  }

  /** Unpacks every part and counts, as the sizes that an archive declares may be false. */
  private static void requireModestWhenUnpacked(DataSource source, ZipFile archive)
      throws IOException {
    long left = (long) DataLimits.UNPACKED_MEGABYTES << 20;
    for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
      try (InputStream part = archive.getInputStream(entry)) {
        left -=
            entry.getSize() > left
                ? entry.getSize()
                : ByteStreams.exhaust(ByteStreams.limit(part, left + 1));
      }
      if (left < 0) {
        throw source.error(
            "the workbook unpacks to more than the limit of "
                + DataLimits.UNPACKED_MEGABYTES
                + " MB; save the data as CSV");
      }
    }
  }

  private static WorkbookGrid named(DataSource source, List<WorkbookGrid> grids, String name) {
    for (WorkbookGrid grid : grids) {
      if (grid.sheet.getName().equalsIgnoreCase(name)) {
        return grid;
      }
    }
    Integer number = Ints.tryParse(name);
    if (number == null || number < 1 || number > grids.size()) {
      throw source.error("no sheet " + CellText.quoted(name) + "; the sheets are " + names(grids));
    }
    return grids.get(number - 1);
  }

  private static String names(List<WorkbookGrid> grids) {
    return grids.stream()
        .map(grid -> CellText.quoted(grid.sheet.getName()))
        .collect(Collectors.joining(", "));
  }

  private boolean showsNumbers() {
    return sheet.getVisibility() == SheetVisibility.VISIBLE
        && head().stream().flatMap(row -> row.cells().stream()).anyMatch(CellText::isNumber);
  }

  @Override
  public Separator separator() {
    return Separator.TAB;
  }

  @Override
  public boolean isWrittenAsList() {
    return false;
  }

  @Override
  public void visit(Predicate<Row> visitor) {
    Iterator<Row> rows =
        guarded(
            source, () -> sheet.openStream().map(row -> rowOf(row.getRowNum(), row)).iterator());
    while (guarded(source, rows::hasNext)) {
      Row row = rows.next();
      boolean wanted =
          row.line() > choices.skip() && row.width() > 0 && !row.cell(0).startsWith("# ");
      if (wanted && !visitor.test(row)) {
        return;
      }
    }
  }

  private Row rowOf(int number, Iterable<Cell> cells) {
    List<String> texts = new ArrayList<>();
    for (Cell cell : cells) {
      texts.add(textOf(cell));
      if (texts.size() > DataLimits.COLUMNS) {
        throw source.error(number, "more than the limit of " + DataLimits.COLUMNS + " columns");
      }
    }
    return Row.trimmed(number, texts);
  }

  private String textOf(@Nullable Cell cell) {
    if (cell == null || cell.getType() == CellType.EMPTY) {
      return "";
    }
    if (cell.getType() == CellType.ERROR) {
      return cell.getRawValue() == null ? "#VALUE!" : cell.getRawValue();
    }
    if (cell.getType() == CellType.FORMULA && cell.getText().isEmpty()) {
      return cell.getRawValue() == null ? "=" + cell.getFormula() : "";
    }
    if (!(cell.getValue() instanceof Number)) {
      return CellText.plain(cell.getText());
    }
    if (isDate(cell)) {
      return "date/time";
    }
    // A stored number has no notation: write it in the one that text cells are read with.
    return choices.decimal() == DecimalMark.COMMA
        ? cell.getText().replace('.', ',')
        : cell.getText();
  }

  private static boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    return format != null && DATE_FIELD.matcher(LITERALS.matcher(format).replaceAll("")).find();
  }

  private interface Step<T> {
    T run() throws IOException;
  }

  /** The library reports a damaged file by whichever exception its parsers happen to throw. */
  private static <T> T guarded(DataSource source, Step<T> step) {
    try {
      return step.run();
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw source.error(
          "a damaged workbook, or an archive that is not xlsx; save the data as xlsx or CSV");
    }
  }
}
