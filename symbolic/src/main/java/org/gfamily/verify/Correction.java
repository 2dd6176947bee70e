package org.gfamily.verify;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.Optional;

/**
 * A true formula, in the syntax of a claims file.
 *
 * @param formula the formula for reading, which may use abbreviations
 * @param let the abbreviations that it uses, each after those that it needs
 * @param writtenOut the same with no abbreviations, unless that passes the limits of a formula
 */
public record Correction(String formula, Map<String, String> let, Optional<String> writtenOut) {
  /** Copies the map, and keeps its order. */
  public Correction {
    let = ImmutableMap.copyOf(let);
  }

  /** Returns the formula, then "where" and its abbreviations. */
  @Override
  public String toString() {
    return let.isEmpty()
        ? formula
        : formula + " where " + Joiner.on(", ").withKeyValueSeparator(" = ").join(let);
  }
}
