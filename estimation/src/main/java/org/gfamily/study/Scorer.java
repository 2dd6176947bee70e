package org.gfamily.study;

import java.util.List;
import org.apache.commons.numbers.gamma.InverseErf;
import org.gfamily.internal.optimize.FreeCoordinate;
import org.gfamily.internal.search.LocalFit.Kind;

/** Compares fits with the truth. Immutable. */
final class Scorer {
  private final List<Target> targets;
  private final double criticalValue;
  private final boolean keepBoundaryFits;

  private record Target(int index, double truth, FreeCoordinate axis) {}

  Scorer(Study study) {
    targets =
        study.freeParameters().stream()
            .map(study.model()::indexOf)
            .map(
                i ->
                    new Target(
                        i, study.truth()[i], FreeCoordinate.of(study.model().parameters().get(i))))
            .toList();
    criticalValue = Math.sqrt(2) * InverseErf.value(study.level());
    keepBoundaryFits = study.keepsBoundaryFits();
  }

  /** Returns a tally for each free parameter. */
  List<ParameterTotals> score(List<FitOutcome> fits) {
    return targets.stream()
        .map(
            target ->
                fits.stream()
                    .map(fit -> score(fit, target))
                    .reduce(ParameterTotals.EMPTY, ParameterTotals::plus))
        .toList();
  }

  private ParameterTotals score(FitOutcome fit, Target target) {
    if (fit.kind() == Kind.FAILED) {
      return ParameterTotals.BROKEN;
    }
    int regular = fit.kind() == Kind.REGULAR ? 1 : 0;
    if (regular == 0 && !keepBoundaryFits) {
      return ParameterTotals.BOUNDARY;
    }
    double estimate = fit.estimate().applyAsDouble(target.index);
    double error = (estimate - target.truth) / ParameterTotals.unit(target.truth);
    double reach = criticalValue * fit.standardError().applyAsDouble(target.index);
    int intervals = Double.isNaN(reach) ? 0 : 1;
    int covered = covers(estimate, reach, target) ? 1 : 0;
    return new ParameterTotals(
        regular,
        1 - regular,
        0,
        RunningMoments.of(error),
        RunningMoments.of(error * error),
        intervals,
        covered);
  }

  /** The interval is symmetric on a scale that has no ends, as that of a fit is. */
  private static boolean covers(double estimate, double reach, Target target) {
    FreeCoordinate axis = target.axis;
    if (axis.isWholeLine()) {
      return Math.abs(estimate - target.truth) <= reach;
    }
    double distance = axis.coordinate(estimate) - axis.coordinate(target.truth);
    return Math.abs(distance) * axis.slope(estimate) <= reach;
  }
}
