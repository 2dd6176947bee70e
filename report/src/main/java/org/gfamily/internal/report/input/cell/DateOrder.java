package org.gfamily.internal.report.input.cell;

import java.util.Locale;

/** The order of day, month and year in a date that is written in numbers. */
public enum DateOrder {
  DMY("day"),
  MDY("month"),
  YMD("year");

  private final String first;

  DateOrder(String first) {
    this.first = first;
  }

  /** Returns the field that comes first. */
  public String first() {
    return first;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
