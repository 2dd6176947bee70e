package org.gfamily.internal.search;

import java.util.List;
import java.util.Optional;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Covariance;

/**
 * What a search found. There is a regular maximum, or a path beyond any, or both.
 *
 * @param regular the best regular maximum; if parameters are inseparable, with some of them held
 * @param covariance of the estimates at that maximum, where it has a meaning
 * @param beyond the path to the highest point, unless that is the regular maximum
 * @param rival a path that ended lower, but was still rising enough to end higher
 * @param inseparable the parameters that the data cannot separate
 */
public record SearchResult(
    Optional<Climb> regular,
    Optional<Covariance> covariance,
    Optional<BoundaryPath> beyond,
    Optional<BoundaryPath> rival,
    List<Integer> inseparable) {
  /** Returns the point to report. */
  public Climb estimate() {
    return regular.or(() -> beyond.map(BoundaryPath::end)).orElseThrow();
  }

  /** Returns the highest point seen. */
  public Climb highest() {
    return beyond.map(BoundaryPath::end).or(() -> regular).orElseThrow();
  }

  /** Returns whether either path grows without bound. */
  public boolean isUnbounded() {
    return beyond.filter(path -> path.spike().isPresent()).isPresent()
        || rival.filter(path -> path.spike().isPresent()).isPresent();
  }

  /** Returns these findings with a path that leads above the regular maximum. */
  SearchResult surpassedBy(BoundaryPath path) {
    return new SearchResult(regular, covariance, Optional.of(path), Optional.empty(), inseparable);
  }

  /** Returns these findings as one point of a ridge, where no covariance has a meaning. */
  SearchResult onRidge(List<Integer> parameters) {
    return new SearchResult(regular, Optional.empty(), beyond, rival, parameters);
  }
}
