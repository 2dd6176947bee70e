package org.gfamily.internal.report.input;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.report.input.cell.Advice;
import org.gfamily.internal.report.input.cell.CellText;
import org.gfamily.internal.report.input.cell.DateOrder;
import org.gfamily.internal.report.input.cell.DateText;
import org.gfamily.internal.report.input.column.ColumnProfile;
import org.gfamily.internal.report.input.column.ColumnRoles;
import org.gfamily.internal.report.input.column.StatusWord;
import org.gfamily.internal.report.input.grid.ColumnRole;
import org.gfamily.internal.report.input.grid.NumberNotation;
import org.gfamily.internal.report.input.grid.Row;

/** Measures the times of a row from its beginning: between dates in days, or between numbers. */
final class Durations {
  /** Databases write a date such as 9999-12-31 for "not yet". */
  private static final double NEVER = DateText.seconds("2900-01-01", DateOrder.YMD);

  private final ColumnRoles roles;
  private final NumberNotation numbers;
  private final boolean inDates;
  private final List<String> cells = new ArrayList<>();
  private final DateOrder order;

  Durations(ColumnRoles roles, NumberNotation numbers) {
    this.roles = roles;
    this.numbers = numbers;
    inDates = !roles.column(ColumnRole.FROM).isNumeric();
    Stream.of(ColumnRole.values())
        .flatMap(role -> roles.columns(role).stream())
        .filter(ColumnProfile::isDates)
        .forEach(column -> cells.addAll(column.filled()));
    Optional.ofNullable(roles.choices().closingDate()).ifPresent(cells::add);
    DateOrder named = roles.choices().dates();
    order = named != null ? named : evidentOrder();
  }

  /** A day past 12 settles the order, and so do points, which no one writes after a month. */
  private DateOrder evidentOrder() {
    if (DateText.countIn(cells, DateOrder.DMY) == DateText.countIn(cells, DateOrder.MDY)) {
      for (String cell : cells) {
        if (dependsOnOrder(cell) && !cell.matches("\\d+\\..*")) {
          boolean invalid =
              Double.isNaN(
                  DateText.seconds(cell, DateOrder.DMY) + DateText.seconds(cell, DateOrder.MDY));
          throw roles.error(
              new Advice(
                      invalid
                          ? "the dates are not all in one order"
                          : "the date " + CellText.quoted(cell) + " is ambiguous")
                  .give("--dates dmy", "the day comes first")
                  .give("--dates mdy", "the month does")
                  .toString());
        }
      }
    }
    return DateText.likeliestOrder(cells);
  }

  private static boolean dependsOnOrder(String cell) {
    return Double.compare(
            DateText.seconds(cell, DateOrder.DMY), DateText.seconds(cell, DateOrder.MDY))
        != 0;
  }

  /** Returns whether a cell says that there is no end yet. */
  boolean isOpen(String cell) {
    return CellText.isMissing(cell)
        || (CellText.DIGIT.matchesNoneOf(cell)
            ? StatusWord.of(cell).isSurvival() || cell.equalsIgnoreCase("present")
            : inDates && cell.contains("999") && DateText.seconds(cell, order) > NEVER);
  }

  /** Returns the time from the row's beginning to a cell. */
  double until(Row row, String cell) {
    String start = roles.cell(row, ColumnRole.FROM);
    double duration =
        inDates
            ? (seconds(cell) - seconds(start)) / DateText.SECONDS_A_DAY
            : BigDecimal.valueOf(numbers.parse(cell))
                .subtract(BigDecimal.valueOf(numbers.parse(start)))
                .doubleValue();
    if (duration < 0) {
      throw new InvalidInputException(
          CellText.quoted(cell)
              + " is before the beginning, "
              + CellText.quoted(start)
              + orderHint(cell));
    }
    return duration;
  }

  private double seconds(String cell) {
    double seconds = DateText.seconds(cell, order);
    if (Double.isNaN(seconds)) {
      throw new InvalidInputException(
          CellText.quoted(cell) + " is no date such as 2024-01-31" + orderHint(cell));
    }
    return seconds;
  }

  private String orderHint(String cell) {
    return dependsOnOrder(cell)
        ? ", with the " + order.first() + " first (--dates changes that)"
        : "";
  }

  /** Returns the refusal of a unit that has no end, while nothing says when observation ended. */
  InvalidInputException refusalOfOpenEnd() {
    Advice advice =
        new Advice(
            "a unit has no end in "
                + roles.column(ColumnRole.TO)
                + ", so it is censored when observation ended");
    roles
        .free(column -> column.isDates() && roles.column(ColumnRole.FROM).precedes(column))
        .stream()
        .limit(ColumnRoles.MOST_ADVISED)
        .forEach(
            column -> advice.give(roles.flag(ColumnRole.AS_OF, column), "that is in " + column));
    OptionalDouble last =
        cells.stream()
            .mapToDouble(cell -> DateText.seconds(cell, order))
            .filter(seconds -> seconds < NEVER)
            .max();
    if (last.isEmpty()) {
      return new InvalidInputException(advice + "; name a column of those times with --as-of");
    }
    LocalDate day =
        LocalDate.ofEpochDay((long) Math.ceil(last.getAsDouble() / DateText.SECONDS_A_DAY));
    return new InvalidInputException(
        advice
            .give("--as-of " + day, "that was the last day in the file (or else the true day)")
            .toString());
  }

  String remark() {
    String from = " from " + roles.column(ColumnRole.FROM);
    return !inDates
        ? "measured durations" + from + ", in its unit"
        : "measured durations in days"
            + from
            + (cells.stream().anyMatch(Durations::dependsOnOrder)
                ? ", with the " + order.first() + " first in dates"
                : "");
  }
}
