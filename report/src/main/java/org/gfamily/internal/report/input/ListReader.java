package org.gfamily.internal.report.input;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.gfamily.data.Observation;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.report.input.cell.Advice;
import org.gfamily.internal.report.input.cell.CellText;
import org.gfamily.internal.report.input.column.ColumnHeader;
import org.gfamily.internal.report.input.column.ColumnUse;
import org.gfamily.internal.report.input.column.HeaderCue;
import org.gfamily.internal.report.input.grid.CellGrid;
import org.gfamily.internal.report.input.grid.ColumnRole;
import org.gfamily.internal.report.input.grid.DataLayout;
import org.gfamily.internal.report.input.grid.NumberNotation;
import org.gfamily.internal.report.input.grid.ReadingChoices;
import org.gfamily.internal.report.input.grid.Row;
import org.gfamily.internal.report.input.grid.Separator;
import org.jspecify.annotations.Nullable;

/** Reads every number of a grid as one sample. */
final class ListReader {

  /** Text copied from a PDF often has a space beside a decimal point. */
  private static final Pattern BROKEN = Pattern.compile("[-+]?\\d+(\\. +| +\\. *)\\d+\\+?");

  private static final Pattern SPACED_DIGITS = Pattern.compile("\\d \\d");

  private final CellGrid grid;
  private final DataLayout layout;
  private final ObservationCollector collector;
  private final boolean spacesGroup;
  private final NumberNotation notation;
  private final ValueNotation values;

  ListReader(
      CellGrid grid, DataLayout layout, ReadingChoices choices, ObservationCollector collector) {
    this.grid = grid;
    this.layout = layout;
    this.collector = collector;
    spacesGroup = choices.separator() != null;
    List<Row> words =
        layout.body().stream()
            .map(row -> new Row(row.line(), CellText.split(row.cells())))
            .toList();
    notation = NumberNotation.of(grid, words, choices.decimal());
    values = new ValueNotation(grid, words, notation, choices);
  }

  DataSet read() {
    Row header = layout.header();
    if (header != null
        && DataLayout.counts(layout.body(), 0)
        && ColumnHeader.of(header.text()).cues().equals(Set.of(HeaderCue.ID))) {
      throw grid.source()
          .error(
              header.line(),
              new Advice(CellText.quoted(header.text()) + " only numbers the rows")
                  .give("--column 1", "these are the values")
                  .toString());
    }
    collector.readRows(this::read);
    collector.noteNotation(notation, values);
    return collector.finish(
        header == null ? List.of() : List.of(new ColumnUse(header.text(), ColumnRole.VALUE)));
  }

  private void read(Row row) {
    if (grid.separator() == Separator.COMMA) {
      row.cells().forEach(ListReader::requireUnbroken);
    }
    List<String> words = CellText.split(row.cells());
    boolean begun = false;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      begun |= !word.isEmpty();
      if (i + 1 < words.size() && words.get(i + 1).equals("+")) {
        word += words.get(++i);
      }
      if (word.equals("and")) {
        continue;
      }
      Observation observation = CellText.isMissing(word) ? null : observation(word);
      if (observation != null) {
        collector.add(observation, 1);
      } else if (begun) {
        collector.skipMissing();
      }
    }
  }

  private static void requireUnbroken(String cell) {
    if (cell.indexOf(' ') >= 0 && BROKEN.matcher(cell).matches()) {
      throw new InvalidInputException(
          CellText.quoted(cell)
              + " is ambiguous; remove the space if it is one number, or give --separator space if it is two");
    }
  }

  private @Nullable Observation observation(String word) {
    if (!spacesGroup
        && grid.separator() == Separator.COMMA
        && word.indexOf(' ') >= 0
        && SPACED_DIGITS.matcher(word).find()) {
      throw new InvalidInputException(
          CellText.quoted(word)
              + " is ambiguous; give --separator comma if it is one number, or --separator space if it is more");
    }
    return values.observation(word);
  }
}
