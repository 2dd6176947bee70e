package org.gfamily.internal.report.input;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gfamily.data.Observation;

/** A growing list that keeps only numbers, as millions of objects make garbage collection slow. */
final class ObservationList extends AbstractList<Observation> {
  private static final int ROWS_PER_PAGE = 4096;
  private static final int FIELDS = 4;

  private final List<double[]> pages = new ArrayList<>();
  private int size;

  /** Takes a count of up to 2^53, which a double holds exactly. */
  @Override
  public boolean add(Observation row) {
    if (size % ROWS_PER_PAGE == 0) {
      pages.add(new double[FIELDS * ROWS_PER_PAGE]);
    }
    double[] page = pages.get(size / ROWS_PER_PAGE);
    int at = FIELDS * (size++ % ROWS_PER_PAGE);
    page[at] = row.left();
    page[at + 1] = row.right();
    page[at + 2] = (double) row.count();
    page[at + 3] = row.entry();
    return true;
  }

  @Override
  public Observation get(int index) {
    double[] page = pages.get(Objects.checkIndex(index, size) / ROWS_PER_PAGE);
    int at = FIELDS * (index % ROWS_PER_PAGE);
    return new Observation(page[at], page[at + 1], (long) page[at + 2], page[at + 3]);
  }

  @Override
  public int size() {
    return size;
  }
}
