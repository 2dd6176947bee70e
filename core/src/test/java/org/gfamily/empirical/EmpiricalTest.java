package org.gfamily.empirical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gfamily.data.Observation.exact;
import static org.gfamily.data.Observation.interval;
import static org.gfamily.data.Observation.leftCensored;
import static org.gfamily.data.Observation.rightCensored;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gfamily.data.Observation;
import org.gfamily.data.Sample;
import org.gfamily.distribution.Distribution;
import org.gfamily.empirical.Diagnostics.Point;
import org.gfamily.empirical.Histogram.Bin;
import org.gfamily.empirical.SurvivalCurve.Step;
import org.gfamily.error.InvalidInputException;
import org.junit.jupiter.api.Test;

class EmpiricalTest {
  private static final class UnitExponential implements Distribution {
    @Override
    public double lowerBound() {
      return 0;
    }

    @Override
    public double upperBound() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public double logDensity(double x) {
      return -x;
    }

    @Override
    public double logCdf(double x) {
      return Math.log(-Math.expm1(-x));
    }

    @Override
    public double logSurvival(double x) {
      return -Math.max(0, x);
    }
  }

  private static <T> void assertClose(List<T> items, ToDoubleFunction<T> part, double... expected) {
    assertThat(items.stream().mapToDouble(part).toArray()).containsExactly(expected, within(1e-7));
  }

  /** R: survfit(Surv(entry, time, status) ~ 1, conf.type = "log-log"). */
  @Test
  void kaplanMeierMatchesRUnderTruncationAndTies() {
    List<Step> steps =
        SurvivalCurve.of(
                Sample.of(
                    List.of(
                        exact(2).withEntry(0),
                        exact(3).withEntry(0).withCount(2),
                        rightCensored(3).withEntry(1),
                        exact(5).withEntry(2),
                        rightCensored(6).withEntry(3),
                        exact(7).withEntry(1),
                        rightCensored(9).withEntry(4))))
            .steps();
    assertClose(steps, Step::time, 2, 3, 5, 7);
    assertClose(steps, Step::survival, 0.8, 0.48, 0.36, 0.18);
    assertClose(steps, Step::lower, 0.2038093, 0.0999861, 0.06384157, 0.00941982);
    assertClose(steps, Step::upper, 0.9691798, 0.7914054, 0.6842945, 0.5324067);
  }

  /** The likelihood p (1 − p)² × 1 of the masses p on (1, 2] and 1 − p on (3, 4] peaks at 1/3. */
  @Test
  void turnbullPutsItsMassOnTheInnermostIntervals() {
    List<Step> steps =
        SurvivalCurve.of(
                Sample.of(
                    List.of(leftCensored(2), interval(1, 4), interval(3, 5), rightCensored(2))))
            .steps();
    assertClose(steps, Step::from, 1, 3);
    assertClose(steps, Step::time, 2, 4);
    assertClose(steps, Step::survival, 2.0 / 3, 0);
  }

  @Property(tries = 20, seed = "3")
  void turnbullIsKaplanMeierUnderRightCensoring(@ForAll long seed) {
    Random random = new Random(seed);
    List<Observation> rows = new ArrayList<>();
    for (int i = 0; i < 25; i++) {
      int time = random.nextInt(12);
      rows.add(random.nextInt(3) == 0 ? rightCensored(time) : exact(time));
    }
    assertClose(
        new Turnbull(rows).steps(),
        Step::survival,
        KaplanMeier.steps(rows).stream().mapToDouble(Step::survival).toArray());
  }

  @Test
  void refusesTruncatedIntervals() {
    Sample sample = Sample.of(List.of(interval(2, 3).withEntry(1), exact(4)));
    assertThatThrownBy(() -> SurvivalCurve.of(sample)).isInstanceOf(InvalidInputException.class);
  }

  @Test
  void plotsConditionTheModelOnTheEntry() {
    SurvivalCurve curve =
        SurvivalCurve.of(Sample.of(List.of(exact(3).withEntry(2), exact(4).withEntry(2))));
    List<Point> probabilities = Diagnostics.probabilityPlot(curve, new UnitExponential());
    assertClose(probabilities, Point::x, 0.25, 0.75);
    assertClose(probabilities, Point::y, 1 - Math.exp(-1), 1 - Math.exp(-2));
    assertClose(
        Diagnostics.quantilePlot(curve, new UnitExponential()),
        Point::x,
        2 - Math.log(0.75),
        2 - Math.log(0.25));
  }

  @Test
  void totalTimeOnTestFollowsItsDefinition() {
    List<Point> points = Diagnostics.totalTimeOnTest(Sample.of(4, 1, 2, 9));
    assertClose(points, Point::x, 0, 0.25, 0.5, 0.75, 1);
    assertClose(points, Point::y, 0, 4 / 16.0, 7 / 16.0, 11 / 16.0, 1);
  }

  @Test
  void histogramHasRoundEdgesAndUnitArea() {
    List<Bin> bins = Histogram.of(Sample.of(0.1, 0.2, 0.25, 0.3, 0.3, 0.35, 0.4, 0.5)).bins();
    assertThat(bins).extracting(Bin::right).containsExactly(0.2, 0.3, 0.4, 0.5);
    assertClose(bins, Bin::density, 2.5, 3.75, 2.5, 1.25);
  }

  /** The curve is 3/4 from 2 on and 3/8 from 2.5 on, and each gap is widest just before a drop. */
  @Test
  void measuresTheGapToADistributionGivenSurvivalToTheOrigin() {
    List<Observation> rows = List.of(exact(2), rightCensored(2.2), exact(2.5), rightCensored(3));
    assertThat(SurvivalCurve.of(Sample.of(rows)).distanceTo(new UnitExponential()))
        .isCloseTo(1 - Math.exp(-2), within(1e-15));
    Sample late = Sample.of(rows.stream().map(row -> row.withEntry(1.9)).toList());
    assertThat(SurvivalCurve.of(late).distanceTo(new UnitExponential()))
        .isCloseTo(0.75 - Math.exp(-0.6), within(1e-15));
    assertThat(
            SurvivalCurve.of(Sample.of(List.of(exact(0.1), rightCensored(4))))
                .distanceTo(new UnitExponential()))
        .isCloseTo(0.5 - Math.exp(-4), within(1e-15));
  }

  @Property(tries = 20, seed = "1")
  void theGapOfCompleteDataIsTheKolmogorovSmirnovDistance(@ForAll long seed) {
    double[] values = new Random(seed).doubles(200).map(u -> -Math.log1p(-u)).sorted().toArray();
    double widest = 0;
    for (int i = 0; i < values.length; i++) {
      widest = Math.max(widest, Math.abs(-Math.expm1(-values[i]) - (i + 0.5) / values.length));
    }
    assertThat(SurvivalCurve.of(Sample.of(values)).distanceTo(new UnitExponential()))
        .isCloseTo(widest + 0.5 / values.length, within(1e-12));
  }
}
