package org.gfamily.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.gfamily.distribution.Parameter;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.fit.Fit;
import org.gfamily.internal.objective.Criterion;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.objective.SampleLayout;
import org.gfamily.internal.objective.SumObjective;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.FreeCoordinate;
import org.gfamily.internal.root.Bracket;
import org.gfamily.internal.search.BoundaryPath;
import org.gfamily.internal.search.LocalFit;
import org.gfamily.internal.search.LocalFitter;
import org.gfamily.internal.search.Search;
import org.gfamily.internal.search.SearchResult;

/** A profile likelihood on one side of the estimate, followed until it falls to a cutoff. */
final class ProfileSide {
  /** Steps from the estimate to the cutoff, on a quadratic profile. */
  private static final int STEPS_TO_CUTOFF = 12;

  /** In the parameter's logarithmic coordinate: a factor of 1e13. */
  private static final double FARTHEST = 30;

  /** A run of another parameter's coordinate, a factor of 1e130, past which overflow is near. */
  private static final double CRAMPED = 300;

  private static final int MOST_STEPS = 200;
  private static final int MOST_BRANCHES = 4;
  private static final double HEIGHT_TOLERANCE = 1e-7;
  private static final double NOTABLE = 1e-3;

  /** The best of the other parameters, at a distance from the estimate along the coordinate. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Station(double distance, double[] values, double height) {}

  private final Fit fit;
  private final int index;
  private final int direction;
  private final double cutoff;
  private final FreeCoordinate axis;
  private final double firstStep;
  private final LocalFitter fitter;
  private final List<Station> path = new ArrayList<>();
  private final OptionalDouble limit;

  /** Does the walk; the direction is −1 or 1. */
  ProfileSide(Fit fit, int index, int direction, double cutoff) {
    this.fit = fit;
    this.index = index;
    this.direction = direction;
    this.cutoff = cutoff;
    Parameter range = fit.model().parameters().get(index);
    double estimate = fit.values()[index];
    double error = fit.standardErrors().orElse(Map.of()).getOrDefault(range.name(), 1.0);
    axis = new FreeCoordinate(range, estimate, error);
    firstStep = Math.min(1, error / axis.slope(estimate)) * depth(cutoff) / STEPS_TO_CUTOFF;
    fitter = new LocalFitter(Fits.problem(fit));
    fitter.load(fit.sample());
    path.add(new Station(0, fit.values(), fit.logLikelihood()));
    limit = findLimit();
  }

  /** Returns where the profile meets the cutoff; empty if it does not. */
  OptionalDouble limit() {
    return limit;
  }

  /** Returns the points passed, outward and without the estimate. */
  List<Profile.Point> points() {
    return path.stream()
        .skip(1)
        .map(at -> new Profile.Point(at.values()[index], at.height()))
        .toList();
  }

  private OptionalDouble findLimit() {
    for (int branch = 0; branch < MOST_BRANCHES && walk(); branch++) {
      Station crossing = crossing(path.get(path.size() - 2), last());
      Optional<Station> higher =
          search(crossing).filter(found -> found.height() > cutoff + NOTABLE);
      if (higher.isEmpty()) {
        return OptionalDouble.of(crossing.values()[index]);
      }
      path.remove(path.size() - 1);
      raiseInward(higher.get());
      path.add(higher.get());
    }
    return OptionalDouble.empty();
  }

  /** Extends the path, and returns whether it ends below the cutoff. */
  private boolean walk() {
    double step = firstStep;
    double aim = depth(cutoff) / STEPS_TO_CUTOFF;
    for (int i = 0;
        i < MOST_STEPS && last().distance() < FARTHEST && step > 1e-6 * firstStep;
        i++) {
      Station next = advance(last().distance() + step);
      double fall = depth(next.height()) - depth(last().height());
      // A sudden fall is more often a climb that lost the ridge than the profile itself.
      if (!Double.isFinite(next.height()) || (fall > 3 * aim && step > 1e-3 * firstStep)) {
        step /= 3;
        continue;
      }
      if (next.height() < last().height() - NOTABLE && (isCramped(next) || isLostInNoise(next))) {
        return false;
      }
      if (fall < -aim) {
        raiseInward(next); // A sudden rise is a climb that found another branch.
      }
      path.add(next);
      if (next.height() < cutoff) {
        return true;
      }
      step = Math.min(step * Math.min(1.5, aim / Math.abs(fall)), 0.25 + next.distance() / 4);
    }
    return false;
  }

  /** Climbs from where the last two stations point, or failing that from the last. */
  private Station advance(double distance) {
    Station last = last();
    if (path.size() == 1) {
      return climb(distance, last.values());
    }
    Station ahead = climb(distance, along(path.get(path.size() - 2), last, distance));
    if (ahead.height() >= Math.max(cutoff, last.height() - 0.1 * (fit.logLikelihood() - cutoff))) {
      return ahead;
    }
    Station plain = climb(distance, last.values());
    return ahead.height() > plain.height() ? ahead : plain;
  }

  /** Bisects, as a profile that changes branch is not smooth. */
  private Station crossing(Station above, Station below) {
    return new Bracket<>(above, below)
        .narrow(
            (inner, outer) -> climb((inner.distance() + outer.distance()) / 2, inner.values()),
            station -> station.height() >= cutoff,
            (inner, outer) -> !(inner.height() - outer.height() > HEIGHT_TOLERANCE),
            40)
        .inside();
  }

  /**
   * Returns whether another parameter has run so far that the range of a double may be what holds
   * the profile down: it is far out, and the height still depends on it.
   */
  private boolean isCramped(Station at) {
    for (String name : fit.freeParameters()) {
      int other = fit.model().indexOf(name);
      FreeCoordinate own = FreeCoordinate.of(fit.model().parameters().get(other));
      double run =
          own.coordinate(own.inside(at.values()[other])) - own.coordinate(fit.values()[other]);
      if (other != index && Math.abs(run) > CRAMPED) {
        LocalFitter nearer =
            new LocalFitter(holding(name, own.moved(at.values()[other], -run / 10)));
        nearer.load(fit.sample());
        if (!(nearer.fitHolding(index, at.values()).height() > at.height() - NOTABLE)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether a profile that had levelled off falls only where the precision runs out. */
  private boolean isLostInNoise(Station at) {
    return path.size() > 2
        && Math.abs(path.get(path.size() - 2).height() - last().height()) < NOTABLE
        && new SumObjective(SampleLayout.of(Fits.problem(fit), fit.sample()))
            .isNoisyAt(at.values());
  }

  private Problem holding(String name, double value) {
    Map<String, Double> held = new HashMap<>(fit.fixed());
    held.put(name, value);
    return new Problem(fit.model(), Criterion.ML, held);
  }

  /** Returns the highest point that a full search finds at a station, a spike excepted. */
  private Optional<Station> search(Station at) {
    if (fit.freeParameters().size() == 1) {
      return Optional.empty();
    }
    try {
      SearchResult found =
          Search.inDoubles(
              holding(axis.range().name(), at.values()[index]), fit.sample(), List.of(), true);
      Stream<Climb> boundaries =
          Stream.concat(found.beyond().stream(), found.rival().stream())
              .filter(escape -> escape.spike().isEmpty())
              .map(BoundaryPath::end);
      return Stream.concat(found.regular().stream(), boundaries)
          .max(Comparator.comparingDouble(Climb::height))
          .map(best -> new Station(at.distance(), best.values(), best.height()));
    } catch (ComputationException | InvalidInputException e) {
      // So far out, the search's own starts may all be impossible; then it knows of nothing higher.
      return Optional.empty();
    }
  }

  /** Follows a higher branch back toward the estimate, for as long as it is higher. */
  private void raiseInward(Station found) {
    Station from = found;
    for (int i = path.size() - 1; i > 0; i--) {
      Station old = path.get(i);
      Station climbed = climb(old.distance(), from.values());
      // A dip between two branches is suspect: far out on a ridge, a neighbour is a poor start.
      boolean dip = Math.max(old.height(), climbed.height()) < from.height() - NOTABLE;
      from =
          dip
              ? search(old).filter(best -> best.height() > climbed.height()).orElse(climbed)
              : climbed;
      if (!(from.height() > old.height())) {
        return;
      }
      path.set(i, from);
    }
  }

  private Station climb(double distance, double[] from) {
    double[] start = from.clone();
    start[index] = axis.moved(fit.values()[index], direction * distance);
    LocalFit top = fitter.fitHolding(index, start);
    return new Station(distance, top.values(), top.height());
  }

  /** Extrapolates each parameter along its own coordinate. */
  private double[] along(Station before, Station last, double distance) {
    double share =
        Math.min(2, (distance - last.distance()) / (last.distance() - before.distance()));
    double[] values = last.values().clone();
    for (int i = 0; i < values.length; i++) {
      FreeCoordinate own = FreeCoordinate.of(fit.model().parameters().get(i));
      double here = own.inside(values[i]);
      values[i] =
          own.moved(
              here,
              share * (own.coordinate(here) - own.coordinate(own.inside(before.values()[i]))));
    }
    return values;
  }

  /** Returns the root of the deviance, which on a quadratic profile grows like the distance. */
  private double depth(double height) {
    return Math.sqrt(2 * Math.max(0, fit.logLikelihood() - height));
  }

  private Station last() {
    return path.get(path.size() - 1);
  }
}
