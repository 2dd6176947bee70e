package org.gfamily.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfamily.distribution.Laws.cauchy;
import static org.gfamily.distribution.Laws.lognormal;
import static org.gfamily.distribution.Laws.lomax;
import static org.gfamily.distribution.Laws.normal;
import static org.gfamily.distribution.Laws.power;
import static org.gfamily.distribution.Laws.twoSided;
import static org.gfamily.distribution.Laws.weibull;
import static org.gfamily.property.Results.assertInfinite;
import static org.gfamily.property.Results.assertValue;

import org.gfamily.distribution.Distribution;
import org.gfamily.property.Transforms.ComplexValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransformsTest {
  @ParameterizedTest
  @ValueSource(doubles = {-1e6, -1, 0, 0.25, 0.4999})
  void generatingFunctionOfAnExponential(double t) {
    assertValue(Transforms.of(weibull(1, 2)).momentGenerating(t), 1 / (1 - 2 * t));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-30, 0.1, 22})
  void generatingFunctionWhoseMassLiesFarOutInATail(double t) {
    assertValue(Transforms.of(normal(2, 1)).momentGenerating(t), Math.exp(2 * t + t * t / 2));
  }

  @Test
  void generatingFunctionIsInfiniteFromTheRateOfTheTailOn() {
    assertInfinite(Transforms.of(weibull(1, 2)).momentGenerating(0.5), 1);
    assertInfinite(Transforms.of(weibull(1, 2)).momentGenerating(0.5001), 1);
    assertInfinite(Transforms.of(twoSided(weibull(1, 1), 5)).momentGenerating(-1), 1);
    assertInfinite(Transforms.of(weibull(0.999, 1)).momentGenerating(1e-6), 1);
    assertInfinite(Transforms.of(lognormal(0.01)).momentGenerating(1e-6), 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-3, -0.7, 5, 300, 1e5})
  void characteristicFunctionsAtAnyFrequency(double t) {
    assertComplex(weibull(1, 1), t, 1 / (1 + t * t), t / (1 + t * t));
    assertComplex(cauchy(), t, Math.exp(-Math.abs(t)), 0);
    double damping = Math.exp(-t * t * 1e-4 / 2);
    assertComplex(normal(3, 0.01), t, damping * Math.cos(3 * t), damping * Math.sin(3 * t));
    assertComplex(power(1), t, t == 0 ? 1 : Math.sin(t) / t, t == 0 ? 0 : (1 - Math.cos(t)) / t);
  }

  @Test
  void characteristicFunctionWhereTheMedianIsAstronomical() {
    // By mpmath, along the imaginary axis, where the integrand does not oscillate.
    assertComplex(lomax(0.01), 1, 0.0034471474403886, 0.0061796146606691);
  }

  private static void assertComplex(Distribution law, double t, double real, double imaginary) {
    ComplexValue value = Transforms.of(law).characteristic(t);
    assertThat(value.real().orElseThrow()).isCloseTo(real, within(1e-12));
    assertThat(value.imaginary().orElseThrow()).isCloseTo(imaginary, within(1e-12));
  }
}
