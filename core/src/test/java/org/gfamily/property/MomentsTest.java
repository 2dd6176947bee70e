package org.gfamily.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gfamily.distribution.Laws.byDepth;
import static org.gfamily.distribution.Laws.cauchy;
import static org.gfamily.distribution.Laws.logPareto;
import static org.gfamily.distribution.Laws.logWeibull;
import static org.gfamily.distribution.Laws.lognormal;
import static org.gfamily.distribution.Laws.lomax;
import static org.gfamily.distribution.Laws.mixture;
import static org.gfamily.distribution.Laws.normal;
import static org.gfamily.distribution.Laws.power;
import static org.gfamily.distribution.Laws.reflectedPower;
import static org.gfamily.distribution.Laws.twoSided;
import static org.gfamily.distribution.Laws.weibull;
import static org.gfamily.property.PropertyValue.Status.DOUBTFUL;
import static org.gfamily.property.PropertyValue.Status.UNDEFINED;
import static org.gfamily.property.Results.INFINITY;
import static org.gfamily.property.Results.assertInfinite;
import static org.gfamily.property.Results.assertNoNumber;
import static org.gfamily.property.Results.assertValue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.gamma.Gamma;
import org.gfamily.distribution.Distribution;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MomentsTest {
  @Property(tries = 60, seed = "1")
  void weibullMomentsAreGammaFunctionsAtAnyScale(
      @ForAll @DoubleRange(min = -2.5, max = 5) double logShape,
      @ForAll @IntRange(min = -50, max = 50) int decade,
      @ForAll @DoubleRange(min = 0, max = 4) double order) {
    double shape = Math.exp(logShape);
    double scale = Math.pow(10, decade);
    assertValue(
        Moments.of(weibull(shape, scale)).raw(order),
        Math.pow(scale, order) * Gamma.value(1 + order / shape));
  }

  @Test
  void exponentialHasItsTextbookValues() {
    Moments moments = Moments.of(weibull(1, 2));
    assertValue(moments.standardDeviation(), 2);
    assertValue(moments.skewness(), 2);
    assertValue(moments.kurtosis(), 9);
    assertValue(moments.central(1), 0);
    assertValue(moments.central(5), 44 * 32);
    assertValue(moments.cumulant(6), 120 * 64);
    assertValue(moments.lMoment(2), 1);
    assertValue(moments.lMoment(5), 0.1);
    assertValue(moments.incomplete(1, 3), 2 - 5 * Math.exp(-1.5));
    assertValue(moments.incomplete(1, 2e-100), 1e-200);
    assertValue(moments.incomplete(1, -1), 0);
    assertValue(moments.conditional(2, 3), 29);
    assertValue(moments.meanResidualLife(-1), 3);
    assertValue(moments.meanResidualLife(5000), 2);
  }

  @Test
  void aNarrowPeakFarFromZeroKeepsItsDigits() {
    Moments moments = Moments.of(normal(1e6, 1e-3));
    assertValue(moments.mean(), 1e6, 1e-15);
    assertValue(moments.variance(), 1e-6);
    assertValue(moments.skewness(), 0);
    assertValue(moments.kurtosis(), 3);
    assertValue(moments.incomplete(1, 0), 0);
    assertValue(moments.lMoment(2), 1e-3 / Math.sqrt(Math.PI));
  }

  @Test
  void aSpikeFarFromTheMedianIsFound() {
    assertValue(Moments.of(mixture(0.999, normal(0, 1), normal(1000, 0.01))).mean(), 1, 1e-10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 0.01, 0.5, 7})
  void polesAtEitherEndOfABoundedSupport(double a) {
    double variance = a / ((a + 1) * (a + 1) * (a + 2));
    assertValue(Moments.of(power(a)).mean(), a / (a + 1));
    assertValue(Moments.of(power(a)).variance(), variance);
    assertValue(Moments.of(reflectedPower(a)).mean(), 1 / (a + 1));
    assertValue(Moments.of(reflectedPower(a)).variance(), variance);
  }

  @Test
  void aPoleInsideTheSupport() {
    assertValue(Moments.of(twoSided(weibull(0.4, 1), 3)).variance(), 120);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.001, 1.02, 1.5})
  void aMeanThatBarelyExists(double index) {
    assertValue(Moments.of(lomax(index)).mean(), 1 / (index - 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 7})
  void aMomentOfTheOrderOfTheTailIndexIsInfinite(int index) {
    Moments moments = Moments.of(lomax(index));
    assertInfinite(moments.raw(index), 1);
    assertValue(
        moments.raw(index - 0.5), Gamma.value(index + 0.5) * Gamma.value(0.5) / Gamma.value(index));
  }

  @Test
  void aLogarithmicFactorDecidesTheBorderline() {
    assertInfinite(Moments.of(logPareto(1, 0.5)).mean(), 1);
    assertInfinite(Moments.of(logPareto(1, 1)).mean(), 1);
    assertValue(Moments.of(logPareto(1, 2)).mean(), 2, 1e-10);
  }

  @Test
  void aTailThatOvertakesThePowersBeyondAllDoublesStillCounts() {
    assertInfinite(Moments.of(logWeibull(0.99, 10)).mean(), 1);
    assertNoNumber(Moments.of(logWeibull(1.01, 0.5)).mean(), DOUBTFUL);
  }

  @Test
  void whatRestsOnAnInfiniteMomentIsUndefined() {
    assertNoNumber(Moments.of(lomax(0.5)).variance(), UNDEFINED);
    assertInfinite(Moments.of(lomax(0.5)).meanResidualLife(1), 1);
    assertValue(Moments.of(lomax(1)).incomplete(1, 1), Math.log(2) - 0.5);
    assertInfinite(Moments.of(lomax(1.5)).variance(), 1);
    assertNoNumber(Moments.of(lomax(1.5)).skewness(), UNDEFINED);
    assertNoNumber(Moments.of(lomax(1.5)).cumulant(4), UNDEFINED);
    assertInfinite(Moments.of(lomax(2.5)).skewness(), 1);
    assertInfinite(Moments.of(lomax(2.5)).cumulant(4), 1);
  }

  @Test
  void twoHeavyTails() {
    Moments moments = Moments.of(cauchy());
    assertNoNumber(moments.mean(), UNDEFINED);
    assertNoNumber(moments.lMoment(3), UNDEFINED);
    assertInfinite(moments.raw(2), 1);
    assertInfinite(moments.lMoment(2), 1);
    assertInfinite(moments.incomplete(1, 0), -1);
    assertNoNumber(Moments.of(twoSided(lomax(3), 0)).skewness(), UNDEFINED);
  }

  @Test
  void inverseMomentsDependOnTheLowerTail() {
    assertValue(Moments.of(weibull(2, 1)).raw(-1.98), Gamma.value(0.01));
    assertInfinite(Moments.of(weibull(2, 1)).raw(-2), 1);
  }

  @Test
  void aRatioIsFoundWhereItsMomentsOverflow() {
    assertValue(Moments.of(weibull(1, 1e200)).kurtosis(), 9);
    assertNoNumber(Moments.of(weibull(1, 1e200)).variance(), DOUBTFUL);
    assertValue(Moments.of(lognormal(8)).raw(4), Math.exp(512));
  }

  @Test
  void aTailThatCannotBeEvaluatedFarOutIsContinued() {
    Moments moments =
        Moments.of(
            byDepth(
                0,
                INFINITY,
                x -> {
                  if (x > 1e30) {
                    throw new ComputationException("too far out");
                  }
                  return 1.1 * Math.log1p(x);
                },
                x -> Math.log(1.1) - Math.log1p(x)));
    assertValue(moments.mean(), 10);
  }

  @Test
  void aTailThatPlungesFasterThanAnyLaw() {
    // By mpmath, as the mean of log1p(log1p(log1p(E))) for a unit exponential E.
    Distribution plunging =
        byDepth(
            0,
            INFINITY,
            x -> Math.expm1(Math.expm1(Math.expm1(x))),
            x -> Math.expm1(Math.expm1(x)) + Math.expm1(x) + x);
    assertValue(Moments.of(plunging).mean(), 0.345095667377569);
  }

  @Test
  void refusesWhatHasNoMeaning() {
    assertThatThrownBy(() -> Moments.of(normal(0, 1)).raw(0.5))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("whole");
    assertThatThrownBy(() -> Moments.of(normal(0, 1)).central(101))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> Moments.of(normal(1e20, 1))).hasMessageContaining("too narrow");
    assertThatThrownBy(() -> Moments.of(cauchy()).mean().orElseThrow())
        .isInstanceOf(ComputationException.class);
    assertThat(Moments.of(power(2)).meanResidualLife(1).status()).isEqualTo(UNDEFINED);
  }
}
