package org.gfamily.algebra;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.algebra.derive.Abbreviation;
import org.gfamily.internal.algebra.derive.Deriver;
import org.gfamily.internal.algebra.derive.FormulaSheet;
import org.gfamily.internal.algebra.derive.Requests;
import org.gfamily.internal.algebra.typeset.ClaimsFile;
import org.gfamily.internal.algebra.typeset.LatexDocument;
import org.gfamily.internal.algebra.typeset.PythonLanguage;
import org.gfamily.internal.algebra.typeset.RLanguage;
import org.gfamily.internal.algebra.typeset.SourceCode;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.numeric.model.Registry;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;

/**
 * The formulas of a model in closed form, with abbreviations for what recurs. Immutable.
 *
 * <pre>{@code
 * Formulas formulas = Formulas.derive(model, "pdf", "score");
 * Files.writeString(Path.of("score.tex"), formulas.toLatex());
 * }</pre>
 *
 * <p>A quantity is named as in a claim ({@code pdf logpdf cdf logcdf sf logsf hazard cumhazard
 * quantile loglik}, or a derivative such as {@code d(loglik, a, theta)}), or is {@code score} or
 * {@code information}, which stand for all first and all second derivatives of the log-likelihood.
 * The observed information is minus the second derivatives. With no quantity named, they are the
 * cdf, sf, pdf, hazard, quantile, loglik, score and information.
 *
 * <p>The formulas hold inside the support, for a complete sample. A quantity without a closed form
 * is left out, with the reason.
 */
public final class Formulas {
  private final FormulaSheet sheet;
  private final FormulaSheet asClaims;

  private Formulas(Composition model, String... quantities) {
    List<String> requests = quantities.length == 0 ? Requests.USUAL : List.of(quantities);
    sheet = Deriver.derive(model, Requests.read(model, requests));
    asClaims = sheet.inClaimsSyntax();
  }

  /**
   * Derives quantities of a model.
   *
   * @throws InvalidInputException if a quantity or a parameter in it is unknown, the density has no
   *     closed form, or the formulas would be far too large to read
   */
  public static Formulas derive(Model model, String... quantities) {
    return new Formulas(Composition.of(model), quantities);
  }

  /**
   * Derives quantities of a model given by name, which may end in a general baseline as {@code
   * noll(G)} does. The formulas are then in its cdf {@code G}, its density {@code g}, and their
   * derivatives such as {@code G_xi}, where {@code xi} and {@code zeta} are any two of its
   * parameters.
   *
   * @throws InvalidInputException if the model, a quantity or a parameter is unknown
   */
  public static Formulas derive(Catalogue catalogue, String model, String... quantities) {
    return new Formulas(Registry.of(catalogue).composeAllowingGeneral(model), quantities);
  }

  /** Returns the name of the model, with aliases written out. */
  public String model() {
    return sheet.model().name();
  }

  /** Returns the formulas that the syntax of a claims file can express, in the order asked for. */
  public List<Formula> formulas() {
    return asClaims.formulas().entrySet().stream()
        .map(entry -> new Formula(entry.getKey().toString(), entry.getValue().toString()))
        .toList();
  }

  /** Returns the abbreviations in {@link #formulas} by name, each after those that it uses. */
  public Map<String, String> abbreviations() {
    return asClaims.neededBy(asClaims.formulas().values()).stream()
        .filter(entry -> entry.kind() == Abbreviation.Kind.FORMULA)
        .collect(
            ImmutableMap.toImmutableMap(
                entry -> entry.variable().name(), entry -> entry.parts().get(0).toString()));
  }

  /** Returns, for each quantity that is missing from {@link #formulas}, the reason. */
  public Map<String, String> omitted() {
    return asClaims.omitted().entrySet().stream()
        .collect(
            ImmutableMap.toImmutableMap(entry -> entry.getKey().toString(), Map.Entry::getValue));
  }

  /** Returns a claims file, with the definitions of any layers that are not built in. */
  public String toClaims() {
    return ClaimsFile.write(sheet);
  }

  /**
   * Returns a LaTeX document. It also has the formulas that need Lambert's W, the inverse of the
   * normal, gamma or beta cdf, or a derivative of the last two in a shape.
   */
  public String toLatex() {
    return LatexDocument.write(sheet);
  }

  /**
   * Returns R functions such as {@code noll_chen_pdf(x, gamma, delta, lambda, beta)}, which need no
   * package. A parameter whose name is reserved gets an underscore after it.
   */
  public String toR() {
    return SourceCode.write(sheet, new RLanguage());
  }

  /**
   * Returns a Python module with functions such as {@code pdf(x, gamma, delta, lambda_, beta)}. It
   * needs NumPy, and SciPy for special functions.
   */
  public String toPython() {
    return SourceCode.write(sheet, new PythonLanguage());
  }

  /** Returns {@link #toClaims}. */
  @Override
  public String toString() {
    return toClaims();
  }
}
