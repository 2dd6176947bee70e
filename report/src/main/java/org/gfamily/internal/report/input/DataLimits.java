package org.gfamily.internal.report.input;

/** The sizes past which a data file is refused. */
final class DataLimits {
  static final int MEGABYTES = 100;
  static final int BYTES = MEGABYTES << 20;

  /** Of all the parts of a workbook together. */
  static final int UNPACKED_MEGABYTES = 250;

  static final int OBSERVATIONS = 5_000_000;

  /** Of a table or a sheet; a list may have all its values on one line. */
  static final int COLUMNS = 2_000;

  private DataLimits() {}
}
