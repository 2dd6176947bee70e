package org.gfamily.series;

import java.util.Arrays;
import java.util.List;
import org.gfamily.error.InvalidInputException;

/**
 * The coefficients that a paper calls by one symbol.
 *
 * @param name the letter, such as {@code e} or {@code w*}
 * @param indices the names of its indices, such as r and k
 * @param meaning the series of which they are the coefficients
 * @param convergence the verdict on that series
 * @param misprint how the printed form differs from the right one, which is given here; or empty
 * @param entries the values; none if they rest on a divergent sum and no truncation was asked for
 */
public record Coefficients(
    String name,
    List<String> indices,
    String meaning,
    Convergence convergence,
    String misprint,
    List<Entry> entries) {
  /**
   * One coefficient.
   *
   * @param index a value for each of the indices
   * @param value the coefficient
   */
  public record Entry(List<Integer> index, Coefficient value) {
    /** Copies the index. */
    public Entry {
      index = List.copyOf(index);
    }
  }

  /** Copies the lists. */
  public Coefficients {
    indices = List.copyOf(indices);
    entries = List.copyOf(entries);
  }

  /** Returns the symbol with its indices, such as {@code e_{r,k}}. */
  public String symbol() {
    String subscript = String.join(",", indices);
    return name + "_" + (indices.size() == 1 ? subscript : "{" + subscript + "}");
  }

  /**
   * Returns the coefficient with these indices.
   *
   * @throws InvalidInputException if it was not computed
   */
  public Coefficient get(int... index) {
    List<Integer> wanted = Arrays.stream(index).boxed().toList();
    return entries.stream()
        .filter(entry -> entry.index.equals(wanted))
        .map(Entry::value)
        .findFirst()
        .orElseThrow(() -> new InvalidInputException(symbol() + " has no entry " + wanted));
  }
}
