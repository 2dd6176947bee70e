package org.gfamily.internal.report.result;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gfamily.internal.report.document.Cell;
import org.gfamily.internal.report.document.Document;
import org.gfamily.internal.report.document.Json;
import org.gfamily.internal.report.document.Table;
import org.gfamily.internal.text.Numbers;
import org.gfamily.verify.Claim;
import org.gfamily.verify.Correction;
import org.gfamily.verify.Counterexample;
import org.gfamily.verify.Judgement;
import org.gfamily.verify.Refutation;
import org.gfamily.verify.Verdict;

/** Lays out the verdicts on a claims file: a table, then the grounds of each failure. */
public final class VerifyDocument {
  private VerifyDocument() {}

  /** Returns the document; its title names the source of the claims. */
  public static Document of(String source, List<Judgement> judgements) {
    Document.Builder document =
        Document.builder("The formulas of " + source)
            .dataTable(details(judgements))
            .table(verdicts(judgements))
            .paragraph(summary(judgements));
    judgements.stream()
        .filter(judgement -> judgement.verdict() != Verdict.PROVED)
        .forEach(judgement -> explain(judgement, document));
    return document.build(
        Json.object()
            .put("claims", judgements.stream().map(VerifyDocument::json).toList())
            .put("counts", counts(judgements)));
  }

  private static Table verdicts(List<Judgement> judgements) {
    Table.Builder table =
        Table.builder("verdicts", "Verdicts")
            .column("name", "Claim")
            .column("model", "Model")
            .column("of", "Quantity")
            .column("verdict", "Verdict");
    judgements.forEach(judgement -> table.row(verdictRow(judgement)));
    return table.build();
  }

  private static List<Cell> verdictRow(Judgement judgement) {
    Claim claim = judgement.claim();
    return List.of(
        Cell.text(claim.name()),
        Cell.text(claim.model().name()),
        Cell.text(claim.quantity()),
        Cell.text(judgement.verdict().toString()));
  }

  private static Table details(List<Judgement> judgements) {
    Table.Builder table = Table.builder("claims", "Verdicts and their grounds");
    Stream.of(
            "name",
            "model",
            "of",
            "verdict",
            "reason",
            "counterexample",
            "printed",
            "true",
            "correct")
        .forEach(key -> table.column(key, key));
    for (Judgement judgement : judgements) {
      Optional<Counterexample> example = judgement.refutation().map(Refutation::counterexample);
      List<Cell> row = new ArrayList<>(verdictRow(judgement));
      row.add(Cell.text(judgement.reason()));
      Stream.of(
              example.map(Counterexample::point).map(Cell::text),
              example.flatMap(Counterexample::printed).map(VerifyDocument::number),
              example.map(Counterexample::truth).map(VerifyDocument::number),
              judgement
                  .refutation()
                  .flatMap(Refutation::correct)
                  .map(correct -> Cell.code(correct.writtenOut().orElseGet(correct::toString))))
          .forEach(cell -> row.add(cell.orElse(Cell.EMPTY)));
      table.row(row);
    }
    return table.build();
  }

  private static Map<Verdict, Long> counts(List<Judgement> judgements) {
    return Maps.toMap(
        List.of(Verdict.values()),
        verdict -> judgements.stream().filter(judgement -> judgement.verdict() == verdict).count());
  }

  private static String summary(List<Judgement> judgements) {
    String lead = judgements.size() == 1 ? "1 claim: " : judgements.size() + " claims: ";
    return counts(judgements).entrySet().stream()
        .filter(count -> count.getValue() > 0)
        .map(
            count ->
                count.getValue()
                    + " "
                    + (count.getKey() == Verdict.AGREES
                        ? "in numerical agreement"
                        : count.getKey()))
        .collect(joining(", ", lead, "."));
  }

  /** Adds a section with the grounds of a verdict, and any counterexample and correct formula. */
  public static void explain(Judgement judgement, Document.Builder document) {

    document
        .heading(judgement.claim().name() + ": " + judgement.verdict())
        .paragraph("Reason: " + judgement.reason() + ".");
    judgement.refutation().ifPresent(refutation -> refute(judgement.claim(), refutation, document));
  }

  private static void refute(Claim claim, Refutation refutation, Document.Builder document) {
    Counterexample example = refutation.counterexample();
    document.paragraph(
        Cell.text("At "),
        Cell.code(example.point()),
        Cell.text(
            example.printed().isPresent() ? " the claim gives " : " the claim has no real value"),
        example.printed().map(VerifyDocument::number).orElse(Cell.EMPTY),
        Cell.text(", but the true value is "),
        number(example.truth()),
        Cell.text("."));
    document.inReport(page -> page.code("printed: " + claim.formula().strip()));
    refutation
        .correct()
        .ifPresentOrElse(
            correct -> document.code(lines(correct)),
            () ->
                document.paragraph(
                    "No formula for the true "
                        + claim.quantity()
                        + " was found among the functions that a claim can use."));
  }

  private static String lines(Correction correct) {
    StringBuilder lines = new StringBuilder("correct: " + correct.formula());
    String lead = "\n  where  ";
    for (Map.Entry<String, String> abbreviation : correct.let().entrySet()) {
      lines
          .append(lead)
          .append(abbreviation.getKey())
          .append(" = ")
          .append(abbreviation.getValue());
      lead = "\n         ";
    }
    return lines.toString();
  }

  private static Cell number(BigDecimal value) {
    return Cell.numeral(Numbers.write(value));
  }

  /** Returns the JSON of one claim and its verdict. */
  public static Json json(Judgement judgement) {
    Claim claim = judgement.claim();
    Json json =
        Json.object()
            .put("name", claim.name())
            .put("model", claim.model().name())
            .put("of", claim.quantity())
            .put("verdict", judgement.verdict())
            .put("reason", judgement.reason());
    return judgement.refutation().map(refutation -> with(refutation, json)).orElse(json);
  }

  private static Json with(Refutation refutation, Json claim) {
    Counterexample example = refutation.counterexample();
    Optional<Correction> correct = refutation.correct();
    return claim
        .put("fault", refutation.fault())
        .put(
            "counterexample",
            Json.object()
                .put("at", example.at())
                .put("sample", example.sample().isEmpty() ? null : example.sample())
                .put("printed", example.printed())
                .put("true", example.truth()))
        .put("correct", correct.map(right -> right.writtenOut().orElseGet(right::formula)))
        .put(
            "correct_abbreviated",
            correct.map(
                right -> Json.object().put("formula", right.formula()).put("let", right.let())));
  }
}
