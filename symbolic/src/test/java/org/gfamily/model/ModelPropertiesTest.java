package org.gfamily.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.gfamily.distribution.Distribution;
import org.gfamily.distribution.OrderStatistic;
import org.gfamily.property.Concentration;
import org.gfamily.property.Entropy;
import org.gfamily.property.HazardShape;
import org.gfamily.property.Moments;
import org.gfamily.property.PropertyValue;
import org.gfamily.property.PropertyValue.Status;
import org.gfamily.property.Shape;
import org.gfamily.property.Transforms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The properties of models from the catalogue, against mpmath and closed forms. */
class ModelPropertiesTest {
  @ParameterizedTest
  @CsvFileSource(files = "../reference/properties.csv", numLinesToSkip = 1)
  void matchesTheReference(ArgumentsAccessor row) {
    Distribution distribution = member(row.getString(0), row.getString(1));
    Moments moments = Moments.of(distribution);
    Entropy entropy = Entropy.of(distribution);
    Concentration concentration = Concentration.of(distribution);
    PropertyValue[] columns = {
      moments.raw(1),
      moments.raw(2),
      moments.raw(3),
      moments.raw(4),
      concentration.median(),
      moments.skewness(),
      moments.kurtosis(),
      entropy.shannon(),
      entropy.renyi(1.25),
      concentration.deviationAboutMean(),
      concentration.deviationAboutMedian(),
      concentration.lorenz(0.5),
      Moments.of(OrderStatistic.of(distribution, 2, 5)).mean()
    };
    assertThat(row.size()).isEqualTo(2 + columns.length);
    for (int i = 0; i < columns.length; i++) {
      assertThat(columns[i].orElseThrow())
          .as("column %d", i + 3)
          .isCloseTo(row.getDouble(i + 2), withinPercentage(1e-10));
    }
  }

  @Test
  void aMomentThatDoesNotExist() {
    assertThat(Moments.of(member("lehmann2(loglogistic1)", "0.25,3")).mean().status())
        .isEqualTo(Status.INFINITE);
    Moments moments = Moments.of(member("lehmann2(loglogistic1)", "0.5,3"));
    assertThat(moments.mean().orElseThrow()).isCloseTo(2.8043642107, withinPercentage(1e-8));
    assertThat(moments.variance().status()).isEqualTo(Status.INFINITE);
  }

  @Test
  void massFarFromOne() {
    Distribution weibull = member("weibull", "20,1e5");
    assertThat(Moments.of(weibull).mean().orElseThrow())
        .isCloseTo(97350.426556, withinPercentage(1e-9));
    assertThat(Entropy.of(weibull).shannon().orElseThrow())
        .isCloseTo(10.065548073, withinPercentage(1e-8));
  }

  @ParameterizedTest
  @CsvSource({
    "gamma-zb(loglogistic1), '0.3,1'",
    "gamma-zb(loglogistic1), '4,1'",
    "logistic-tx(loglogistic1), '9,9'",
    "weibull-tx(loglogistic1), '0.95,0.1,5'",
    "kw(frechet), '3,0.5,2,1'"
  })
  void composedTailsWithoutAMean(String model, String parameters) {
    assertThat(Moments.of(member(model, parameters)).mean().status()).isEqualTo(Status.INFINITE);
  }

  @Test
  void generatingFunctionOfAGammaUpToItsRate() {
    Transforms gamma = Transforms.of(member("gamma", "0.3,4"));
    assertThat(gamma.momentGenerating(0.2).orElseThrow())
        .isCloseTo(Math.pow(5, 0.3), withinPercentage(1e-10));
    assertThat(gamma.momentGenerating(0.25).status()).isEqualTo(Status.INFINITE);
  }

  /** The hazard starts as x^(a·shape − 1) and ends as x^(shape − 1). */
  @ParameterizedTest
  @CsvSource({
    "'2,1.5,1', INCREASING",
    "'0.5,0.7,1', DECREASING",
    "'1e-4,1,1', DECREASING",
    "'0.2,3,1', BATHTUB",
    "'5,0.6,1', UNIMODAL",
    "'1,1,3', CONSTANT"
  })
  void hazardOfTheExponentiatedWeibull(String parameters, HazardShape shape) {
    assertThat(Shape.of(member("exp(weibull)", parameters)).hazardShape()).isEqualTo(shape);
  }

  private static Distribution member(String model, String parameters) {
    double[] values =
        Arrays.stream(parameters.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    return Catalogue.standard().model(model).distribution(values);
  }
}
