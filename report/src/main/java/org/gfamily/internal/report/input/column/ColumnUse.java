package org.gfamily.internal.report.input.column;

import org.gfamily.internal.report.input.grid.ColumnRole;
import org.jspecify.annotations.Nullable;

/**
 * What a column was taken for.
 *
 * @param column its header, or its number from 1 if it has none
 * @param role null if it was not used
 */
public record ColumnUse(String column, @Nullable ColumnRole role) {
  /** Returns the role as JSON has it. */
  public String code() {
    return role == null ? "unused" : role.toString();
  }
}
