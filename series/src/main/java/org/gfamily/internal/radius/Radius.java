package org.gfamily.internal.radius;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.power.Expander;
import org.gfamily.internal.power.Series;
import org.gfamily.internal.radius.Singularity.Kind;
import org.gfamily.internal.text.Numbers;

/**
 * Diagnoses the Taylor series at 0 of a formula that has one, and is regular on (0, 1).
 *
 * <p>The radius is the distance to the nearest singularity, and equals 1/limsup |c_k|^(1/k), which
 * serves as a check (Flajolet and Sedgewick, 2009, chapter IV).
 */
public final class Radius {
  private static final int TERMS = 160;

  /** How far the coefficients' estimate of the radius may be off, as a factor. */
  private static final double LEEWAY = 1.12;

  /** Coefficients with an estimate below this grow too fast for convergence to be believed. */
  private static final double GROWING = 0.95;

  private static final double FARTHEST = 1e18;

  private final double estimate;
  private final Factorization factorization;
  private final FactorProduct formula;
  private final FactorProduct complement;
  private final ComplexAtoms atoms;

  private Radius(Expander expander, double estimate) {
    this.estimate = estimate;
    // An irregular number, so as not to start on a zero of some factor.
    BigFraction start = Expr.decimal(0.1237 * Math.min(1, estimate)).value();
    factorization = new Factorization(expander.arithmetic().number(start));
    formula = factorization.of(expander.formula());
    complement = factorization.of(Expr.ONE.minus(expander.formula()));
    atoms = new ComplexAtoms(factorization.atoms());
  }

  /** Returns the verdict on a formula, given its first terms. */
  public static RadiusVerdict of(Expander expander, Series first) {
    Series series = first.isFinite() ? first : expander.leading(TERMS, 0);
    double estimate = series.isFinite() ? Double.POSITIVE_INFINITY : estimate(series);
    return new Radius(expander, estimate).diagnose(series.isFinite());
  }

  /** Estimates the radius from the slope of log|c_k| against k, over the later coefficients. */
  private static double estimate(Series series) {
    List<Series.Term> terms = series.terms();
    SimpleRegression line = new SimpleRegression();
    for (Series.Term term : terms.subList(terms.size() / 2, terms.size())) {
      line.addData(term.exponent().doubleValue(), term.coefficient().logMagnitude());
    }
    return line.getN() < 2 ? Double.POSITIVE_INFINITY : Math.exp(-line.getSlope());
  }

  private RadiusVerdict diagnose(boolean polynomial) {

    if (!atoms.canBeContinued() && !polynomial) {
      return fromCoefficients("the singularities of the gamma function are not searched for");
    }
    List<SingularityCandidate> candidates = SingularityCandidate.of(formula, factorization);
    double reach = polynomial ? 1 : Math.min(FARTHEST, 4 * Math.max(1, estimate));
    List<Singularity> found =
        candidates.isEmpty() || !atoms.canBeContinued()
            ? List.of()
            : SingularitySearch.of(atoms, candidates, reach, this::isReal);
    List<Singularity> proper = found.stream().filter(s -> s.kind() != Kind.CORNER).toList();
    RadiusVerdict diagnosis;
    if (polynomial) {
      diagnosis = entire("the series is a finite sum");
    } else if (proper.isEmpty()) {
      diagnosis = withoutSingularity(candidates);
    } else {
      diagnosis = fromSingularities(proper);
    }
    return withCorners(diagnosis, found);
  }

  /** A zero of some other factor may cancel a pole, as in (1 − G²) / (1 − G). */
  private boolean isReal(Singularity candidate) {
    if (candidate.kind() != Kind.POLE) {
      return true;
    }
    Complex place = candidate.place();
    Complex beside = place.add(new Complex(0, 1000 * candidate.uncertainty()));
    return Continuation.start(atoms, atoms.size())
        .moveTo(new Complex(0, atoms.startOfG()))
        .flatMap(point -> point.moveTo(beside))
        .map(point -> point.order(formula, place) < -0.5)
        .orElse(true);
  }

  private RadiusVerdict withoutSingularity(List<SingularityCandidate> candidates) {
    if (candidates.stream()
        .allMatch(candidate -> candidate.role() == SingularityCandidate.Role.NEVER_NEGATIVE)) {
      return entire("there is no singularity in the complex plane");
    }
    // Coefficients that fall like 1/k! give an estimate of the order of k.
    return estimate > 10
        ? entire("no singularity was found").doubted("the search ended at a finite distance")
        : fromCoefficients("no singularity was found there");
  }

  private static RadiusVerdict entire(String reason) {
    return new RadiusVerdict(true, Double.POSITIVE_INFINITY, reason, true);
  }

  private RadiusVerdict fromCoefficients(String doubt) {
    String reason = "the coefficients suggest a radius near " + Numbers.rounded(estimate, 2);
    return new RadiusVerdict(estimate > 1, estimate, reason, true).doubted(doubt);
  }

  private RadiusVerdict fromSingularities(List<Singularity> found) {
    double radius = found.stream().mapToDouble(Singularity::distance).min().orElseThrow();
    List<Singularity> nearest =
        found.stream()
            .filter(s -> s.distance() <= radius + (radius == 1 ? 0 : 2 * s.uncertainty()))
            .sorted(
                Comparator.comparing(Singularity::kind)
                    .thenComparing(Singularity::isAtOne)
                    .reversed())
            .toList();
    Singularity first = nearest.get(0);
    RadiusVerdict diagnosis;
    if (radius == 1) {
      diagnosis = new UnitCircle(atoms, formula, complement).diagnose(nearest);
    } else if (radius < 1) {
      String reason = first.describe() + ", so the series fails for every G beyond that distance";
      diagnosis = new RadiusVerdict(false, radius, reason, true);
    } else {
      diagnosis =
          new RadiusVerdict(true, radius, "the nearest singularity is " + first.describe(), true);
    }
    return contradicts(first) || (diagnosis.converges() && estimate < GROWING)
        ? diagnosis.doubted(
            "the coefficients suggest a radius near " + Numbers.rounded(estimate, 2))
        : diagnosis;
  }

  /** The estimate is low beside a strong singularity, and high beside a weak one. */
  private boolean contradicts(Singularity nearest) {
    double leeway = LEEWAY * Math.exp(2 * Math.abs(nearest.order()) / TERMS);
    double ratio = estimate / nearest.distance();
    return (ratio < 1 / leeway && nearest.kind() != Kind.ESSENTIAL)
        || (ratio > leeway && !nearest.isAtOne());
  }

  private static RadiusVerdict withCorners(RadiusVerdict diagnosis, List<Singularity> found) {
    return found.stream()
        .filter(s -> diagnosis.converges() && s.kind() == Kind.CORNER && s.isReal())
        .filter(s -> s.place().getReal() > 0 && s.distance() < 1)
        .min(Comparator.comparingDouble(Singularity::distance))
        .map(s -> s.describe() + ", beyond which the series sums to another function")
        .map(reason -> new RadiusVerdict(false, diagnosis.radius(), reason, diagnosis.certain()))
        .orElse(diagnosis);
  }
}
