package org.gfamily.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Covariance;
import org.gfamily.internal.supremum.WitnessPoint;

/**
 * What a search found. There is a maximum, or a path beyond any, or both.
 *
 * @param maximum the best maximum inside the ranges; if parameters are inseparable, with some held
 * @param beyond a path that leads above that maximum, a boundary rather than a spike if both do;
 *     with no maximum, the path to the highest point
 * @param rival beside such a path, a spike; and otherwise a path that ended below the maximum, but
 *     was still rising enough to end higher
 * @param inseparable the parameters that the data cannot separate
 * @param witness a point above the estimates
 */
public record SearchResult(
    Optional<Maximum> maximum,
    Optional<BoundaryPath> beyond,
    Optional<BoundaryPath> rival,
    List<Integer> inseparable,
    Optional<WitnessPoint> witness) {

  /** Returns the climb that reached the maximum. */
  public Optional<Climb> regular() {
    return maximum.map(Maximum::climb);
  }

  /** Returns the covariance at the maximum. At one point of a ridge it has no meaning. */
  public Optional<Covariance> covariance() {
    return maximum.flatMap(Maximum::covariance).filter(covariance -> inseparable.isEmpty());
  }

  /** Returns the point to report. */
  public Climb estimate() {
    return regular().or(() -> beyond.map(BoundaryPath::end)).orElseThrow();
  }

  /** Returns the highest point seen. */
  public Climb highest() {
    return beyond.map(BoundaryPath::end).or(this::regular).orElseThrow();
  }

  /** Returns the path on which the objective grows without bound, if there is one. */
  public Optional<BoundaryPath> spike() {
    return beyond.flatMap(
        first ->
            Stream.concat(beyond.stream(), rival.stream())
                .filter(path -> path.spike().isPresent())
                .findFirst());
  }

  public boolean isUnbounded() {
    return spike().isPresent();
  }

  SearchResult withMaximum(UnaryOperator<Maximum> change) {
    return new SearchResult(maximum.map(change), beyond, rival, inseparable, witness);
  }

  SearchResult withPaths(BoundaryPath above, Optional<BoundaryPath> other) {
    return new SearchResult(maximum, Optional.of(above), other, inseparable, witness);
  }

  SearchResult witnessedBy(Optional<WitnessPoint> point) {
    return new SearchResult(maximum, beyond, rival, inseparable, point);
  }

  SearchResult onRidge(List<Integer> parameters) {
    return new SearchResult(maximum, beyond, rival, parameters, witness);
  }
}
