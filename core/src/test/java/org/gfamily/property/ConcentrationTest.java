package org.gfamily.property;

import static org.gfamily.distribution.Laws.cauchy;
import static org.gfamily.distribution.Laws.lomax;
import static org.gfamily.distribution.Laws.normal;
import static org.gfamily.distribution.Laws.reflectedPower;
import static org.gfamily.distribution.Laws.weibull;
import static org.gfamily.property.PropertyValue.Status.UNDEFINED;
import static org.gfamily.property.Results.assertInfinite;
import static org.gfamily.property.Results.assertNoNumber;
import static org.gfamily.property.Results.assertValue;

import org.junit.jupiter.api.Test;

class ConcentrationTest {
  @Test
  void exponential() {
    Concentration concentration = Concentration.of(weibull(1, 3));
    assertValue(concentration.deviationAboutMean(), 6 / Math.E);
    assertValue(concentration.deviationAboutMedian(), 3 * Math.log(2));
    assertValue(concentration.median(), 3 * Math.log(2));
    assertValue(concentration.lorenz(0), 0);
    assertValue(concentration.lorenz(0.9), 0.9 + 0.1 * Math.log(0.1));
    assertValue(concentration.lorenz(1), 1);
    assertValue(concentration.bonferroni(1e-40), 0.5e-40);
    assertValue(concentration.gini(), 0.5);
  }

  @Test
  void deviationsOfANarrowPeak() {
    Concentration concentration = Concentration.of(normal(1e6, 1e-3));
    assertValue(concentration.deviationAboutMean(), 1e-3 * Math.sqrt(2 / Math.PI));
    assertValue(concentration.deviationAboutMedian(), 1e-3 * Math.sqrt(2 / Math.PI));
  }

  @Test
  void lorenzWhereTheQuantileRoundsToTheEnd() {
    double expected = (0.5 - (1 - Math.pow(0.5, 101)) / 101) * 1.01;
    assertValue(Concentration.of(reflectedPower(0.01)).lorenz(0.5), expected);
  }

  @Test
  void withoutAFinitePositiveMean() {
    assertInfinite(Concentration.of(cauchy()).deviationAboutMedian(), 1);
    assertNoNumber(Concentration.of(lomax(1)).deviationAboutMean(), UNDEFINED);
    assertNoNumber(Concentration.of(lomax(1)).lorenz(0.5), UNDEFINED);
    assertNoNumber(Concentration.of(normal(0, 1)).lorenz(0.5), UNDEFINED);
  }
}
