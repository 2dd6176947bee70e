package org.gfamily.internal.report.result;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.report.document.Cell;
import org.gfamily.internal.report.document.Json;
import org.gfamily.property.PropertyValue;
import org.gfamily.property.PropertyValue.Status;

/**
 * One property of a distribution.
 *
 * @param key its name in JSON and CSV
 * @param label its name for people
 * @param argument its order or point, or NaN if it takes none
 */
public record ComputedProperty(String key, String label, double argument, PropertyValue result) {
  private static final int MOST_DIGITS = 11;
  private static final int ERROR_DIGITS = 1;

  /** Computes a property; one that fails is doubtful, and does not cost the user the others. */
  public static ComputedProperty of(
      String key, String label, double argument, Supplier<PropertyValue> property) {
    try {
      return new ComputedProperty(key, label, argument, property.get());
    } catch (ComputationException e) {
      String reason = String.valueOf(e.getMessage());
      return new ComputedProperty(
          key, label, argument, new PropertyValue(Status.DOUBTFUL, Double.NaN, Double.NaN, reason));
    }
  }

  /** Returns the label, the argument, the value, its error and a remark. */
  List<Cell> forPeople() {
    Cell error = Double.isFinite(result.value()) ? errorCell() : Cell.EMPTY;
    String remark = result.isFinite() ? "" : status() + ": " + result.reason();
    return List.of(Cell.text(label), argumentCell(), rounded(), error, Cell.text(remark));
  }

  /** Returns the key, the argument, the value, its error, the status and the reason. */
  List<Cell> forPrograms() {
    return List.of(
        Cell.text(key),
        argumentCell(),
        Cell.exact(result.value()),
        errorCell(),
        Cell.text(status()),
        Cell.text(result.reason()));
  }

  Json json() {
    return Json.object()
        .put("property", key)
        .put("argument", argument)
        .put("value", result.value())
        .put("error", result.error())
        .put("status", result.status())
        .put("reason", result.isFinite() ? null : result.reason());
  }

  private String status() {
    return result.status().name().toLowerCase(Locale.ROOT);
  }

  private Cell argumentCell() {
    return Double.isNaN(argument) ? Cell.EMPTY : Cell.exact(argument);
  }

  private Cell errorCell() {
    return Cell.number(result.error(), ERROR_DIGITS);
  }

  /** Shows only the digits that the error leaves, and 0 for a value that is all error. */
  private Cell rounded() {
    double size = Math.abs(result.value());
    if (size <= result.error()) {
      return Cell.number(0);
    }
    int digits = (int) Math.min(MOST_DIGITS, Math.log10(size / result.error()));
    return Cell.number(result.value(), Math.max(1, digits));
  }
}
