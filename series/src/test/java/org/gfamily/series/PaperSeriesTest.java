package org.gfamily.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gfamily.series.Reference.assertRelative;
import static org.gfamily.series.Reference.expansion;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.distribution.Distribution;
import org.gfamily.property.Moments;
import org.gfamily.series.Convergence.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaperSeriesTest {
  private static final Extent SIX = Extent.upTo(6);

  @Test
  void aRealPowerNeedsATruncationAndDiverges() {
    ZamaniSeries series = ZamaniSeries.of(0.89, 0.23);
    assertThat(series.a(SIX).entries()).isEmpty();
    assertThat(series.c(SIX).convergence().verdict()).isEqualTo(Verdict.UNDEFINED);
    for (int cut : new int[] {1, 10, 100}) {
      Coefficients a = series.a(SIX.truncatedAt(cut));
      assertThat(a.convergence().verdict()).isEqualTo(Verdict.DIVERGES);
      for (int k = 0; k <= 6; k++) {
        assertRelative(a.get(k).doubleValue(), printedA(0.89, k, cut), 1e-11);
      }
    }
  }

  @Test
  void truncatedWeightsSatisfyTheCorrectedRecurrence() {
    ZamaniSeries series = ZamaniSeries.of(0.89, 0.23);
    Extent extent = SIX.truncatedAt(10);
    Coefficients b = series.b(extent);
    Coefficients c = series.c(extent);
    BigFraction product = BigFraction.ZERO;
    for (int r = 0; r <= 4; r++) {
      product =
          product.add(b.get(r).exact().orElseThrow().multiply(c.get(4 - r).exact().orElseThrow()));
    }
    assertThat(series.a(extent).get(4).exact()).contains(product);
  }

  @Test
  void aPowerMayHaveLeadingZeros() {
    List<BigFraction> base = List.of(BigFraction.ZERO, BigFraction.ONE, BigFraction.ONE_HALF);
    assertThat(ZamaniSeries.d(base, 3, SIX).entries())
        .extracting(entry -> entry.value().toString())
        .containsExactly("0", "0", "0", "1", "3/2", "3/4", "1/8");
  }

  @Test
  void orderStatisticWeightsSumAlongDiagonals() {
    assertDiagonals(
        ZamaniSeries.of(2, 0.5).e(3, 5, SIX),
        expansion("noll(uniform)", "2,0.5,1").orderStatistic(3, 5));
    Expansion model = expansion("mo(oehl(uniform))", "0.3,1.2,1");
    assertDiagonals(OluyedeSeries.of(0.3, 1.2).starred(SIX), model);
    assertDiagonals(OluyedeSeries.of(0.3, 1.2).starred(2, 4, SIX), model.orderStatistic(2, 4));
  }

  private static void assertDiagonals(Coefficients table, Expansion expansion) {
    List<Coefficient> weights = expansion.weights(Extent.upTo(7)).orElseThrow();
    for (int k = 1; k <= 7; k++) {
      BigFraction sum = BigFraction.ZERO;
      for (int p = 0; p < k; p++) {
        sum = sum.add(table.get(p, k - 1 - p).exact().orElseThrow());
      }
      assertThat(weights.get(k).exact()).contains(sum);
    }
  }

  @Test
  void laksWeightsAreTheSumOverTheExponentialSeries() {
    LakSeries series = LakSeries.of(1.5, 2);
    // With alpha = 2, G^4 has a share from i = 1 (weight 2) and from i = 2 (weight 1).
    assertRelative(
        series.d(SIX).get(4).doubleValue(), (1.5 * 2 + 1.5 * 1.5 / 2) / Math.expm1(1.5), 1e-14);
    assertThat(series.c(2, SIX).get(5)).hasToString("4");
    // (1 - 2G + 2G^2)^2
    assertThat(series.h(2, Extent.upTo(4)).entries())
        .extracting(entry -> entry.value().toString())
        .containsExactly("1", "-4", "8", "-8", "4");
    double t0 = 1 + printedA(1.8, 0, 2);
    double d0 =
        (1.5 * printedA(1.8, 0, 2) / t0 + 1.125 * printedA(3.6, 0, 2) / (t0 * t0))
            / Math.expm1(1.5);
    assertRelative(LakSeries.of(1.5, 1.8).d(SIX.truncatedAt(2)).get(0).doubleValue(), d0, 1e-13);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.8, 1.25})
  void marshallOlkinWeightsSumToTheDensity(double delta) {
    OluyedeSeries series = OluyedeSeries.of(delta, 1);
    Extent extent = Extent.upTo(30);
    double inner = 0.4;
    double cdf = inner / (inner + delta * (1 - inner));
    double slope = delta / Math.pow(inner + delta * (1 - inner), 2);
    double second = 12 * cdf * (1 - cdf) * (1 - cdf) * slope;
    assertRelative(sum(series.w(extent), i -> Math.pow(inner, i.get(0) - i.get(1))), slope, 1e-12);
    assertRelative(sum(series.v(extent), i -> Math.pow(inner, i.get(0))), slope, 1e-12);
    assertRelative(
        sum(series.u(2, 4, extent), i -> Math.pow(inner, i.get(0) + i.get(1) - i.get(2) + 1)),
        second,
        1e-11);
    assertRelative(
        sum(series.c(2, 4, extent), i -> Math.pow(inner, i.get(0) + i.get(1) + 1)), second, 1e-11);
  }

  @Test
  void abdollahisExpansionsSumToTheDistribution() {
    AbdollahiSeries series = AbdollahiSeries.of(2.5, 1.5);
    Distribution model = Reference.model("exp(shanker)").distribution(2.5, 1.5);
    Extent extent = Extent.upTo(20);
    assertRelative(
        sum(series.cdf(extent), i -> Math.pow(2, i.get(1)) * Math.exp(-3 * i.get(0))),
        model.cdf(2),
        1e-13);
    assertRelative(
        sum(
            series.density(extent),
            i -> Math.pow(2, i.get(1)) * 3.5 * Math.exp(-3 * (i.get(0) + 1))),
        model.density(2),
        1e-13);
    Moments moments = Moments.of(Reference.model("exp(shanker)").distribution(3, 1.5));
    AbdollahiSeries finite = AbdollahiSeries.of(3, 1.5);
    assertRelative(sum(finite.moment(2, SIX), i -> 1), moments.raw(2).orElseThrow(), 1e-12);
    assertRelative(
        sum(finite.incompleteMoment(2, 1, SIX), i -> 1),
        moments.incomplete(2, 1).orElseThrow(),
        1e-11);
  }

  @Test
  void qoshjasCorrectedExpansionSumsToTheDensity() {
    double g = 0.01;
    Coefficients real = QoshjaSeries.of(2.5, 0.5).realPowers(Extent.upTo(25));
    assertRelative(
        sum(real, i -> Math.pow(g, 1.25 * (i.get(0) + 1) + 0.5 * i.get(1) - 1)),
        Reference.model("goll(uniform)").distribution(2.5, 0.5, 1).density(g),
        1e-13);
    assertThat(real.convergence().radius()).isEqualTo(0.25);
    assertRelative(
        sum(QoshjaSeries.of(0.5, 2).wholePowers(Extent.upTo(12)), i -> Math.pow(g, i.get(0))),
        Reference.model("goll(uniform)").distribution(0.5, 2, 1).density(g),
        1e-13);
    // Cut at 1, only i, j = 0, 1 remain, with t = 1.25, 4.375, -2.5 and -15.
    double expected =
        1.25 * printedA(0.25, 0, 1)
            + 4.375 * printedA(0.75, 0, 1)
            - 2.5 * printedA(1.5, 0, 1)
            - 15 * printedA(2, 0, 2);
    assertRelative(
        QoshjaSeries.of(2.5, 0.5).wholePowers(SIX.truncatedAt(1)).get(0).doubleValue(),
        expected,
        1e-13);
  }

  private static double sum(Coefficients table, ToDoubleFunction<List<Integer>> factor) {
    return table.entries().stream()
        .mapToDouble(entry -> entry.value().doubleValue() * factor.applyAsDouble(entry.index()))
        .sum();
  }

  private static double printedA(double power, int k, int cut) {
    return IntStream.rangeClosed(k, cut)
        .mapToDouble(i -> Math.pow(-1, i + k) * binomial(power, i) * binomial(i, k))
        .sum();
  }

  private static double binomial(double top, int bottom) {
    return IntStream.range(0, bottom)
        .mapToDouble(j -> (top - j) / (j + 1))
        .reduce(1, (a, b) -> a * b);
  }
}
