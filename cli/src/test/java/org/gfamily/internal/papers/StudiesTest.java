package org.gfamily.internal.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.gfamily.internal.papers.check.Agreement;
import org.gfamily.internal.papers.check.CheckedRow;
import org.gfamily.internal.papers.check.MeanSeries;
import org.gfamily.series.Coefficients;
import org.gfamily.study.Study;
import org.junit.jupiter.api.Test;

/** What is particular to each paper. */
class StudiesTest {
  @Test
  void zamanisTailProbabilitiesHold() {
    assertThat(new Zamani().tables(List.of()).get(0).rows())
        .hasSize(6)
        .extracting(CheckedRow::verdict)
        .containsOnly(Agreement.AGREES);
  }

  @Test
  void abdollahisLikelihoodRatioTestsHold() {
    assertThat(new Abdollahi().tables(List.of()).get(0).rows())
        .extracting(CheckedRow::verdict)
        .containsExactly(Agreement.AGREES, Agreement.AGREES);
  }

  @Test
  void zamanisFullStudiesHaveThePapersNumbersOfFits() {
    List<Long> fits = new ArrayList<>();
    Study tiny = Study.builder(new Abdollahi().model(), 2, 2).sizes(20).replications(2).build();
    new Zamani()
        .simulations(
            new Simulator(
                true,
                study -> {
                  fits.add(study.sampleCount() * study.methods().size());
                  return tiny.run();
                }));
    assertThat(fits).containsExactly(61_000L, 606_000L);
  }

  /**
   * Where a series converges it must give the mean, which shows that the weights meet the right
   * Exp-G terms. The means are closed forms, or else from mpmath.
   */
  @Test
  void eachSeriesGivesTheMeanWhereItConverges() {
    assertThat(sum(new Zamani(), 1, 1, 1, 1)).isCloseTo(0.596347362323194, within(1e-9));
    assertThat(sum(new Lak(), 1.5, 1, 1, 1)).isCloseTo(1.04949819711511, within(1e-7));
    assertThat(sum(new Abdollahi(), 2, 1)).isCloseTo(2.1875, within(1e-9));
    assertThat(sum(new Qoshja(), 1, 2, 1)).isCloseTo(1.5, within(1e-9));
  }

  private static double sum(Paper paper, double... values) {
    MeanSeries series = paper.series(values);
    Coefficients terms = series.coefficients().apply(series.lastCut());
    return series.sum(terms);
  }
}
