package org.gfamily.internal.radius;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;

/**
 * Finds the singularities nearest to 0. Rays advance together through the upper half-plane, and
 * Newton's method starts wherever a candidate factor behaves as it does beside a zero. A second set
 * of rays closes in on G = 1, where zeros crowd. Not thread-safe.
 */
final class SingularitySearch {
  private static final int RAYS = 96;
  private static final double GROWTH = 1.04;
  private static final int FAN_RAYS = 9;
  private static final double FAN_SHRINK = 0.85;
  private static final double FAN_START = 0.3;
  private static final double FAN_END = 1e-10;
  private static final int NEWTON_STEPS = 60;

  private final Continuation start;
  private final Map<Integer, List<SingularityCandidate>> candidates;
  private final Predicate<Singularity> isReal;
  private final Map<Integer, List<Complex>> zeros = new HashMap<>();
  private final List<Singularity> found = new ArrayList<>();
  private double nearest = Double.POSITIVE_INFINITY;

  private SingularitySearch(
      ComplexAtoms atoms, List<SingularityCandidate> candidates, Predicate<Singularity> isReal) {
    this.candidates =
        candidates.stream()
            .collect(
                Collectors.groupingBy(
                    SingularityCandidate::atom, TreeMap::new, Collectors.toList()));
    this.isReal = isReal;
    start = Continuation.start(atoms, Collections.max(this.candidates.keySet()) + 1);
  }

  /** Returns the nearest singularities within the reach that pass a test, and perhaps others. */
  static List<Singularity> of(
      ComplexAtoms atoms,
      List<SingularityCandidate> candidates,
      double reach,
      Predicate<Singularity> isReal) {
    SingularitySearch search = new SingularitySearch(atoms, candidates, isReal);
    search.advance(reach);
    if (search.nearest > 0.99 && search.nearest < 1.01) {
      search.closeInOnOne();
    }
    return search.found;
  }

  private void advance(double reach) {
    double radius = start.place().getReal();
    candidates.keySet().forEach(atom -> polish(start, atom, start.place().getReal()));
    List<Continuation> rays = around(start, Complex.ZERO, radius, Math.PI / RAYS, RAYS);
    while (!rays.isEmpty() && radius < Math.min(reach, nearest * GROWTH)) {
      rays = step(rays, Complex.ZERO, GROWTH);
      radius *= GROWTH;
    }
  }

  private void closeInOnOne() {
    List<Continuation> rays =
        start
            .moveTo(new Complex(1 - FAN_START, 1e-3))
            .map(from -> around(from, Complex.ONE, -FAN_START, -Math.PI / 2 / FAN_RAYS, FAN_RAYS))
            .orElse(List.of());
    for (double gap = FAN_START; gap > Math.max(FAN_END, 1 - nearest); gap *= FAN_SHRINK) {
      rays = step(rays, Complex.ONE, FAN_SHRINK);
    }
  }

  /** Returns points on an arc, each in the middle of its sector. */
  private static List<Continuation> around(
      Continuation from, Complex centre, double radius, double sector, int count) {
    List<Continuation> points = new ArrayList<>();
    Continuation last = from;
    for (int i = 0; i < count; i++) {
      Complex place = new Complex(0, (i + 0.5) * sector).exp().multiply(radius).add(centre);
      Optional<Continuation> next = last.moveTo(place);
      next.ifPresent(points::add);
      last = next.orElse(last);
    }
    return points;
  }

  /** Moves each ray, and drops those that cannot go on. */
  private List<Continuation> step(List<Continuation> rays, Complex centre, double factor) {
    List<Continuation> moved = new ArrayList<>();
    for (Continuation from : rays) {
      from.moveTo(from.place().subtract(centre).multiply(factor).add(centre))
          .ifPresent(
              to -> {
                moved.add(to);
                lookBeside(from, to);
              });
    }
    return moved;
  }

  /** Beside a zero the logarithm's slope is 1 over the distance: large, and changing fast. */
  private void lookBeside(Continuation from, Continuation to) {
    double spacing = to.place().subtract(from.place()).abs();
    for (int atom : candidates.keySet()) {
      if (to.slope(atom).abs() * spacing > 0.5
          && to.slope(atom).subtract(from.slope(atom)).abs() * spacing > 0.25
          && to.remains(atom) > 100 * Continuation.NOISE) {
        polish(to, atom, 3 * spacing);
      }
    }
  }

  private void polish(Continuation from, int atom, double range) {
    Continuation current = from;
    for (int i = 0; i < NEWTON_STEPS; i++) {
      Complex step = current.slope(atom).reciprocal();

      if (step.abs() < range && current.isZeroOf(atom)) {
        record(current, atom, 20 * step.abs() + 1e-14 * current.place().abs(), range);
        return;
      }
      Complex next = current.place().subtract(step.divide(Math.max(1, step.abs() / range * 2)));
      // Below the real axis a path may be on another branch; above, the mirror image serves.
      next = new Complex(next.getReal(), Math.abs(next.getImaginary()));
      if (!(next.subtract(from.place()).abs() <= range) || next.abs() < start.place().abs() / 16) {
        return;
      }
      Optional<Continuation> moved = current.moveTo(next, atom);
      if (moved.isEmpty()) {
        return;
      }
      current = moved.get();
    }
  }

  private void record(Continuation zero, int atom, double uncertainty, double range) {
    List<Complex> known = zeros.computeIfAbsent(atom, key -> new ArrayList<>());
    if (known.stream().anyMatch(place -> place.subtract(zero.place()).abs() <= uncertainty)) {
      return;
    }
    known.add(zero.place());
    Complex offset = new Complex(0, Math.max(range / 1000, 20 * uncertainty));
    int multiplicity =
        zero.moveTo(zero.place().add(offset), atom)
            .map(beside -> (int) Math.round(beside.slope(atom).multiply(offset).getReal()))
            .filter(estimate -> estimate > 0)
            .orElse(1);
    for (SingularityCandidate candidate : requireNonNull(candidates.get(atom))) {
      double order = candidate.exponent() * multiplicity;
      candidate
          .kindAt(multiplicity)
          .map(kind -> new Singularity(zero.place(), uncertainty, kind, order))
          .filter(isReal)
          .ifPresent(this::add);
    }
  }

  private void add(Singularity singularity) {
    found.add(singularity);
    if (singularity.kind() != Singularity.Kind.CORNER) {
      nearest = Math.min(nearest, singularity.distance());
    }
  }
}
