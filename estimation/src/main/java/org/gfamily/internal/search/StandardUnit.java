package org.gfamily.internal.search;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.gfamily.data.Observation;
import org.gfamily.data.Sample;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.objective.SampleLayout;
import org.gfamily.internal.objective.Summands;

/**
 * The sample on which a search explores. For a family that is closed under scaling, that is the
 * data in a unit of their own and rounded to ten digits, which is the same sample to the last bit
 * whatever unit they came in. A search amplifies rounding errors, so nothing less makes it take the
 * same ways.
 *
 * @param unit what the data were divided by
 */
record StandardUnit(Subsample subsample, DataScales scales, Scaling scaling, double unit) {
  /** The data get this size and not 1, where their logs would have unusually small errors. */
  static final double SIZE = 3;

  /** The rounding error of k log x is up to this many times larger in the data's own unit. */
  private static final double HEADROOM = 30;

  private static final int BITS = 33;

  /** Returns the data as they are. */
  static StandardUnit unscaled(Subsample subsample, DataScales scales) {
    List<Scaling.Rule> none =
        Collections.nCopies(subsample.problem().parameterCount(), Scaling.Rule.NONE);
    return new StandardUnit(subsample, scales, new Scaling(none), 1);
  }

  /** Returns a sample in its standard unit, if the problem allows that. */
  static Optional<StandardUnit> of(Problem problem, Sample sample, boolean parallel) {
    DataScales given = DataScales.of(sample);
    double unit = Math.max(Math.abs(given.centre()), given.spread()) / SIZE;
    try {
      return Scaling.of(problem)
          .map(
              scaling -> {
                Sample standard = divided(sample, unit, given.spread() / unit);
                Summands summands = SampleLayout.of(problem, standard).stricter(HEADROOM);
                return new StandardUnit(
                    Subsample.of(summands, parallel), DataScales.of(standard), scaling, unit);
              });
    } catch (InvalidInputException e) {
      // Rounding has merged an entry with its failure, or dividing has left the range of doubles.
      return Optional.empty();
    }
  }

  /** Extremes are rounded outward, so that a support or a wall that holds these holds the data. */
  private static Sample divided(Sample sample, double unit, double spread) {
    DoubleSummaryStatistics range =
        sample.observations().stream()
            .flatMapToDouble(row -> DoubleStream.of(row.left(), row.right()))
            .filter(Double::isFinite)
            .summaryStatistics();
    DoubleUnaryOperator standard =
        value -> {
          if (value == 0 || Double.isInfinite(value)) {
            return value;
          }
          // The odd factor keeps round data away from the sizes at which the grid changes.
          double grid =
              Math.scalb(
                  1.0, Math.getExponent(1.37 * Math.min(Math.abs(value / unit), spread)) - BITS);
          int outward = (value == range.getMax() ? 1 : 0) - (value == range.getMin() ? 1 : 0);
          return (Math.rint(value / unit / grid) + outward) * grid;
        };
    return Sample.of(
        sample.observations().stream()
            .map(
                row ->
                    new Observation(
                        standard.applyAsDouble(row.left()),
                        standard.applyAsDouble(row.right()),
                        row.count(),
                        standard.applyAsDouble(row.entry()),
                        row.weight()))
            .toList());
  }

  double[] toData(double[] values) {
    return scaling.apply(values, unit);
  }

  double[] fromData(double[] values) {
    return scaling.apply(values, 1 / unit);
  }
}
