package org.gfamily.internal.report.input.cell;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A doubt, and the flags that settle it: one set for each reading, the likeliest first. */
public final class Advice {
  private final String doubt;
  private final Map<String, String> readings = new LinkedHashMap<>();

  public Advice(String doubt) {
    this.doubt = doubt;
  }

  public Advice give(String flags, String condition) {
    readings.putIfAbsent(flags, flags + " if " + condition);
    return this;
  }

  @Override
  public String toString() {
    List<String> all = List.copyOf(readings.values());
    int last = all.size() - 1;
    return last < 0
        ? doubt
        : doubt
            + "; give "
            + String.join(", ", all.subList(0, last))
            + (last > 0 ? ", or " : "")
            + all.get(last);
  }
}
