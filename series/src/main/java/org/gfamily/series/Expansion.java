package org.gfamily.series;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.power.Expander;
import org.gfamily.internal.power.GeneratorFormula;
import org.gfamily.internal.power.RisingPrecision;
import org.gfamily.internal.power.Series;
import org.gfamily.internal.radius.Radius;
import org.gfamily.internal.radius.RadiusVerdict;
import org.gfamily.model.Model;
import org.gfamily.series.Convergence.Verdict;

/**
 * The classical expansion of a model in powers of its baseline's cdf: F = Σ c_k G^k, a mixture of
 * Exp-G distributions. It is found by running the generators' formulas over power series, so it
 * serves any composition and user-defined generators alike. Immutable and thread-safe.
 *
 * <pre>{@code
 * Expansion expansion = Expansion.of(Catalogue.standard().model("oll(exponential)"), 2, 1);
 * expansion.convergence();            // diverges: a pole at |G| = 0.707 ...
 * expansion.weights(Extent.upTo(6));  // 0, 0, 1, 2, 2, 0, -4
 * }</pre>
 *
 * <p>A parameter stands for the decimal that it prints as, or for the fraction with a denominator
 * up to 10,000 that rounds to it: 0.89 is 89/100, and 1.0 / 3 is 1/3. Weights are exact fractions
 * when the formula leaves them rational, until they pass about 2,400 digits (300 digits if more
 * than 60 terms are asked for, and 75 if more than 200).
 */
public final class Expansion {
  private final Expr cdf;
  private final Expander expander;
  private final Supplier<Expander.Origin> origin;
  private final Supplier<RadiusVerdict> diagnosis;

  /**
   * The term {@code weight} × G^{@code power} of a mixture in real powers.
   *
   * @param power the power of G, which is the parameter of an Exp-G distribution
   * @param weight its weight, which may be negative
   */
  public record Term(Coefficient power, Coefficient weight) {}

  Expansion(Expr cdf) {
    this.cdf = cdf;
    expander = new Expander(cdf);
    origin = Suppliers.memoize(expander::origin);
    diagnosis = Suppliers.memoize(() -> Radius.of(expander, origin.get().series().orElseThrow()));
  }

  /**
   * Expands a model at these parameters, in the model's order. Those of the baseline are checked,
   * but do not affect the weights.
   *
   * @throws InvalidInputException if their number is wrong, or one is outside its range
   * @throws ComputationException if a shape of gammaP, gammaQ or betaI depends on G
   */
  public static Expansion of(Model model, double... parameters) {
    model.distribution(parameters);
    return new Expansion(GeneratorFormula.of(Composition.of(model), parameters));
  }

  /** Returns the expansion of the cdf of the {@code rank}-th smallest of {@code size} draws. */
  public Expansion orderStatistic(int rank, int size) {
    SeriesLimits.checkOrderStatistic(rank, size);
    return size == 1
        ? this
        : transformed(inner -> GeneratorFormula.orderStatistic(inner, rank, size));
  }

  /** Returns the expansion of F^n, whose weights are the d_{n,i} of the papers, for n from 1. */
  public Expansion power(int n) {
    SeriesLimits.check("the power", n, 1, Extent.MAX_TERMS);
    return n == 1 ? this : transformed(inner -> inner.pow(Expr.number(n)));
  }

  Expansion transformed(UnaryOperator<Expr> function) {
    return new Expansion(function.apply(cdf));
  }

  /** Returns whether Σ c_k G^k converges to F on all of [0, 1], its radius, and the reason. */
  public Convergence convergence() {

    Expander.Origin start = origin.get();
    if (start.obstacle().isPresent()) {
      String doubt = start.certain() ? "" : "; in doubt: that power may cancel";
      return new Convergence(
          Verdict.UNDEFINED, Double.NaN, start.obstacle().get() + doubt, start.certain());
    }
    RadiusVerdict found = diagnosis.get();
    return new Convergence(
        found.converges() ? Verdict.CONVERGES : Verdict.DIVERGES,
        found.radius(),
        found.reason(),
        found.certain());
  }

  /**
   * Returns c_0 … c_N, or nothing if the expansion is undefined. They exist for a series that
   * diverges too: see {@link #convergence} before summing them.
   */
  public Optional<List<Coefficient>> weights(Extent extent) {
    return weights(extent, RisingPrecision.exactBits(extent.terms()));
  }

  Optional<List<Coefficient>> weights(Extent extent, int exactBits) {
    if (origin.get().obstacle().isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        expander.coefficients(extent.terms(), extent.workingDigits(), exactBits).stream()
            .map(weight -> new Coefficient(weight, extent.digits()))
            .toList());
  }

  /**
   * Returns F as a finite mixture in real powers of G, if it is one of at most 64 terms. So {@code
   * exp(·)} is the single term G^a, even where a is not whole and the c_k do not exist.
   */
  public Optional<List<Term>> exactMixture(int digits) {
    Extent extent = Extent.upTo(Expander.PROBE_TERMS).withDigits(digits);
    return isFiniteMixture() ? Optional.of(leadingTerms(extent)) : Optional.empty();
  }

  boolean isFiniteMixture() {
    // A formula with abs or a root may follow a finite sum only as far as a corner.
    return origin.get().series().filter(Series::isFinite).isPresent()
        && diagnosis.get().converges();
  }

  /**
   * Returns up to {@code extent.terms()} first terms of F in real powers of G, such as G^0.89 −
   * G^1.78 + …; none if F has a logarithm or an essential singularity at G = 0. They describe F as
   * G tends to 0, and nothing is claimed of their sum.
   */
  public List<Term> leadingTerms(Extent extent) {
    if (origin.get().series().isEmpty()) {
      return List.of();
    }
    int count = Math.min(extent.terms(), Expander.PROBE_TERMS);
    return expander.leading(Expander.PROBE_TERMS, extent.workingDigits()).terms().stream()
        .limit(count)
        .map(
            term ->
                new Term(
                    new Coefficient(term.exponent(), extent.digits()),
                    new Coefficient(term.coefficient(), extent.digits())))
        .toList();
  }
}
