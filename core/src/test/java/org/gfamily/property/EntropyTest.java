package org.gfamily.property;

import static org.gfamily.distribution.Laws.cauchy;
import static org.gfamily.distribution.Laws.logPareto;
import static org.gfamily.distribution.Laws.lomax;
import static org.gfamily.distribution.Laws.normal;
import static org.gfamily.distribution.Laws.power;
import static org.gfamily.distribution.Laws.reflectedPower;
import static org.gfamily.distribution.Laws.twoSided;
import static org.gfamily.distribution.Laws.weibull;
import static org.gfamily.property.PropertyValue.Status.DOUBTFUL;
import static org.gfamily.property.Results.assertInfinite;
import static org.gfamily.property.Results.assertNoNumber;
import static org.gfamily.property.Results.assertValue;

import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EntropyTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.3, 1, 20, 500})
  void shannonOfWeibull(double shape) {
    double expected = Gamma.GAMMA * (1 - 1 / shape) + Math.log(1e5 / shape) + 1;
    assertValue(Entropy.of(weibull(shape, 1e5)).shannon(), expected);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 0.01, 0.1, 1, 3})
  void shannonWithMostOfTheMassBeyondTheLastDouble(double a) {
    double expected = 1 - 1 / a - Math.log(a);
    assertValue(Entropy.of(power(a)).shannon(), expected);
    assertValue(Entropy.of(reflectedPower(a)).shannon(), expected);
  }

  @Test
  void shannonOfHeavyTails() {
    assertValue(Entropy.of(cauchy()).shannon(), Math.log(4 * Math.PI));
    assertValue(Entropy.of(logPareto(0, 2)).shannon(), 2.5 - Math.log(2), 1e-10);
    assertInfinite(Entropy.of(logPareto(0, 1)).shannon(), 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.5, 1 - 1e-9, 1.0005, 1.25, 300})
  void renyiOfANarrowNormal(double order) {
    double expected =
        Math.log(1e-3 * Math.sqrt(2 * Math.PI)) + Math.log1p(order - 1) / (2 * (order - 1));
    assertValue(Entropy.of(normal(1e6, 1e-3)).renyi(order), expected);
  }

  @Test
  void renyiAtAPoleOfTheDensity() {
    double order = 1.98;
    double expected = Math.log(Math.pow(0.5, order) / (1 - order / 2)) / (1 - order);
    assertValue(Entropy.of(power(0.5)).renyi(order), expected);
    assertValue(Entropy.of(reflectedPower(0.5)).renyi(order), expected);
    assertInfinite(Entropy.of(power(0.5)).renyi(2), -1);
    assertInfinite(Entropy.of(reflectedPower(0.2)).renyi(1.25), -1);
    assertNoNumber(Entropy.of(twoSided(weibull(0.4, 1), 3)).renyi(2), DOUBTFUL);
    assertNoNumber(Entropy.of(twoSided(weibull(0.5, 1), 0)).renyi(2), DOUBTFUL);
  }

  @Test
  void renyiOfAHeavyTail() {
    assertInfinite(Entropy.of(lomax(1)).renyi(0.5), 1);
    assertValue(Entropy.of(lomax(1)).renyi(0.51), Math.log(50) / 0.49);
  }
}
