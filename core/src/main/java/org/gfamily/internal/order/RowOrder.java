package org.gfamily.internal.order;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gfamily.data.Observation;

/** Sorts a million observations several times faster than a comparator alone does. */
public final class RowOrder {
  private RowOrder() {}

  /**
   * Returns rows in order. Primitive keys, each the leading bits of a place and then the row's
   * index, bring them so near to it that the comparator needs little more than one pass.
   *
   * @param place what the order mostly goes by; it affects only the speed
   */
  public static Observation[] sorted(
      List<Observation> rows, ToDoubleFunction<Observation> place, Comparator<Observation> order) {
    long indexBits = 2L * Integer.highestOneBit(Math.max(1, rows.size())) - 1;
    long[] keys = new long[rows.size()];
    Arrays.setAll(keys, i -> (rising(place.applyAsDouble(rows.get(i))) & ~indexBits) | i);
    Arrays.sort(keys);
    Observation[] sorted = new Observation[keys.length];
    Arrays.setAll(sorted, i -> rows.get((int) (keys[i] & indexBits)));
    Arrays.sort(sorted, order);
    return sorted;
  }

  /** Returns bits that, as a signed number, rise with the value. */
  private static long rising(double value) {
    long bits = Double.doubleToLongBits(value);
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }
}
