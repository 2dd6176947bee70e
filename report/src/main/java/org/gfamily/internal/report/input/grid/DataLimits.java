package org.gfamily.internal.report.input.grid;

/** The sizes past which a data file is refused. */
public final class DataLimits {
  static final int MEGABYTES = 100;
  static final int BYTES = MEGABYTES << 20;

  /** Of all the parts of a workbook together. */
  public static final int UNPACKED_MEGABYTES = 250;

  public static final int OBSERVATIONS = 5_000_000;

  public static final String TOO_MANY = "more than the limit of " + OBSERVATIONS + " observations";

  /** Of a table or a sheet; a list may have all its values on one line. */
  public static final int COLUMNS = 2_000;

  private DataLimits() {}
}
