package org.gfamily.internal.report.input;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfamily.data.Observation;

/** A table of eight units, from a line of columns.txt, and the samples that such tables hold. */
record KnownTable(List<List<String>> columns) {
  private static final int[] TIMES = {120, 340, 400, 560, 810, 900, 1250, 1500};
  private static final boolean[] FAILED = {true, true, false, true, true, false, true, false};
  private static final int[] COUNTS = {1, 2, 5, 1, 3, 4, 1, 20};
  private static final int[] ENTRIES = {0, 100, 50, 300, 0, 600, 700, 200};

  static KnownTable of(String description) {
    List<List<String>> columns = new ArrayList<>();
    for (String column : Splitter.on(" | ").split(description)) {
      List<String> parts = Splitter.on(':').limit(2).splitToList(column);
      columns.add(column(parts.get(0), unit -> cell(parts.get(1), unit)));
    }
    return new KnownTable(columns);
  }

  static List<String> column(String header, IntFunction<Object> cell) {
    return Stream.concat(
            Stream.of(header), IntStream.range(0, TIMES.length).mapToObj(cell).map(String::valueOf))
        .toList();
  }

  private static Object cell(String values, int unit) {
    LocalDate start = LocalDate.of(2019, 1, 7).plusDays(37L * unit);
    List<String> words = Splitter.on(' ').limit(2).splitToList(values + " ");
    String pattern = words.get(1).isEmpty() ? "yyyy-MM-dd" : words.get(1).strip();
    return switch (words.get(0)) {
      case "T" -> TIMES[unit];
      case "K" -> COUNTS[unit];
      case "E" -> ENTRIES[unit];
      case "ROWS" -> unit + 1;
      case "SERIAL" -> 48_000 + 7919 * unit % 997;
      case "AGE" -> 40 + 17 * unit % 31;
      case "START" -> start.format(DateTimeFormatter.ofPattern(pattern, Locale.US));
      case "END" ->
          start.plusDays(TIMES[unit]).format(DateTimeFormatter.ofPattern(pattern, Locale.US));
      case "DEATH" -> FAILED[unit] ? start.plusDays(TIMES[unit]) : "";
      default ->
          values.contains(";")
              ? Splitter.on(';').splitToList(values).get(unit)
              : Splitter.on('/').splitToList(values).get(FAILED[unit] ? 0 : 1);
    };
  }

  /** Returns the sample that is complete, censored, and also counted or truncated. */
  static List<Observation> sample(String kind) {
    List<Observation> rows = new ArrayList<>();
    for (int unit = 0; unit < TIMES.length; unit++) {
      Observation row =
          FAILED[unit] || kind.equals("complete")
              ? Observation.exact(TIMES[unit])
              : Observation.rightCensored(TIMES[unit]);
      rows.add(
          kind.equals("counted")
              ? row.withCount(COUNTS[unit])
              : kind.equals("truncated") ? row.withEntry(ENTRIES[unit]) : row);
    }
    return rows;
  }

  boolean hasHeader() {
    return columns.stream().anyMatch(column -> !column.get(0).isEmpty());
  }

  String text(String separator) {
    return IntStream.rangeClosed(hasHeader() ? 0 : 1, TIMES.length)
        .mapToObj(
            row -> String.join(separator, Lists.transform(columns, column -> column.get(row))))
        .collect(Collectors.joining("\n"));
  }
}
