package org.gfamily.internal.report.input;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.gfamily.data.Observation;
import org.gfamily.error.InvalidInputException;

/** Reads every number of a grid as one sample. */
final class ListReader {
  private static final CharMatcher GAP = CharMatcher.anyOf(" \t;");
  private static final Splitter WORDS =
      Splitter.on(GAP).trimResults(CharMatcher.is(',')).omitEmptyStrings();

  /** Text copied from a PDF often has a space beside a decimal point. */
  private static final Pattern BROKEN = Pattern.compile("[-+]?\\d+(\\. +| +\\. *)\\d+\\+?");

  private final CellGrid grid;
  private final DataLayout layout;
  private final ObservationCollector collector;
  private final boolean spacesGroup;
  private final NumberNotation notation;

  ListReader(
      CellGrid grid, DataLayout layout, ReadingChoices choices, ObservationCollector collector) {
    this.grid = grid;
    this.layout = layout;
    this.collector = collector;
    spacesGroup = choices.separator() != null;
    List<Row> words =
        layout.body().stream().map(row -> new Row(row.line(), columns(row.cells()))).toList();
    notation = NumberNotation.of(grid, words, choices.decimal());
  }

  /** Splits cells further, as pasted lists mix their separators; "1 234" stays in one piece. */
  static List<String> columns(List<String> cells) {
    List<String> words = new ArrayList<>(cells.size());
    for (String cell : cells) {
      if (!cell.endsWith(",") && (GAP.matchesNoneOf(cell) || CellText.isNumber(cell))) {
        words.add(cell);
      } else {
        WORDS.split(cell).forEach(words::add);
      }
    }
    return words;
  }

  DataSet read() {
    grid.visit(
        row -> {
          if (row.line() >= layout.firstLine()) {
            collector.at(row.line(), () -> read(row));
          }
          return true;
        });
    collector.noteNotation(notation);
    Row header = layout.header();
    return collector.finish(header == null ? List.of() : List.of(header.text()));
  }

  private void read(Row row) {
    if (grid.separator() == Separator.COMMA) {
      row.cells().forEach(ListReader::requireUnbroken);
    }
    List<String> words = columns(row.cells());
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
      if (!CellText.isMissing(word)) {
        collector.add(observation(word));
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

  private Observation observation(String word) {
    if (!spacesGroup
        && grid.separator() == Separator.COMMA
        && CellText.withoutCensoring(word).contains(" ")) {
      throw new InvalidInputException(
          CellText.quoted(word)
              + " is ambiguous; give --separator comma if it is one number, or --separator space if it is more");
    }
    return notation.observation(word);
  }
}
