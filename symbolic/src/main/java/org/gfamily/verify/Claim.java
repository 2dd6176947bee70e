package org.gfamily.verify;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.definition.TomlFile;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.verify.claim.Scope;
import org.gfamily.internal.verify.claim.Statement;
import org.gfamily.internal.verify.survey.ClaimPoint;
import org.gfamily.internal.verify.survey.Examination;
import org.gfamily.internal.verify.survey.PointComparison;
import org.gfamily.internal.verify.survey.Survey;
import org.gfamily.model.Model;
import org.tomlj.Toml;

/**
 * A formula that is said to be a quantity of a model. Immutable and thread-safe.
 *
 * <p>The quantity is {@code pdf}, {@code logpdf}, {@code cdf}, {@code logcdf}, {@code sf}, {@code
 * logsf}, {@code hazard} or {@code cumhazard} (in x), {@code quantile} (in p), {@code loglik} (in n
 * and {@code sum(...)} over the sample), or a derivative such as {@code d(loglik, a, theta)}.
 */
public final class Claim {
  private final String name;
  private final Model model;
  private final String formula;
  private final Statement statement;

  Claim(String name, Model model, String formula, Statement statement) {
    this.name = name;
    this.model = model;
    this.formula = formula;
    this.statement = statement;
  }

  /**
   * Returns a claim, named after its quantity.
   *
   * @throws InvalidInputException if the quantity or the formula cannot be read, or passes a limit
   */
  public static Claim of(Model model, String quantity, String formula) {
    return of(model, quantity, formula, Map.of());
  }

  /**
   * Returns a claim whose formula uses abbreviations. They may use each other, and hide other
   * names.
   *
   * @throws InvalidInputException as {@link #of(Model, String, String)} does, or if the
   *     abbreviations are circular
   */
  public static Claim of(Model model, String quantity, String formula, Map<String, String> let) {
    // Sorted, since the order of a map may change from run to run.
    String table =
        new TreeMap<>(let)
            .entrySet().stream()
                .map(entry -> quoted(entry.getKey()) + " = " + quoted(entry.getValue()))
                .collect(joining("\n"));
    Composition composition = Composition.of(model);
    Scope scope = new Scope(TomlFile.parse(table, "the abbreviations"), List.of(composition));
    Statement statement =
        scope.statement(composition, scope.quantity(quantity, composition), formula);
    return new Claim(statement.quantity().toString(), model, formula, statement);
  }

  private static String quoted(String text) {
    return "\"" + Toml.tomlEscape(text) + "\"";
  }

  /** Returns this claim under another name, such as its number in the paper. */
  public Claim named(String newName) {
    return new Claim(newName, model, formula, statement);
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the model. */
  public Model model() {
    return model;
  }

  /** Returns the quantity, such as {@code d(loglik, theta)}. */
  public String quantity() {
    return statement.quantity().toString();
  }

  /** Returns the formula as it was given. */
  public String formula() {
    return formula;
  }

  /**
   * Judges the claim. The work is limited by counting steps, not by the clock, so the judgement is
   * the same on every run and every machine.
   */
  public Judgement verify() {
    Examination examination = Examination.of(statement);
    Survey survey = examination.survey();
    Optional<ClaimPoint> failure = survey.counterexample();
    if (failure.isPresent()) {
      return Judgement.refuted(this, Refutations.of(Composition.of(model), survey, failure.get()));
    }
    if (examination.proved()) {
      return Judgement.of(this, Verdict.PROVED, "the difference is zero symbolically");
    }
    return survey
        .gap()
        .map(gap -> Judgement.of(this, Verdict.UNDECIDED, "no proof, and " + gap))
        .orElseGet(
            () ->
                Judgement.of(
                    this,
                    Verdict.AGREES,
                    "no proof, but equal to "
                        + PointComparison.DIGITS
                        + " digits at "
                        + survey.agreements()
                        + " points"));
  }

  @Override
  public String toString() {
    return name + ": " + quantity() + " of " + model + " = " + formula;
  }
}
