package org.gfamily.internal.papers.check;

import java.util.Comparator;
import java.util.List;

/**
 * The recomputed numbers of one row of a table.
 *
 * @param source the table in which it is printed
 * @param subject what the row is about
 * @param checks its numbers, at least one
 * @param remarks sentences that a reader of the numbers needs
 */
public record CheckedRow(
    String source, String subject, List<CheckedNumber> checks, List<String> remarks) {
  /** Copies the lists. */
  public CheckedRow {
    checks = List.copyOf(checks);
    remarks = List.copyOf(remarks);
  }

  /** Returns the worst verdict on any of its numbers. */
  public Agreement verdict() {
    return checks.stream().map(CheckedNumber::verdict).max(Comparator.naturalOrder()).orElseThrow();
  }
}
