package org.gfamily.internal.report.input.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gfamily.internal.report.input.cell.Advice;
import org.gfamily.internal.report.input.cell.CellText;
import org.gfamily.internal.report.input.grid.ColumnRole;

/**
 * Accounts for every column of a table. Roles go first by flag, then by header and values together.
 * A column left over that may be a status, a count or an entry time is refused with the flags that
 * settle it, and any other is reported as not used.
 *
 * @param codes the meaning of the status, if there is one
 * @param remarks what the user should know of the columns
 */
public record TableMeaning(ColumnRoles roles, Optional<StatusCodes> codes, List<String> remarks) {
  public static TableMeaning of(ColumnRoles roles) {
    CountChoice counts = new CountChoice(roles);
    StatusChoice status = new StatusChoice(roles);
    EntryChoice entry = new EntryChoice(roles);
    counts.assignAnnounced();
    entry.assignAnnounced();
    status.assign();
    Optional<StatusCodes> codes = status.codes();
    new ValueChoice(roles, status).assign();
    entry.assignEvident();
    counts.assignEvident();

    boolean needsStatus = roles.isOpen(ColumnRole.STATUS) && !showsCensoring(roles);
    if (needsStatus) {
      status.requireNonePossible();
    }
    counts.requireNonePossible();
    entry.requireNonePossible();
    requireOneUnit(roles);

    List<String> remarks = new ArrayList<>();
    codes
        .filter(some -> !some.isPlain())
        .ifPresent(some -> remarks.add("took " + some + " in " + some.column()));
    remarkOnUnused(roles, needsStatus, remarks);
    counts.remark().ifPresent(remarks::add);
    return new TableMeaning(roles, codes, remarks);
  }

  private static boolean showsCensoring(ColumnRoles roles) {
    return !roles.columns(ColumnRole.LEFT, ColumnRole.REMOVED, ColumnRole.AS_OF).isEmpty()
        || roles.isNamed(ColumnRole.AS_OF)
        || roles.columns(ColumnRole.VALUE).stream()
            .anyMatch(column -> column.hasMarks() || column.hasRanges());
  }

  private static void requireOneUnit(ColumnRoles roles) {
    List<ColumnProfile> units =
        roles.free(
            column ->
                column.filledCodes().size() > 1
                    && column.filledCodes().stream().allMatch(ColumnHeader::isTimeUnit));
    if (!units.isEmpty() && roles.has(ColumnRole.VALUE) && !roles.isNamed(ColumnRole.VALUE)) {
      throw roles.refusal(
          new Advice(units.get(0) + " names several units of time, and values are not converted")
              .give(
                  roles.flag(ColumnRole.VALUE, roles.column(ColumnRole.VALUE)),
                  "they are all in one unit"));
    }
  }

  private static void remarkOnUnused(ColumnRoles roles, boolean needsStatus, List<String> remarks) {
    List<ColumnProfile> unused = roles.free(ColumnProfile::exists);
    if (!unused.isEmpty()) {
      remarks.add("did not use " + CellText.listed(unused));
    }
    List<ColumnProfile> twoValued =
        roles.free(
            column ->
                (column.codes().size() == 2 || column.filledCodes().size() == 2)
                    && !column.isDates()
                    && (column.hasRepeats() || column.hasMissing()));
    if (needsStatus && !twoValued.isEmpty()) {
      remarks.add(
          "found just two values in "
              + CellText.listed(twoValued)
              + ", which may be a status (if so, give --status and --failure)");
    }
  }
}
