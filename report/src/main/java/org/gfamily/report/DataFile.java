package org.gfamily.report;

import java.nio.file.Path;
import java.util.List;
import org.gfamily.data.Sample;
import org.gfamily.internal.report.input.DataSet;

/** A sample as a {@link DataReader} read it, with what was skipped or assumed. Immutable. */
public final class DataFile {
  /**
   * What a column was taken for.
   *
   * @param name its header, or its number from 1 if it has none
   * @param role as in JSON: value, from, to, as_of, status, left, right, count, removed, entry or
   *     unused; there may be more in future
   */
  public record Column(String name, String role) {}

  private final DataSet data;
  private final List<Path> files;

  DataFile(DataSet data, List<Path> files) {
    this.data = data;
    this.files = files;
  }

  /** Returns the observations, in the order of the file. */
  public Sample sample() {
    return data.sample();
  }

  /** Returns every column, in the order of the file; there are none in a bare list. */
  public List<Column> columns() {
    return data.uses().stream().map(use -> new Column(use.column(), use.code())).toList();
  }

  /**
   * Returns what was skipped or assumed, in phrases such as "did not use 'age'". Show them: they
   * may reveal a misreading. Their wording may change.
   */
  public List<String> remarks() {
    return data.notes();
  }

  /**
   * Returns a sentence with the source, its columns, the size, censoring and range of the sample,
   * and the remarks.
   */
  public String summary() {
    return data.summary();
  }

  DataSet dataSet() {
    return data;
  }

  /** Returns the file that was read, if any, which no report may replace. */
  List<Path> files() {
    return files;
  }

  @Override
  public String toString() {
    return summary();
  }
}
