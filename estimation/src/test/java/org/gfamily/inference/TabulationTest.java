package org.gfamily.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class TabulationTest {
  private static final double[] PLACES = new Random(1).doubles(100_000).sorted().toArray();

  private static void check(DoubleUnaryOperator function, double[] places) {
    assertThat(Tabulation.of(function, places))
        .containsExactly(Arrays.stream(places).map(function).toArray(), within(1e-11));
  }

  @Test
  void sparesMostEvaluations() {
    AtomicInteger calls = new AtomicInteger();
    Tabulation.of(
        x -> {
          calls.incrementAndGet();
          return Math.log(x);
        },
        PLACES);
    assertThat(calls.get()).isLessThan(PLACES.length / 20);
  }

  @Test
  void followsPolesKinksAndEndsOfASupport() {
    check(Math::log, PLACES);
    check(x -> Math.abs(x - 0.3), PLACES);
    check(x -> Math.log(Math.max(0, x - 0.3)), PLACES);
  }

  @Test
  void takesTiesAndNeighbouringDoubles() {
    check(Math::exp, Arrays.stream(PLACES).map(x -> Math.rint(5 * x)).toArray());
    check(x -> 1e15 * (x - 1), Arrays.stream(PLACES).map(x -> 1 + 1e-15 * x).toArray());
  }
}
