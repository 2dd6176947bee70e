package org.gfamily.series;

import com.google.common.base.Suppliers;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.gfamily.error.ComputationException;
import org.gfamily.internal.piecewise.Functional;
import org.gfamily.internal.piecewise.PiecewiseSeries;
import org.gfamily.internal.piecewise.PiecewiseSum;
import org.gfamily.property.PropertyValue;
import org.gfamily.property.PropertyValue.Status;
import org.jspecify.annotations.Nullable;

/** One moment by three routes: the convergent series, quadrature, and the classical series. */
public final class SeriesMoment {
  /** The most digits on which two doubles are said to agree. */
  private static final int MOST_DIGITS = 15;

  private final @Nullable PiecewiseSum sum;
  private final PropertyValue series;
  private final Supplier<PropertyValue> quadrature;
  private final IntFunction<ClassicalSum> classical;

  SeriesMoment(
      PiecewiseSeries pieces,
      Functional functional,
      double limit,
      Supplier<PropertyValue> quadrature,
      IntFunction<ClassicalSum> classical) {
    PiecewiseSum found;
    PropertyValue value;
    try {
      found = pieces.sum(functional, limit);
      value = SumResults.of(found);
    } catch (ComputationException e) {
      found = null;
      value = SumResults.failed(e);
    }
    sum = found;
    series = value;
    this.quadrature = Suppliers.memoize(() -> attempt(quadrature));
    this.classical = classical;
  }

  private static PropertyValue attempt(Supplier<PropertyValue> route) {
    try {
      return route.get();
    } catch (ComputationException e) {
      return SumResults.failed(e);
    }
  }

  /** Returns the sum of the convergent series with its error, or why there is no finite sum. */
  public PropertyValue series() {
    return series;
  }

  /** Returns the number of pieces on which the generators were expanded. */
  public int pieces() {
    return sum == null ? 0 : sum.pieces();
  }

  /** Returns, at index k, the convergent series summed up to degree k on each piece. */
  public double[] partialSums() {
    return sum == null || !Double.isFinite(sum.value()) ? new double[0] : sum.partialSums();
  }

  /** Returns the moment by quadrature of the density, which is computed on the first call. */
  public PropertyValue quadrature() {
    return quadrature.get();
  }

  /** Sums the classical series Σ c_k E[X_k^r] for k up to {@code terms}, from 1 to 1,000. */
  public ClassicalSum classical(int terms) {
    SeriesLimits.check("the number of terms", terms, 1, Extent.MAX_TERMS);
    ClassicalSum found = classical.apply(terms);
    boolean hasNoLimit = series.status() == Status.INFINITE || series.status() == Status.UNDEFINED;
    return hasNoLimit && !found.exact()
        ? new ClassicalSum(
            found.convergence(),
            false,
            SumResults.undefined("the moment is not finite"),
            found.partialSums())
        : found;
  }

  /**
   * Returns the size to which errors are relative: that of the moment or, if it is 0 within its
   * error, that of its parts. NaN unless the series is finite.
   */
  public double scale() {
    if (sum == null || !Double.isFinite(sum.value())) {
      return Double.NaN;
    }
    return Math.abs(sum.value()) > 10 * sum.error() ? Math.abs(sum.value()) : sum.magnitude();
  }

  /** Returns the digits, up to 15, on which a finite value agrees with a finite series. */
  public OptionalInt agreeingDigits(double value) {
    if (!Double.isFinite(value) || Double.isNaN(scale())) {
      return OptionalInt.empty();
    }
    double difference = Math.abs(value - series.value());
    double digits = difference == 0 ? MOST_DIGITS : -Math.log10(difference / scale());
    return OptionalInt.of((int) Math.max(0, Math.min(MOST_DIGITS, digits)));
  }

  /**
   * Returns whether the series and quadrature, each sure of its answer, differ in kind, or by more
   * than 1e-10 relative and ten times their errors.
   */
  public boolean routesConflict() {
    PropertyValue other = quadrature();
    if (series.status() == Status.DOUBTFUL || other.status() == Status.DOUBTFUL) {
      return false;
    }
    if (!series.isFinite() || !other.isFinite()) {
      return Double.compare(series.value(), other.value()) != 0;
    }
    double allowed = Math.max(1e-10 * scale(), 10 * (series.error() + other.error()));
    return Math.abs(series.value() - other.value()) > allowed;
  }
}
