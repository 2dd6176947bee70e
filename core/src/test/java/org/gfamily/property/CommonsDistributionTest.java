package org.gfamily.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.apache.commons.math3.exception.OutOfRangeException;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.assertj.core.data.Percentage;
import org.gfamily.distribution.Laws;
import org.junit.jupiter.api.Test;

class CommonsDistributionTest {
  private static final Percentage CLOSE = withinPercentage(1e-9);

  private final RealDistribution ours = CommonsDistribution.of(Laws.weibull(1.5, 2));
  private final RealDistribution theirs = new WeibullDistribution(1.5, 2);

  @Test
  void agreesWithTheWeibullOfCommonsMath() {
    assertThat(ours.density(1)).isCloseTo(theirs.density(1), CLOSE);
    assertThat(ours.cumulativeProbability(1)).isCloseTo(theirs.cumulativeProbability(1), CLOSE);
    assertThat(ours.inverseCumulativeProbability(0.3))
        .isCloseTo(theirs.inverseCumulativeProbability(0.3), CLOSE);
    assertThat(ours.getNumericalMean()).isCloseTo(theirs.getNumericalMean(), CLOSE);
    assertThat(ours.getNumericalVariance()).isCloseTo(theirs.getNumericalVariance(), CLOSE);
    assertThatThrownBy(() -> ours.inverseCumulativeProbability(2))
        .isInstanceOf(OutOfRangeException.class);
  }

  @Test
  void samplesRepeatablyFromTheRightLaw() {
    ours.reseedRandomGenerator(1);
    double[] sample = ours.sample(100);
    ours.reseedRandomGenerator(1);
    assertThat(ours.sample(100)).isEqualTo(sample);
    assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovTest(theirs, sample))
        .isGreaterThan(0.01);
  }

  @Test
  void keepsTheUpperTailAndSaysWhatDoesNotExist() {
    assertThat(CommonsDistribution.of(Laws.weibull(1, 1)).probability(50, 51))
        .isCloseTo(Math.exp(-50) - Math.exp(-51), CLOSE);
    assertThat(CommonsDistribution.of(Laws.cauchy()).getNumericalMean()).isNaN();
    assertThat(CommonsDistribution.of(Laws.lomax(2)).getNumericalVariance()).isInfinite();
  }
}
