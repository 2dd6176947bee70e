package org.gfamily.internal.report.input.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gfamily.internal.report.input.cell.CellText;
import org.gfamily.internal.report.input.cell.DecimalMark;
import org.gfamily.internal.report.input.cell.RangeText;

/** A frequency table that has its classes in one row and its counts in the next, as two columns. */
public record ClassesInRows(CellGrid original, List<Row> rows) implements CellGrid {
  /** Titles included. */
  private static final int MOST_ROWS = 5;

  /** Returns the grid turned if it is such a table, and else as it is. */
  public static CellGrid turning(CellGrid grid) {
    List<Row> head = new ArrayList<>();
    grid.visit(row -> head.add(row) && head.size() <= MOST_ROWS);
    if (head.size() < 2 || head.size() > MOST_ROWS || grid.isPrintedByR()) {
      return grid;
    }
    Row last = head.get(head.size() - 1);
    List<String> classes = values(head.get(head.size() - 2));
    List<String> counts = values(last);
    boolean table =
        classes.size() > 2
            && classes.size() == counts.size()
            && counts.stream().allMatch(CellText.DIGIT::matchesAllOf)
            && classes.stream().noneMatch(DecimalMark.POINT::writesPlain)
            && RangeText.areClasses(classes, DecimalMark.POINT);
    return !table
        ? grid
        : new ClassesInRows(
            grid,
            IntStream.range(0, classes.size())
                .mapToObj(i -> new Row(last.line(), List.of(classes.get(i), counts.get(i))))
                .toList());
  }

  private static List<String> values(Row row) {
    return row.cells().stream().dropWhile(cell -> !RangeText.isValue(cell)).toList();
  }

  @Override
  public DataSource source() {
    return original.source();
  }

  @Override
  public Separator separator() {
    return original.separator();
  }

  @Override
  public boolean isWrittenAsList() {
    return false;
  }

  @Override
  public List<String> remarks() {
    return List.of("took the row of classes and the row of counts for two columns");
  }

  @Override
  public void visit(Predicate<Row> visitor) {
    for (Row row : rows) {
      if (!visitor.test(row)) {
        return;
      }
    }
  }
}
