package org.gfamily.internal.power;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.power.Series.Term;
import org.gfamily.internal.text.Numbers;

/** Expands one formula in G about 0, and finds out whether it has a Taylor series there. */
public final class Expander {
  /** The most terms of a finite mixture in real powers that is recognized as one. */
  public static final int PROBE_TERMS = 64;

  private static final int PROBE_DIGITS = 17;
  private static final int SPARE_TERMS = 8;
  private static final int MOST_TERMS = 1500;

  /** How far past its last fractional power a formula must show only whole ones. */
  private static final int PROOF_POWERS = 12;

  private static final int PROOF_TERMS = 256;

  private final Expr formula;
  private final int lostDigits;

  /** Prepares for a formula whose only variable is G. */
  public Expander(Expr formula) {
    this.formula = ElementaryForm.of(formula);
    lostDigits = lostDigits(this.formula);
  }

  /**
   * What a formula is like at G = 0.
   *
   * @param series its first terms in real powers, unless it has no such series
   * @param obstacle why it has no Taylor series, if so
   * @param certain false if fractional powers arose within the formula and their fate is unknown
   */
  public record Origin(Optional<Series> series, Optional<String> obstacle, boolean certain) {}

  /** Returns the formula in the form that {@link ElementaryForm} gives. */
  public Expr formula() {
    return formula;
  }

  /** Returns rules with enough digits to tell this formula's constants from each other. */
  public ScalarContext arithmetic() {
    return ScalarContext.of(40 + lostDigits, ScalarContext.FEW_BITS);
  }

  /** A constant such as exp(-200) or 1 + 1e-30 leaves a trace that far down in a sum. */
  private static int lostDigits(Expr formula) {
    ScalarContext rough = ScalarContext.of(400, ScalarContext.FEW_BITS);
    double largest = 0;
    for (Expr node : Graphs.nodes(List.of(formula))) {
      if (Graphs.variables(node).isEmpty()) {
        Scalar value = rough.evaluate(node);
        largest = Math.max(largest, value.isZero() ? 0 : Math.abs(value.logMagnitude()));
      }
    }
    return (int) Math.min(1000, 2 * largest / Math.log(10));
  }

  /** Looks at the first terms, and at more while a fractional power may still turn up. */
  public Origin origin() {
    for (int limit = PROBE_TERMS; ; limit *= 2) {
      SeriesEvaluator evaluator = new SeriesEvaluator(arithmetic(), limit);
      Series series;
      try {
        series = evaluator.evaluate(formula);
      } catch (NoSeries failure) {
        if (failure.obstacle() == NoSeries.Cause.TOO_FEW_TERMS && limit < PROOF_TERMS) {
          continue;
        }
        return new Origin(Optional.empty(), Optional.of(describe(failure)), true);
      }
      Optional<Scalar> fraction =
          series.terms().stream().map(Term::exponent).filter(e -> !e.isWhole()).findFirst();
      if (fraction.isPresent()) {
        return new Origin(Optional.of(series), Optional.of(branchPoint(fraction.get())), true);
      }
      Optional<Scalar> unproved =
          evaluator.highestFraction().filter(power -> !series.reaches(power.plus(PROOF_POWERS)));
      if (unproved.isEmpty() || limit >= PROOF_TERMS) {
        return new Origin(
            Optional.of(series), unproved.map(Expander::branchPoint), unproved.isEmpty());
      }
    }
  }

  private static String branchPoint(Scalar exponent) {
    return "a branch point at G = 0: G^"
        + Numbers.rounded(exponent.doubleValue(), 12)
        + " has no Taylor series there";
  }

  /** Words an obstacle that is the formula's own, and throws for one that is not. */
  static String describe(NoSeries failure) {
    return switch (failure.obstacle()) {
      case LOGARITHM -> "a logarithmic branch point at G = 0: log G has no Taylor series there";
      case ESSENTIAL_SINGULARITY -> "an essential singularity at G = 0";
      case TOO_FEW_TERMS ->
          throw new ComputationException("too many terms of the expansion cancel each other");
    };
  }

  /** Returns the coefficients of G^0 … G^last, for a formula that has a Taylor series. */
  public List<Scalar> coefficients(int last, int digits, int exactBits) {
    boolean hasGamma =
        Graphs.nodes(List.of(formula)).stream()
            .anyMatch(
                node ->
                    ElementaryForm.GAMMA_FAMILY.contains(node.op())
                        && Graphs.contains(node, Layer.G));
    if (hasGamma && last >= SeriesEvaluator.GAMMA_TERMS - 1) {
      throw new ComputationException(
          "a gamma function of G is expanded to at most "
              + (SeriesEvaluator.GAMMA_TERMS - 2)
              + " terms");
    }
    return RisingPrecision.settle(
        digits,
        lostDigits,
        exactBits,
        arithmetic ->
            grown(last + SPARE_TERMS, limit -> series(arithmetic, limit).coefficients(last)),
        UnaryOperator.identity());
  }

  /** Returns about this many terms that are not 0, or all that there are. */
  public Series leading(int count, int digits) {
    return RisingPrecision.settle(
        Math.max(digits, PROBE_DIGITS),
        lostDigits,
        count > PROBE_TERMS ? 64 : RisingPrecision.exactBits(count),
        arithmetic -> grown(count, limit -> series(arithmetic, limit)),
        series -> series.terms().stream().map(Term::coefficient).toList());
  }

  private Series series(ScalarContext arithmetic, int limit) {
    Series series = new SeriesEvaluator(arithmetic, limit).evaluate(formula);
    if (series.terms().isEmpty() && !series.isFinite()) {
      throw new NoSeries(NoSeries.Cause.TOO_FEW_TERMS);
    }
    return series;
  }

  /** Runs a computation with a limit on the terms, and again with more while they cancel. */
  static <T> T grown(int firstLimit, IntFunction<T> computation) {
    for (int limit = firstLimit; ; limit += Math.max(SPARE_TERMS, limit / 2)) {
      try {
        return computation.apply(limit);
      } catch (NoSeries failure) {
        if (failure.obstacle() != NoSeries.Cause.TOO_FEW_TERMS || limit > MOST_TERMS) {
          throw new ComputationException("the formula has " + describe(failure), failure);
        }
      }
    }
  }
}
