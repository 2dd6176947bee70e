package org.gfamily.internal.report.result;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import org.gfamily.internal.report.document.Cell;
import org.gfamily.internal.report.document.Document;
import org.gfamily.internal.report.document.Json;
import org.gfamily.internal.report.document.Table;
import org.gfamily.internal.report.plot.SeriesFigures;
import org.gfamily.internal.text.Numbers;
import org.gfamily.property.PropertyValue;
import org.gfamily.property.PropertyValue.Status;
import org.gfamily.series.ClassicalSum;
import org.gfamily.series.ClassicalSum.PartialSum;
import org.gfamily.series.Convergence;
import org.gfamily.series.SeriesMoment;
import org.jspecify.annotations.Nullable;

/** Lays out the results of {@code moments}. */
public record MomentsDocument(List<Row> rows) {
  private static final int DIGITS = 14;
  private static final int CLASSICAL_DIGITS = 10;
  private static final int MOST_FIGURES = 6;
  private static final Set<Integer> SHOWN_TERMS = Set.of(1, 2, 5, 10, 20, 50, 100, 200, 500);

  /** One moment by all routes. */
  public record Row(double order, SeriesMoment moment, ClassicalSum classical) {
    /** Returns whether neither route gave a number that can be trusted. */
    public boolean isUnsettled() {
      return moment.series().status() == Status.DOUBTFUL
          && moment.quadrature().status() == Status.DOUBTFUL;
    }

    String name() {
      return "order " + Numbers.exact(order);
    }

    List<PartialSum> shownSums() {
      List<PartialSum> all = classical.partialSums();
      return all.stream()
          .filter(sum -> SHOWN_TERMS.contains(sum.terms()) || sum.terms() == all.size())
          .toList();
    }
  }

  /** Returns the document; its JSON adds to that of the subject. */
  public Document build(String title, Json subject) {
    Document.Builder document =
        Document.builder("Moments by series and by quadrature").table(comparison(title));
    ClassicalSum first = rows.get(0).classical;
    document.paragraph(
        "An error is that of the value before it, and digits are those that it shares with the piecewise series.");
    document.paragraph(
        "The classical series in whole powers of G " + verdict(first.convergence()) + ".");
    if (first.exact()) {
      document.paragraph(
          "The model is exactly a finite Exp-G mixture, which the classical column uses.");
    }
    rows.forEach(row -> cautions(row).forEach(document::note));
    if (rows.stream().anyMatch(row -> !row.classical.exact() && !row.shownSums().isEmpty())) {
      document.table(partialSums());
    }
    return document
        .figures(
            () ->
                rows.stream()
                    .filter(row -> row.moment.series().isFinite())
                    .limit(MOST_FIGURES)
                    .map(row -> SeriesFigures.error(row.name(), row.moment, row.classical))
                    .toList())
        .build(subject.put("moments", Lists.transform(rows, MomentsDocument::json)));
  }

  private static String verdict(Convergence convergence) {
    return (convergence.verdict() == Convergence.Verdict.UNDEFINED ? "is " : "") + convergence;
  }

  private Table comparison(String title) {
    Table.Builder table =
        Table.builder("moments", title)
            .column("order", "Order")
            .column("series", "Series")
            .column("series_error", "Error")
            .column("quadrature", "Quadrature")
            .column("quadrature_error", "Error")
            .column("digits", "Digits")
            .column("classical", "Classical")
            .column("classical_sum", "Sum")
            .column("classical_sum_error", "Error")
            .column("classical_digits", "Digits");
    for (Row row : rows) {
      PropertyValue series = row.moment.series();
      PropertyValue quadrature = row.moment.quadrature();
      PropertyValue classical = row.classical.value();
      table.row(
          Cell.exact(row.order),
          value(series, DIGITS),
          error(series),
          value(quadrature, DIGITS),
          error(quadrature),
          digits(row, quadrature.value()),
          Cell.text(
              row.classical.exact()
                  ? "exact"
                  : row.classical.convergence().verdict().name().toLowerCase(Locale.ROOT)),
          value(classical, CLASSICAL_DIGITS),
          error(classical),
          digits(row, classical.value()));
    }
    return table.build();
  }

  private static Cell value(PropertyValue value, int digits) {
    Cell cell = Cell.number(value.value(), digits);
    return value.status() == Status.DOUBTFUL ? cell.marked("?") : cell;
  }

  private static Cell error(PropertyValue value) {
    return Cell.number(Double.isFinite(value.value()) ? value.error() : Double.NaN, 1);
  }

  private static Cell digits(Row row, double value) {
    OptionalInt digits = row.moment.agreeingDigits(value);
    return digits.isPresent() ? Cell.integer(digits.getAsInt()) : Cell.number(Double.NaN);
  }

  private Table partialSums() {
    Table.Builder table =
        Table.builder("partial-sums", "Partial sums of the classical series")
            .keyColumns(2)
            .column("order", "Order")
            .column("terms", "Terms")
            .column("sum", "Partial sum")
            .column("digits", "Digits");
    for (Row row : rows) {
      for (PartialSum sum : row.shownSums()) {
        table.row(
            Cell.exact(row.order),
            Cell.integer(sum.terms()),
            Cell.number(sum.sum(), DIGITS),
            digits(row, sum.sum()));
      }
    }
    return table.build();
  }

  private static List<String> cautions(Row row) {
    List<String> notes = new ArrayList<>();
    PropertyValue series = row.moment.series();
    PropertyValue quadrature = row.moment.quadrature();
    PropertyValue classical = row.classical.value();
    if (!series.isFinite()) {
      notes.add(caution(row, "series", series));
    }
    if (!quadrature.isFinite()) {
      notes.add(caution(row, "quadrature", quadrature));
    }
    if (row.moment.routesConflict()) {
      notes.add(
          "At " + row.name() + " the series and quadrature contradict each other; trust neither.");
    }
    boolean expected =
        row.classical.exact()
            || row.classical.convergence().verdict() == Convergence.Verdict.CONVERGES;
    if (expected && series.isFinite() && !classical.isFinite()) {
      notes.add(caution(row, "classical sum", classical));
    }
    return notes;
  }

  private static String caution(Row row, String route, PropertyValue value) {
    String status = value.status().name().toLowerCase(Locale.ROOT);
    return "At " + row.name() + " the " + route + " is " + status + ": " + value.reason() + ".";
  }

  private static Json json(Row row) {
    Convergence convergence = row.classical.convergence();
    PropertyValue quadrature = row.moment.quadrature();
    Json json =
        Json.object()
            .put(
                "order",
                row.order == (int) row.order ? (Object) (int) row.order : (Object) row.order);
    json = with(json, "quadrature", quadrature);
    json = with(json, "series", row.moment.series());
    json =
        json.put("digits", boxed(row.moment.agreeingDigits(quadrature.value())))
            .put("series_pieces", row.moment.pieces())
            .put("classical", convergence.verdict())
            .put("classical_radius", convergence.radius())
            .put("classical_reason", convergence.reason())
            .put("classical_exact", row.classical.exact());
    return with(json, "classical_sum", row.classical.value())
        .put("classical_digits", boxed(row.moment.agreeingDigits(row.classical.value().value())))
        .put(
            "classical_partial_sums",
            Lists.transform(
                row.shownSums(),
                sum -> Json.object().put("terms", sum.terms()).put("sum", sum.sum())));
  }

  /** A doubtful number goes under a key of its own, where no script takes it for the value. */
  private static Json with(Json json, String key, PropertyValue value) {
    boolean doubtful = value.status() == Status.DOUBTFUL;
    Json more =
        json.put(key, doubtful ? Double.NaN : value.value())
            .put(key + "_error", value.error())
            .put(key + "_status", value.status());
    more = doubtful ? more.put(key + "_estimate", value.value()) : more;
    return value.isFinite() ? more : more.put(key + "_note", value.reason());
  }

  private static @Nullable Integer boxed(OptionalInt value) {
    return value.isPresent() ? value.getAsInt() : null;
  }
}
