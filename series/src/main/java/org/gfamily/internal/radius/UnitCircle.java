package org.gfamily.internal.radius;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.gfamily.internal.radius.Singularity.Kind;

/**
 * Decides whether a series of radius exactly 1 converges at G = 1, from how fast its function T
 * grows along the unit circle toward each singularity, as a power g of one over the distance.
 *
 * <p>Beside a pole or branch point other than G = 1 the coefficients go like k^(g − 1), so g must
 * be below 1. At G = 1 the bounded T does no harm, unless the singularity is essential. Beside one
 * like exp(−1/(1 − G)), the coefficients oscillate like Laguerre polynomials, with the size k^(g/2
 * − 3/4), and at G = 1 the partial sums miss by k^(g/2 − 1/4), g being that of 1 − T.
 */
record UnitCircle(ComplexAtoms atoms, FactorProduct formula, FactorProduct complement) {
  private static final int STEPS_PER_DECADE = 100;
  private static final int ARC_STEPS = 40;

  /** A logarithm of |T| above this, close to G = 1, is past any power of the distance. */
  private static final double EXPLOSION = 200;

  /** A measured power this near the critical one counts as equal to it, and is doubted. */
  private static final double CLOSE = 0.004;

  /**
   * Judges by the singularities on the circle, of which the first names the cause if all is well.
   */
  RadiusVerdict diagnose(List<Singularity> singularities) {
    Set<String> seen = new HashSet<>();
    List<RadiusVerdict> each =
        singularities.stream()
            .filter(singularity -> seen.add(singularity.describe()))
            .map(this::diagnose)
            .toList();
    return Collections.min(
        each, Comparator.comparing(RadiusVerdict::converges).thenComparing(RadiusVerdict::certain));
  }

  private RadiusVerdict diagnose(Singularity singularity) {
    boolean essential = singularity.kind() == Kind.ESSENTIAL;
    if (singularity.isAtOne() && explodesInside()) {
      return verdict(
          new Singularity(Complex.ONE, singularity.uncertainty(), Kind.ESSENTIAL, 0), false);
    }
    if (singularity.isAtOne() && !essential) {
      return verdict(singularity, true);
    }
    if (singularity.kind() == Kind.POLE || (essential && singularity.order() < -1)) {
      return verdict(singularity, false);
    }
    double critical = !essential ? 1 : singularity.isAtOne() ? 0.5 : 1.5;
    double growth = growth(singularity);
    RadiusVerdict diagnosis = verdict(singularity, growth < critical - CLOSE);
    return Math.abs(growth - critical) > CLOSE
        ? diagnosis
        : diagnosis.doubted("the case is too close to call at G = 1 itself");
  }

  private static RadiusVerdict verdict(Singularity singularity, boolean converges) {
    String reason =
        converges
            ? "the nearest singularity is %s; the series still converges at G = 1, but slowly"
            : "%s, so the series converges for G < 1 but not at G = 1";
    return new RadiusVerdict(converges, 1, reason.formatted(singularity.describe()), true);
  }

  /**
   * An exponential of an exponential is tame on the circle and on the real axis, and huge between
   * them. So look across the disc on arcs around G = 1, and judge by the last that can be reached.
   */
  private boolean explodesInside() {
    double peak = 0;
    int needed = formula.powers().lastKey() + 1;
    Optional<Continuation> onAxis = Optional.of(Continuation.start(atoms, needed));
    for (double gap = 0.3; gap > 1e-12; gap /= 3) {
      Complex place = new Complex(1 - gap, gap / 1000);
      onAxis = onAxis.flatMap(from -> from.moveTo(place)).filter(Continuation::isAccurate);
      if (onAxis.isEmpty()) {
        break;
      }
      peak = peakOnArc(onAxis.get(), gap);
    }
    return peak > EXPLOSION;
  }

  private double peakOnArc(Continuation onAxis, double gap) {
    double peak = Double.NEGATIVE_INFINITY;
    Continuation last = onAxis;
    for (int step = 1; step <= ARC_STEPS; step++) {
      Complex turn = new Complex(0, -Math.acos(gap / 2) * step / ARC_STEPS).exp();
      last =
          last.moveTo(Complex.ONE.subtract(turn.multiply(gap)))
              .filter(Continuation::isAccurate)
              .orElse(last);
      peak = Math.max(peak, last.logMagnitude(formula));
    }
    return peak;
  }

  /** Compares the largest values in the last two decades of distance; NaN if out of reach. */
  private double growth(Singularity singularity) {
    double angle = singularity.isAtOne() ? 0 : singularity.place().getArgument();
    FactorProduct measured = singularity.isAtOne() ? complement : formula;
    double[] peaks = new double[4];
    Arrays.fill(peaks, Double.NEGATIVE_INFINITY);
    Optional<Continuation> point = Optional.of(Continuation.start(atoms, atoms.size()));
    for (int step = 0; step < peaks.length * STEPS_PER_DECADE; step++) {
      double gap = 0.3 * Math.pow(10, -(double) step / STEPS_PER_DECADE);
      Complex place = new Complex(0, angle < 2 ? angle + gap : angle - gap).exp();
      point = point.flatMap(from -> from.moveTo(place));
      if (point.isEmpty()) {
        int decades = step / STEPS_PER_DECADE;
        return decades < 2 ? Double.NaN : (peaks[decades - 1] - peaks[decades - 2]) / Math.log(10);
      }
      int decade = step / STEPS_PER_DECADE;
      peaks[decade] = Math.max(peaks[decade], point.get().logMagnitude(measured));
    }
    return (peaks[3] - peaks[2]) / Math.log(10);
  }
}
