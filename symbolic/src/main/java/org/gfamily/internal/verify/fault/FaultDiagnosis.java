package org.gfamily.internal.verify.fault;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.verify.claim.SampleSums;
import org.gfamily.internal.verify.claim.Statement;
import org.gfamily.internal.verify.survey.ClaimPoint;
import org.gfamily.internal.verify.survey.Examination;
import org.gfamily.internal.verify.survey.PointComparison;
import org.gfamily.internal.verify.survey.Survey;

/**
 * What is wrong with a refuted formula.
 *
 * @param fault the fault in words, if it is simple
 * @param repaired the author's formula with that fault put right, which passed the same checks as
 *     any claim
 */
public record FaultDiagnosis(Optional<String> fault, Optional<Expr> repaired) {
  /** The largest formula, in distinct operations, that is searched for a repair. */
  private static final int MAX_NODES = 600;

  /**
   * In the units of {@link PointComparison#cost}, and as if each guess were evaluated from scratch.
   */
  private static final double MAX_WORK = 1e7;

  private static final int MAX_CONFIRMATIONS = 4;

  /**
   * Diagnoses a claim that has failed at a point.
   *
   * @param correct a true formula, whose parts are what may be missing
   */
  public static FaultDiagnosis of(Survey survey, ClaimPoint failure, Expr correct) {
    Witnesses witnesses = new Witnesses(survey, failure);
    Circumstances circumstances = new Circumstances(survey);
    List<Repair> repairs = repairs(survey, witnesses, correct);
    String fault =
        Stream.of(
                circumstances.undefinedPart(witnesses),
                repairs.stream().findFirst().map(simplest -> simplest.fault().get()),
                circumstances.otherQuantity(witnesses).or(circumstances::whenRight))
            .flatMap(Optional::stream)
            .collect(joining("; "));
    return new FaultDiagnosis(
        Optional.of(fault).filter(text -> !text.isEmpty()),
        Streams.findLast(repairs.stream()).map(Repair::formula));
  }

  /** Returns the simplest kind of repair that holds, then any that give ever shorter formulas. */
  private static List<Repair> repairs(Survey survey, Witnesses witnesses, Expr correct) {
    Statement statement = survey.equation().statement();
    Expr formula = statement.formula();
    List<Supplier<Stream<Repair>>> guesses = new ArrayList<>();
    guesses.add(() -> Stream.of(new Repair(formula.negate(), () -> "it has the opposite sign")));
    if (Graphs.nodes(List.of(formula)).size() <= MAX_NODES) {
      Edits edits = new Edits(statement);
      Discrepancies parts = new Discrepancies(survey, witnesses, correct);
      guesses.addAll(
          List.of(
              parts::factors,
              edits::removals,
              edits::signs,
              parts::terms,
              parts::factorsOfTerms,
              edits::misprints));
    }
    List<Repair> repairs = new ArrayList<>();
    guesses.stream()
        .flatMap(Supplier::get)
        .limit(1 + (long) (MAX_WORK / PointComparison.cost(List.of(formula))))
        .filter(guess -> repairs.stream().allMatch(found -> isShorter(guess, found)))
        .filter(
            guess -> !statement.isAboutSample() || !SampleSums.hasFreeObservation(guess.formula()))
        .filter(guess -> witnesses.accept(guess.formula()))
        .limit(MAX_CONFIRMATIONS)
        .filter(guess -> Examination.of(statement.withFormula(guess.formula())).holds())
        .forEachOrdered(repairs::add);
    return repairs;
  }

  private static boolean isShorter(Repair one, Repair other) {
    return one.formula().treeSize() < other.formula().treeSize();
  }
}
