package org.gfamily.internal.report.input;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a column of a table can stand for, and the headers that announce it. */
public enum ColumnRole {
  VALUE("--column", "time|times"),
  STATUS("--status", "status|event|delta|failed|dead|death|died|cens|censor|censored|censoring"),
  LEFT("--left", "left|lower"),
  RIGHT("--right", "right|upper"),
  COUNT("--count", "count|counts|freq|frequency"),
  ENTRY("--entry", "entry|entry time|truncation");

  static final List<ColumnRole> ALL = List.of(values());
  private static final Pattern UNIT = Pattern.compile("\\s*[(\\[].*");

  private final String flag;
  private final String headers;

  ColumnRole(String flag, String headers) {
    this.flag = flag;
    this.headers = headers;
  }

  /** Returns a header without its letter case, its unit in brackets and its word separators. */
  static String plain(String header) {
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

  String flag() {
    return flag;
  }

  boolean isNamedBy(String header) {
    return Set.of(headers.split("\\|", -1)).contains(plain(header));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
