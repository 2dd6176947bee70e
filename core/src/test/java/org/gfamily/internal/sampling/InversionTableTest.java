package org.gfamily.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.gfamily.distribution.Distribution;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class InversionTableTest {
  private static double exponential(double logit) {
    return Math.log1p(Math.exp(logit));
  }

  /** A distribution known only by its quantile at a logit. */
  private static final class ByQuantile implements Distribution {
    private final DoubleUnaryOperator atLogit;
    private int calls;

    ByQuantile(DoubleUnaryOperator atLogit) {
      this.atLogit = atLogit;
    }

    @Override
    public double quantile(double p) {
      calls++;
      return atLogit.applyAsDouble(Math.log(p) - Math.log1p(-p));
    }

    @Override
    public double upperQuantile(double p) {
      calls++;
      return atLogit.applyAsDouble(Math.log1p(-p) - Math.log(p));
    }

    @Override
    public double lowerBound() {
      throw new UnsupportedOperationException();
    }

    @Override
    public double upperBound() {
      throw new UnsupportedOperationException();
    }

    @Override
    public double logDensity(double x) {
      throw new UnsupportedOperationException();
    }

    @Override
    public double logCdf(double x) {
      throw new UnsupportedOperationException();
    }

    @Override
    public double logSurvival(double x) {
      throw new UnsupportedOperationException();
    }
  }

  static Stream<Named<DoubleUnaryOperator>> quantiles() {
    return Stream.of(
        Named.of("exponential", InversionTableTest::exponential),
        Named.of("through zero", t -> t),
        Named.of("tiny scale", t -> 1e-200 * exponential(t)),
        Named.of("narrow and far out", t -> 1e9 + t),
        Named.of("steep", t -> Math.exp(20 * t)),
        Named.of("overflowing", t -> Math.exp(200 * t)),
        Named.of("kinked", t -> t + Math.max(0, t - 0.3)),
        Named.of("with a gap", t -> t < 1.1 ? t : t + 5));
  }

  @ParameterizedTest
  @MethodSource("quantiles")
  void isOffByAtMostATinyShiftOfTheLogit(DoubleUnaryOperator exact) {
    InversionTable sampler = new InversionTable(new ByQuantile(exact));
    for (double logit = -12; logit < 12; logit += 0.00317) {
      double p = 1 / (1 + Math.exp(-logit));
      double reached = Math.log(p) - Math.log1p(-p);
      double low = exact.applyAsDouble(reached - 2e-12);
      double high = exact.applyAsDouble(reached + 2e-12);
      assertThat(sampler.quantile(p)).isBetween(low - rounding(low), high + rounding(high));
    }
  }

  private static double rounding(double x) {
    return Double.isFinite(x) ? 8 * Math.ulp(x) : 0;
  }

  @Test
  void drawsTheDistributionsOwnSampleFromFewQuantiles() {
    ByQuantile distribution = new ByQuantile(InversionTableTest::exponential);
    double[] values = new InversionTable(distribution).sample(100_000, new SplittableRandom(3));

    assertThat(distribution.calls).isLessThan(1000);
    assertThat(values)
        .containsExactly(distribution.sample(100_000, new SplittableRandom(3)), within(2e-12));
  }
}
