package org.gfamily.study;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Doubles;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gfamily.error.InvalidInputException;
import org.gfamily.fit.Method;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.text.Numbers;
import org.gfamily.model.Model;

/**
 * All that decides a study's result, as plain values that can be saved or sent. The components'
 * names are keys of the saved format.
 */
record Design(
    String model,
    String definitions,
    List<Double> truth,
    List<Integer> sizes,
    int replications,
    List<String> methods,
    long seed,
    String censoring,
    double level,
    Map<String, Double> fixed,
    boolean fullSearch,
    boolean keepBoundaryFits)
    implements Serializable {
  private static final int MOST_SIZES = 1000;
  private static final int LARGEST_SIZE = 1_000_000;

  Design {
    requireNonNull(model);
    requireNonNull(definitions);
    requireNonNull(censoring);
    truth = List.copyOf(truth);
    sizes = List.copyOf(sizes);
    methods = List.copyOf(methods);
    fixed = ImmutableMap.copyOf(fixed);
  }

  /** Refuses a design that cannot be run on its model. */
  void check(Model built) {
    checkSizes();
    require(replications >= 1, "there must be at least 1 replication, not " + replications);
    require(level > 0 && level < 1, "the level must lie in (0, 1), but is " + Numbers.exact(level));
    require(!methods.isEmpty(), "a study needs a method");
    requireDistinct("the method", methods);
    Censoring scheme = Censoring.parse(censoring);
    for (String code : methods) {
      require(
          Method.of(code) == Method.MAXIMUM_LIKELIHOOD || scheme.equals(Censoring.none()),
          "only ml can fit censored samples, and " + code + " cannot");
    }
    scheme.check(built.distribution(Doubles.toArray(truth)));
    require(
        Arrays.stream(Problem.byIndex(built, fixed)).anyMatch(Double::isNaN),
        built + " has no parameter left to estimate");
  }

  private void checkSizes() {
    require(!sizes.isEmpty(), "a study needs a sample size");
    require(
        sizes.size() <= MOST_SIZES,
        "a study takes at most " + MOST_SIZES + " sizes, not " + sizes.size());
    for (int size : sizes) {
      require(
          size >= 1 && size <= LARGEST_SIZE,
          "a sample size must be between 1 and " + LARGEST_SIZE + ", but is " + size);
    }
    requireDistinct("the size", sizes);
  }

  private static void requireDistinct(String what, List<?> values) {
    Set<Object> seen = new HashSet<>();
    for (Object value : values) {
      require(seen.add(value), what + " " + value + " is given twice");
    }
  }

  private static void require(boolean condition, String complaint) {
    if (!condition) {
      throw new InvalidInputException(complaint);
    }
  }
}
