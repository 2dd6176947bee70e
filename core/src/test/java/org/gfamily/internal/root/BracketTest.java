package org.gfamily.internal.root;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class BracketTest {
  @Property(tries = 100, seed = "1")
  void endsOnTheDoublesAroundASquareRoot(@ForAll @DoubleRange(min = 0.01, max = 99) double square) {
    Bracket<Double> root = Bracket.of(x -> x * x < square, 0, 10, 100);
    assertThat(root.outside())
        .isEqualTo(Math.nextUp(root.inside()))
        .isCloseTo(Math.sqrt(square), within(2 * Math.ulp(root.outside())));
  }

  @Test
  void stopsAfterItsStepsInEitherDirection() {
    assertThat(Bracket.of(x -> x > 1, 8, 0, 2)).isEqualTo(new Bracket<>(2.0, 0.0));
  }
}
