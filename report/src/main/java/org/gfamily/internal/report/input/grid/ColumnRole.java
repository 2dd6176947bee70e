package org.gfamily.internal.report.input.grid;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a column of a table can stand for, and the headers that name it outright. */
public enum ColumnRole {
  VALUE("--column", "time|times"),
  /** Where a duration begins. */
  FROM("--from", ""),
  TO("--to", ""),
  /** Where the observation of a unit ended, if it has no value or end of its own. */
  AS_OF("--as-of", ""),
  STATUS("--status", "status|event|delta|failed|dead|death|died|cens|censor|censored|censoring"),
  LEFT("--left", "left|lower"),
  RIGHT("--right", "right|upper"),
  COUNT("--count", "count|counts|freq|frequency"),
  /** How many more units were censored at the row's time. */
  REMOVED("--removed", ""),
  ENTRY("--entry", "entry|entry time|truncation");

  public static final List<ColumnRole> ALL = List.of(values());
  private static final Pattern UNIT = Pattern.compile("\\s*[(\\[].*");

  private final String flag;
  private final ImmutableSet<String> headers;

  ColumnRole(String flag, String headers) {
    this.flag = flag;
    this.headers = ImmutableSet.copyOf(Splitter.on('|').omitEmptyStrings().split(headers));
  }

  /** Returns a header without its letter case, its unit in brackets and its word separators. */
  public static String plain(String header) {
    return UNIT.matcher(header.toLowerCase(Locale.ROOT))
        .replaceFirst("")
        .replace('_', ' ')
        .replace('.', ' ')
        .strip();
  }

  /** Returns how many roles these cells name. */
  static long namedBy(List<String> cells) {
    return ALL.stream().filter(role -> cells.stream().anyMatch(role::isNamedBy)).count();
  }

  public String flag() {
    return flag;
  }

  public boolean isNamedBy(String header) {
    return headers.contains(plain(header));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
