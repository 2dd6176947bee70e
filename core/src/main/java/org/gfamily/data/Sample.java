package org.gfamily.data;

import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableLongArray;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import org.gfamily.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** An immutable, non-empty list of observations, in the order given. */
public final class Sample {
  /** The most values that {@link #values()} expands frequencies into. */
  private static final long MOST_VALUES = 50_000_000;

  // Columns rather than objects, and only those in use: a million exact values take 8 MB.
  private final ImmutableDoubleArray left;
  private final ImmutableDoubleArray right;
  private final @Nullable ImmutableLongArray counts;
  private final @Nullable ImmutableDoubleArray entries;
  private final @Nullable ImmutableDoubleArray weights;
  private final double totalWeight;
  private final long size;
  private final long censored;

  private Sample(
      ImmutableDoubleArray left,
      ImmutableDoubleArray right,
      @Nullable ImmutableLongArray counts,
      @Nullable ImmutableDoubleArray entries,
      @Nullable ImmutableDoubleArray weights) {
    if (left.isEmpty()) {
      throw new InvalidInputException("the sample has no observations");
    }
    this.left = left;
    this.right = right;
    this.counts = counts;
    this.entries = entries;
    this.weights = weights;
    long units = 0;
    long inexact = 0;
    for (int i = 0; i < left.length(); i++) {
      long count = counts == null ? 1 : counts.get(i);
      units += count;
      if (units < 0) {
        throw new InvalidInputException("the counts add up to more than " + Long.MAX_VALUE);
      }
      inexact += left.get(i) == right.get(i) ? 0 : count;
    }
    size = units;
    censored = inexact;
    totalWeight =
        weights == null
            ? (double) units
            : observations().stream().mapToDouble(Observation::totalWeight).sum();
    if (Double.isInfinite(totalWeight)) {
      throw new InvalidInputException("the weights add up to more than a double holds");
    }
  }

  /** Returns a sample of exactly observed, finite values. */
  public static Sample of(double... values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new InvalidInputException(
            "observation " + (i + 1) + " must be a finite number, but is " + values[i]);
      }
    }
    ImmutableDoubleArray copy = ImmutableDoubleArray.copyOf(values);
    return new Sample(copy, copy, null, null, null);
  }

  /** Returns a sample of observations of any kind. */
  public static Sample of(List<Observation> rows) {
    ImmutableDoubleArray left =
        ImmutableDoubleArray.copyOf(rows.stream().mapToDouble(Observation::left));
    return new Sample(
        left,
        rows.stream().allMatch(row -> row.kind() == Observation.Kind.EXACT)
            ? left
            : ImmutableDoubleArray.copyOf(rows.stream().mapToDouble(Observation::right)),
        rows.stream().allMatch(row -> row.count() == 1)
            ? null
            : ImmutableLongArray.copyOf(rows.stream().mapToLong(Observation::count)),
        rows.stream().noneMatch(Observation::isTruncated)
            ? null
            : ImmutableDoubleArray.copyOf(rows.stream().mapToDouble(Observation::entry)),
        rows.stream().allMatch(row -> row.weight() == 1)
            ? null
            : ImmutableDoubleArray.copyOf(rows.stream().mapToDouble(Observation::weight)));
  }

  /** Returns the rows, as an unmodifiable view. */
  public List<Observation> observations() {
    return new AbstractList<>() {
      @Override
      public Observation get(int i) {
        return new Observation(
            left.get(i),
            right.get(i),
            counts == null ? 1 : counts.get(i),
            entries == null ? Double.NEGATIVE_INFINITY : entries.get(i),
            weights == null ? 1 : weights.get(i));
      }

      @Override
      public int size() {
        return left.length();
      }
    };
  }

  /** Returns the number of units: the sum of the counts. */
  public long size() {
    return size;
  }

  /**
   * Returns the sum of the units' weights, which is the size unless the sample is weighted. Weights
   * act as frequencies, so standard errors and information criteria take this for n.
   */
  public double totalWeight() {
    return totalWeight;
  }

  /** Returns whether any weight differs from 1. */
  public boolean isWeighted() {
    return weights != null;
  }

  /** Returns how many units are censored in any way. */
  public long censoredCount() {
    return censored;
  }

  /** Returns whether any observation is left-truncated. */
  public boolean isTruncated() {
    return entries != null;
  }

  /** Returns whether nothing is censored, truncated or weighted. */
  public boolean isComplete() {
    return censored == 0 && !isTruncated() && !isWeighted();
  }

  /**
   * Returns the values of a complete sample in their order, each as often as its count.
   *
   * @throws InvalidInputException if the sample is not complete, or has over 50 million units
   */
  public double[] values() {
    if (!isComplete()) {
      throw new InvalidInputException(
          "this needs exact values, but the sample is "
              + (isWeighted() ? "weighted" : "censored or truncated"));
    }
    if (counts == null) {
      return left.toArray();
    }
    if (size > MOST_VALUES) {
      throw new InvalidInputException(
          "this takes at most " + MOST_VALUES + " values, but the counts add up to " + size);
    }
    double[] values = new double[(int) size];
    int filled = 0;
    for (int i = 0; i < left.length(); i++) {
      int end = filled + (int) counts.get(i);
      Arrays.fill(values, filled, end, left.get(i));
      filled = end;
    }
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sample that && observations().equals(that.observations());
  }

  @Override
  public int hashCode() {
    return observations().hashCode();
  }

  @Override
  public String toString() {
    return "Sample of " + size + " (" + censored + " censored)";
  }
}
