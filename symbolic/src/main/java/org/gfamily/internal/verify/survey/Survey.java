package org.gfamily.internal.verify.survey;

import com.google.common.collect.Maps;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gfamily.internal.verify.claim.Equation;

/** The comparisons made for one claim so far. Each step stops at the first counterexample. */
public final class Survey {
  private static final int CENTRAL_POINTS = 6;
  private static final int OVERVIEW_POINTS = 32;
  private static final int MAX_DIGITS = 1600;
  private static final int TAIL_DIGITS = 400;

  /** How far to look. */
  enum Effort {
    /** A safeguard behind a proof, and a search for places where the claim is undefined. */
    CONFIRM(48, 12, 2),
    /** The only evidence that there will be. */
    SEARCH(256, 40, 8);

    private final int points;
    private final int zeros;
    private final int digitFactor;

    Effort(int points, int zeros, int digitFactor) {
      this.points = points;
      this.zeros = zeros;
      this.digitFactor = digitFactor;
    }
  }

  private final Equation equation;
  private final ModelDomain domain;
  private final Probes probes;
  private final PointComparison comparison;
  private final List<Probe> central;
  private final Map<Probe, ComparisonOutcome> outcomes = new LinkedHashMap<>();

  /** Starts with a few ordinary points, which refute most wrong claims. */
  public Survey(Equation equation) {
    this.equation = equation;
    domain = new ModelDomain(equation.statement().model());
    probes = new Probes(domain, equation);
    comparison = new PointComparison(equation, domain);
    central = probes.central(CENTRAL_POINTS);
    comparison.calibrate(centralPoints());
    visit(central, MAX_DIGITS);
  }

  /** Goes on to the rest of the domain. */
  void extend(Effort effort) {
    int digitLimit = Math.min(MAX_DIGITS, effort.digitFactor * 2 * comparison.digitsUsed());
    List<Probe> spread = probes.spread(effort.points);
    visit(spread, digitLimit);
    if (counterexample().isEmpty() && !central.isEmpty()) {
      List<ClaimPoint> bases = probes.bases(central.get(0).point());
      visit(new BreakPoints(equation, domain).around(bases, effort.zeros), digitLimit);
    }
  }

  private void visit(List<Probe> more, int digitLimit) {
    boolean refuted = counterexample().isPresent();
    for (Iterator<Probe> rest = more.iterator(); rest.hasNext() && !refuted; ) {
      refuted =
          outcomes
              .computeIfAbsent(rest.next(), probe -> comparison.at(probe.point(), digitLimit))
              .refutes();
    }
  }

  /** Returns the point at which the claim failed, if there is one. */
  public Optional<ClaimPoint> counterexample() {
    return outcomes.entrySet().stream()
        .filter(entry -> entry.getValue().refutes())
        .map(entry -> entry.getKey().point())
        .findFirst();
  }

  /** Returns the number of points at which the two sides agreed. */
  public int agreements() {
    return Collections.frequency(outcomes.values(), ComparisonOutcome.AGREES);
  }

  /** Returns whether the claim seemed to fail at a point that cannot serve as a counterexample. */
  boolean isInDoubt() {
    return outcomes.containsValue(ComparisonOutcome.DOUBTFUL);
  }

  /** Returns why the points that agree are too few to stand for the domain, if they are. */
  public Optional<String> gap() {
    if (isInDoubt()) {
      return Optional.of("the claim seems to fail where the values are too extreme to compute");
    }
    if (comparison.isExhausted()) {
      return Optional.of("the formulas are too costly to evaluate at enough points");
    }
    Set<String> open = new LinkedHashSet<>();
    outcomes.keySet().forEach(probe -> open.add(probe.region()));
    Maps.filterValues(outcomes, ComparisonOutcome.AGREES::equals)
        .keySet()
        .forEach(probe -> open.remove(probe.region()));
    open.remove("");
    String cause = "the values could not be settled to " + PointComparison.DIGITS + " digits ";
    if (!open.isEmpty()) {
      return Optional.of(cause + open.iterator().next());
    }
    return agreements() < Effort.SEARCH.points / 2
        ? Optional.of(cause + "at more than " + agreements() + " points")
        : Optional.empty();
  }

  public Equation equation() {
    return equation;
  }

  ModelDomain domain() {
    return domain;
  }

  /** Returns a few ordinary points with no special values. */
  public List<ClaimPoint> centralPoints() {
    return central.stream().map(Probe::point).toList();
  }

  /** Returns a few dozen points over the whole domain, the same at every call. */
  public List<ClaimPoint> spreadPoints() {
    return new Probes(domain, equation).spread(OVERVIEW_POINTS).stream().map(Probe::point).toList();
  }

  /** Compares at any point, and does not record it. */
  public ComparisonOutcome at(ClaimPoint point) {
    return domain.contains(point)
        ? comparison.at(point, Math.max(TAIL_DIGITS, comparison.digitsUsed()))
        : ComparisonOutcome.UNSETTLED;
  }
}
