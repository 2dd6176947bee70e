package org.gfamily.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.assertj.core.data.Percentage;
import org.gfamily.error.InvalidInputException;
import org.gfamily.property.Moments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TruncatedTest {
  private static final Percentage CLOSE = withinPercentage(1e-9);

  @ParameterizedTest
  @ValueSource(doubles = {0x1p-40, 0x1p-8, 1, 30})
  void anExponentialForgetsItsPastEvenBesideTheCut(double excess) {
    Distribution old = Truncated.of(Laws.weibull(1, 1), 1000, Double.POSITIVE_INFINITY);
    assertThat(old.cdf(1000 + excess)).isCloseTo(-Math.expm1(-excess), CLOSE);
    assertThat(old.logSurvival(1000 + excess)).isCloseTo(-excess, CLOSE);
    assertThat(old.hazard(1000 + excess)).isCloseTo(1, CLOSE);
  }

  @Test
  void aTruncatedCauchyHasMoments() {
    Distribution bounded = Truncated.of(Laws.cauchy(), 0, 1);
    assertThat(Moments.of(bounded).mean().orElseThrow()).isCloseTo(Math.log(4) / Math.PI, CLOSE);
    assertThat(bounded.quantile(0.5)).isCloseTo(Math.tan(Math.PI / 8), CLOSE);
    assertThat(bounded.density(2)).isZero();
    assertThat(bounded.cdf(2)).isOne();
    assertThat(bounded.cdf(-1)).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {-2, 0, Double.NaN})
  void refusesAnIntervalWithoutProbability(double upper) {
    assertThatThrownBy(() -> Truncated.of(Laws.weibull(1, 1), -1, upper))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no probability");
  }
}
