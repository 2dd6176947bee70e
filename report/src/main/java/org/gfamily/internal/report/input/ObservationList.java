package org.gfamily.internal.report.input;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gfamily.data.Observation;
import org.jspecify.annotations.Nullable;

/**
 * A growing list that keeps only numbers, as millions of objects make garbage collection slow. Its
 * frequencies are counts if all are whole, and otherwise weights.
 */
final class ObservationList extends AbstractList<Observation> {
  private static final int ROWS_PER_PAGE = 4096;

  /** Has room for more than the left ends only once a row is not a plain value. */
  private static final class Page {
    final double[] left = new double[ROWS_PER_PAGE];
    double @Nullable [] rest;
  }

  private final List<Page> pages = new ArrayList<>();
  private int size;
  private boolean weighted;

  /** Takes a frequency of up to 2^53, which a double holds exactly. */
  void add(Observation row, double frequency) {
    int at = size++ % ROWS_PER_PAGE;
    if (at == 0) {
      pages.add(new Page());
    }
    Page page = pages.get(pages.size() - 1);
    page.left[at] = row.left();
    if (row.left() != row.right() || frequency != 1 || row.isTruncated()) {
      if (page.rest == null) {
        page.rest = new double[3 * ROWS_PER_PAGE];
      }
      page.rest[3 * at] = frequency;
      page.rest[3 * at + 1] = row.right();
      page.rest[3 * at + 2] = row.entry();
      weighted |= frequency != Math.rint(frequency);
    }
  }

  @Override
  public Observation get(int index) {
    Page page = pages.get(Objects.checkIndex(index, size) / ROWS_PER_PAGE);
    int at = index % ROWS_PER_PAGE;
    double[] rest = page.rest;
    if (rest == null || rest[3 * at] == 0) {
      return Observation.exact(page.left[at]);
    }
    double frequency = rest[3 * at];
    return new Observation(
        page.left[at],
        rest[3 * at + 1],
        weighted ? 1 : (long) frequency,
        rest[3 * at + 2],
        weighted ? frequency : 1);
  }

  @Override
  public int size() {
    return size;
  }
}
