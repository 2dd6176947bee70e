package org.gfamily.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gfamily.series.Reference.assertRelative;
import static org.gfamily.series.Reference.moments;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gfamily.error.InvalidInputException;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Definition;
import org.gfamily.model.Model;
import org.gfamily.property.PropertyValue;
import org.gfamily.property.PropertyValue.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SeriesMomentsTest {
  static List<Reference.Row> reference() throws IOException {
    return Reference.rows("properties.csv");
  }

  @ParameterizedTest
  @MethodSource("reference")
  void matchesTheReference(Reference.Row row) {
    SeriesMoments moments = moments(row.model(), row.parameters());
    for (int order = 1; order <= 4; order++) {
      assertRelative(moments.raw(order).series().orElseThrow(), row.number(order - 1), 1e-12);
    }
    assertRelative(
        moments.orderStatistic(2, 5).raw(1).series().orElseThrow(), row.number(12), 1e-12);
    double lorenz = moments.incomplete(1, row.number(4)).series().orElseThrow() / row.number(0);
    assertRelative(lorenz, row.number(11), 1e-12);
  }

  // Each model reduces to a textbook one: lehmann2(exponential) is exponential, and so on.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lehmann2(exponential)    | 1e-5,1    | 2   | 2e10
          exp(uniform)             | 1e-4,1    | 1   | 9.999000099990001e-5
          lehmann2(uniform)        | 1e-3,1    | 1   | 0.999000999000999
          exp(frechet)             | 1e-4,2,1  | 1   | 0.01772453850905516
          exp(gumbel)              | 1e30,0,1  | 1   | 69.65476845472291
          oll(logistic)            | 1000,0,1  | 2   | 3.289868133696453e-6
          oll(logistic)            | 1e-3,0,1  | 2   | 3.289868133696453e6
          oll(exponential)         | 2,1       | 1   | 0.7853981633974483
          poisson(exponential)     | 0,2       | 1   | 0.5
          lomax                    | 1.0078125,1 | 1 | 128
          gamma-zb(lomax)          | 2,1.25,1  | 1   | 24
          weibull                  | 0.05,1    | 1   | 2432902008176640000
          weibull                  | 2,1       | -1  | 1.7724538509055160
          exponential              | 1         | 0.5 | 0.886226925452758
          corner(uniform)          | 1         | 1   | 0.375
          sine(uniform)            | 1         | 1   | 0.36338022763241866
          """)
  void reachesHardCasesWithinItsErrorEstimate(
      String model, String parameters, double order, double expected) {
    PropertyValue found = moments(model, parameters).raw(order).series();
    assertRelative(found.orElseThrow(), expected, 1e-11);
    assertThat(found.value()).isCloseTo(expected, within(found.error() + 4 * Math.ulp(expected)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lehmann2(loglogistic1)   | 0.25,3    | 1
          lehmann2(loglogistic1)   | 0.5,3     | 2
          lomax                    | 1,1       | 1
          noll(loglogistic1)       | 0.432,0.127,0.0403 | 1
          gamma-zb(lomax)          | 0.5,1,1e5 | 1
          logistic-tx(lomax)       | 50,3,1    | 1
          weibull-tx(lomax)        | 0.9,1,3,1 | 1
          logistic-tx(exponential) | 1,1       | 1
          weibull                  | 2,1       | -2
          """)
  void reportsInfiniteMoments(String model, String parameters, double order) {
    PropertyValue found = moments(model, parameters).raw(order).series();
    assertThat(found.status()).isEqualTo(Status.INFINITE);
    assertThat(found.value()).isEqualTo(Double.POSITIVE_INFINITY);
  }

  @Test
  void doubtsWhatLiesBeyondDoubles() {
    PropertyValue barelyFinite = moments("gamma-zb(lomax)", "2.5,1.01,1").raw(1).series();
    assertThat(barelyFinite.status()).isEqualTo(Status.DOUBTFUL);
    assertThat(barelyFinite.value())
        .isCloseTo(Math.pow(101, 2.5) - 1, within(barelyFinite.error()));
    assertThat(moments("lognormal", "0,30").raw(2).series().status()).isEqualTo(Status.DOUBTFUL);
    assertThat(moments("exp(gumbel)", "1e-300,0,1").raw(1).series().status())
        .isEqualTo(Status.DOUBTFUL);
  }

  @Test
  void givesLMomentsAndIncompleteMoments() {
    SeriesMoments exponential = moments("lehmann2(exponential)", "0.5,2");
    for (int order = 2; order <= 8; order++) {
      assertRelative(
          exponential.lMoment(order).series().orElseThrow(), 1.0 / (order * (order - 1)), 1e-11);
    }
    assertRelative(
        exponential.incomplete(1, 5).series().orElseThrow(), 1 - 6 * Math.exp(-5), 1e-13);
    assertRelative(exponential.incomplete(1, 1e-30).series().orElseThrow(), 0.5e-60, 1e-12);
    assertThat(exponential.incomplete(1, -1).series().orElseThrow()).isZero();
    // The lower tail's part of a normal mean is minus the density.
    assertRelative(
        moments("normal", "0,1").incomplete(1, -10).series().orElseThrow(),
        -7.694598626706419e-23,
        1e-12);
  }

  @Property(tries = 20, seed = "11")
  void agreesWithQuadratureOnRandomModels(@ForAll long seed) {
    Random random = new Random(seed);
    List<Definition> generators = Catalogue.standard().generators();
    List<String> baselines = List.of("weibull", "normal", "lomax", "uniform", "gamma", "frechet");
    String name = baselines.get(random.nextInt(baselines.size()));
    for (int depth = 1 + random.nextInt(2); depth > 0; depth--) {
      name = generators.get(random.nextInt(generators.size())).name() + "(" + name + ")";
    }
    Model model = Reference.model(name);
    double[] values =
        model.parameters().stream()
            .mapToDouble(
                p ->
                    Double.isFinite(p.upper())
                        ? random.nextDouble()
                        : Math.exp(2 * random.nextDouble() - 0.7))
            .toArray();
    SeriesMoments moments = SeriesMoments.of(model, values);
    double cut = model.distribution(values).quantile(0.7);
    for (SeriesMoment moment :
        List.of(
            moments.raw(2),
            moments.lMoment(2),
            moments.incomplete(1, cut),
            moments.orderStatistic(2, 5).raw(1))) {
      assertThat(moment.routesConflict()).as("%s at %s", name, Arrays.toString(values)).isFalse();
      if (moment.quadrature().isFinite()) {
        PropertyValue series = moment.series();
        double allowed = series.isFinite() ? 1e-10 * moment.scale() : series.error();
        assertThat(series.value()).as(name).isCloseTo(moment.quadrature().value(), within(allowed));
      }
    }
  }

  @Test
  void aDivergentClassicalSumIsNoNumber() {
    ClassicalSum sum = moments("oll(exponential)", "2,1").raw(1).classical(200);
    assertThat(sum.value().status()).isEqualTo(Status.UNDEFINED);
    assertThat(sum.value().value()).isNaN();
    assertThat(sum.partialSums().get(199).sum()).isBetween(-8e30, -7e30);
  }

  @Test
  void aSlowClassicalSumOwnsUpToItsError() {
    SeriesMoment mean = moments("noll(exponential)", "2,0.5,1").raw(1);
    PropertyValue sum = mean.classical(100).value();
    assertThat(sum.status()).isEqualTo(Status.DOUBTFUL);
    assertThat(sum.value()).isCloseTo(mean.series().value(), within(sum.error()));
  }

  @Test
  void aQuickClassicalSumAgrees() {
    // The mean of mo(exponential) is delta log(delta) / (delta - 1).
    assertRelative(
        moments("mo(exponential)", "3,1").raw(1).classical(120).value().orElseThrow(),
        1.5 * Math.log(3),
        1e-12);
    ClassicalSum single = moments("exp(uniform)", "2.5,1").raw(1).classical(10);
    assertThat(single.exact()).isTrue();
    assertRelative(single.value().orElseThrow(), 2.5 / 3.5, 1e-13);
    assertRelative(
        moments("uniform", "1").lMoment(2).classical(10).value().orElseThrow(), 1.0 / 6, 1e-13);
  }

  @Test
  void refusesOrdersWithoutMeaning() {
    assertThatThrownBy(() -> moments("normal", "0,1").raw(0.5))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> moments("uniform", "1").lMoment(0))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> moments("uniform", "1").orderStatistic(6, 5))
        .hasMessageContaining("rank");
  }
}
