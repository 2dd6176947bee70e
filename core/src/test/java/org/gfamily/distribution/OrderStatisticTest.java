package org.gfamily.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gfamily.error.InvalidInputException;
import org.gfamily.property.Moments;
import org.junit.jupiter.api.Test;

class OrderStatisticTest {
  @Property(tries = 30, seed = "2")
  void exponentialMeansAreHarmonicSums(
      @ForAll @IntRange(min = 1, max = 500) int rank, @ForAll @IntRange(max = 500) int above) {
    double expected = 0;
    for (int i = 1; i <= rank; i++) {
      expected += 1.0 / (above + i);
    }
    Distribution statistic = OrderStatistic.of(Laws.weibull(1, 1), rank, rank + above);
    assertThat(Moments.of(statistic).mean().orElseThrow())
        .isCloseTo(expected, withinPercentage(1e-10));
  }

  @Test
  void bothTailsStayAccurate() {
    Distribution second = OrderStatistic.of(Laws.weibull(1, 1), 2, 5);
    assertThat(second.logCdf(1e-200)).isCloseTo(Math.log(10) - 400 * Math.log(10), within(1e-11));
    assertThat(second.logSurvival(1000)).isCloseTo(Math.log(5) - 4000, within(1e-11));
    assertThat(second.hazard(1000)).isCloseTo(4, within(1e-11));
    assertThat(second.cdf(-1)).isZero();
    assertThat(second.survival(-1)).isOne();
  }

  @Test
  void theDensityAtAPoleOfTheParentIsItsLimit() {
    Distribution parent = Laws.weibull(0.5, 1);
    assertThat(OrderStatistic.of(parent, 1, 3).density(0)).isInfinite();
    assertThat(OrderStatistic.of(parent, 2, 3).density(0)).isCloseTo(3, within(1e-11));
    assertThat(OrderStatistic.of(parent, 3, 3).density(0)).isZero();
  }

  @Test
  void innerOrderStatisticsOfACauchyHaveAMean() {
    assertThat(Moments.of(OrderStatistic.of(Laws.cauchy(), 2, 3)).mean().orElseThrow())
        .isCloseTo(0, within(1e-13));
    assertThat(Moments.of(OrderStatistic.of(Laws.cauchy(), 1, 3)).mean().value())
        .isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void refusesARankOutsideTheSample() {
    assertThatThrownBy(() -> OrderStatistic.of(Laws.cauchy(), 6, 5))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("6:5");
  }
}
