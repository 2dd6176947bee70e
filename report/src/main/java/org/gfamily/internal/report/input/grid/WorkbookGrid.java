package org.gfamily.internal.report.input.grid;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.report.input.cell.CellText;
import org.gfamily.internal.report.input.cell.DateText;
import org.gfamily.internal.report.input.cell.RangeText;

/** The cells of one sheet of an xlsx workbook. */
public final class WorkbookGrid implements CellGrid {
  private final DataSource source;
  private final Sheet sheet;
  private final int skip;
  private final WorkbookCells cells;
  private final SortedSet<Integer> hidden = new TreeSet<>();
  private final SortedSet<Integer> totals = new TreeSet<>();

  private WorkbookGrid(DataSource source, Sheet sheet, ReadingChoices choices) {
    this.source = source;
    this.sheet = sheet;
    skip = choices.skip();
    cells = new WorkbookCells(choices);
  }

  public static WorkbookGrid of(DataSource source, byte[] bytes, ReadingChoices choices) {
    List<Sheet> sheets = guarded(source, () -> WorkbookArchive.sheets(source, bytes));
    List<WorkbookGrid> grids = new ArrayList<>();
    for (Sheet sheet : sheets) {
      String suffix = sheets.size() > 1 ? ", sheet " + CellText.quoted(sheet.getName()) : "";
      grids.add(new WorkbookGrid(source.asWorkbook(suffix), sheet, choices));
    }
    if (choices.sheet() != null) {
      return named(source, grids, choices.sheet());
    }
    List<WorkbookGrid> withData =
        grids.stream().filter(grid -> grid.shows(CellText::isNumber)).toList();
    if (withData.isEmpty()) {
      withData =
          grids.stream()
              .filter(grid -> grid.shows(cell -> RangeText.isValue(cell) || DateText.isDate(cell)))
              .toList();
    }
    if (withData.isEmpty()) {
      throw source.error("no sheet holds numbers");
    }
    if (withData.size() > 1) {
      throw source.error(
          "the sheets " + names(withData) + " all hold numbers; pick one with --sheet");
    }
    return withData.get(0);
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

  private boolean shows(Predicate<String> data) {
    return sheet.getVisibility() == SheetVisibility.VISIBLE
        && head().stream().flatMap(row -> row.cells().stream()).anyMatch(data);
  }

  @Override
  public DataSource source() {
    return source;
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
    var rows = guarded(source, () -> sheet.openStream().iterator());
    int line = 0;
    while (guarded(source, rows::hasNext)) {
      var stored = rows.next();
      // The library counts from 0 where the file leaves the rows' numbers out.
      int number = Math.max(line + 1, stored.getRowNum());
      line = number;
      Row row =
          number > skip ? guarded(source, () -> rowOf(number, stored)) : new Row(number, List.of());
      if (row.width() > 0 && !row.cell(0).startsWith("# ")) {
        if (stored.isHidden()) {
          hidden.add(number);
        }
        if (!visitor.test(row)) {
          return;
        }
      }
    }
  }

  /** Leaves out totals, and with them a row that has no other number. */
  private Row rowOf(int number, Iterable<Cell> stored) {
    List<String> texts = new ArrayList<>();
    for (Cell cell : stored) {
      boolean total = WorkbookCells.isTotal(cell, number);
      if (total) {
        totals.add(number);
      }
      texts.add(total ? "" : cells.text(cell));
      if (texts.size() > DataLimits.COLUMNS) {
        throw source.error(number, "more than the limit of " + DataLimits.COLUMNS + " columns");
      }
    }
    boolean onlyTotals =
        totals.contains(number) && texts.stream().noneMatch(CellText.DIGIT::matchesAnyOf);
    return Row.trimmed(number, onlyTotals ? List.of() : texts, DataLimits.COLUMNS);
  }

  @Override
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>(cells.remarks());
    if (!totals.isEmpty()) {
      remarks.add("left out the totals that formulas compute in " + rows(totals));
    }
    if (!hidden.isEmpty()) {
      remarks.add("included the hidden " + rows(hidden));
    }
    return remarks;
  }

  private static String rows(SortedSet<Integer> numbers) {
    return (numbers.size() == 1 ? "row " : "rows ") + CellText.listed(List.copyOf(numbers));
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
