package org.gfamily.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.gfamily.data.Observation;
import org.gfamily.data.Sample;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;

/** Models, samples and assertions that the tests of fitting share. */
final class Cases {
  private static final Catalogue CATALOGUE =
      Catalogue.standard()
          .withDefinitions(
              """
              [baseline.shifted-weibull]
              parameters = ["k > 0", "s > 0", "mu"]
              support = ["mu", "inf"]
              cdf = "1 - exp(-((x - mu)/s)^k)"

              [baseline.box]
              parameters = ["middle", "half > 0"]
              support = ["middle - half", "middle + half"]
              cdf = "(x - middle + half)/(2*half)"

              [baseline.odd-weibull]
              parameters = ["u < 0", "w > -3"]
              cumhazard = "-u*x^(w + 3)"

              [baseline.shifted-lognormal]
              parameters = ["mu", "sigma > 0", "t"]
              support = ["t", "inf"]
              cdf = "Phi((log(x - t) - mu)/sigma)"
              [baseline.short-gev]
              parameters = ["xi < 0", "sigma > 0", "mu"]
              support = ["-inf", "mu - sigma/xi"]
              cdf = "exp(-(1 + xi*(x - mu)/sigma)^(-1/xi))"
              [baseline.stretched-kw]
              parameters = ["a > 0", "b > 0", "lo", "w > 0"]
              support = ["lo", "lo + w"]
              cdf = "1 - (1 - ((x - lo)/w)^a)^b"
              [baseline.cut-normal]
              parameters = ["mu", "s > 0", "a < 0", "b > 0"]
              support = ["mu + s*a", "mu + s*b"]
              cdf = "(Phi((x - mu)/s) - Phi(a))/(Phi(b) - Phi(a))"
              [baseline.double-exponential]
              parameters = ["m", "s > 0"]
              support = ["-inf", "inf"]
              cdf = "1/2 + (x - m)/abs(x - m)*(1 - exp(-abs(x - m)/s))/2"
              [baseline.two-rates]
              parameters = ["r1 > 0", "r2 > 0"]
              cdf = "1 - exp(-r1*(x + 1 - abs(x - 1))/2 - r2*(x - 1 + abs(x - 1))/2)"
              [baseline.change-point]
              parameters = ["r1 > 0", "r2 > 0", "c > 0"]
              cumhazard = "r1*(x + c - abs(x - c))/2 + r2*(x - c + abs(x - c))/2"
              [baseline.power-hazard]
              parameters = ["lambda > 1", "a > 0"]
              cdf = "1 - exp(1 - lambda^(x^a))"
              [baseline.discrete-weibull]
              parameters = ["0 < q < 1", "b > 0"]
              cdf = "1 - q^(x^b)"
              [generator.geometric]
              parameters = ["0 < q < 1"]
              cdf = "G/(1 - q*(1 - G))"
              """);

  private Cases() {}

  static Model model(String name) {
    return CATALOGUE.model(name);
  }

  static Fit fit(String model, Sample sample) {
    return Estimator.maximumLikelihood().fit(model(model), sample);
  }

  /**
   * Reads rows such as 3, 3+ (right-censored), 2:5 (an interval), 4*3 (a count) and 3@1 (entry).
   */
  static Sample sample(String rows) {
    return Sample.of(Splitter.on(' ').splitToStream(rows).map(Cases::row).toList());
  }

  private static Observation row(String text) {
    int star = text.indexOf('*');
    if (star >= 0) {
      return row(text.substring(star + 1)).withCount(Long.parseLong(text.substring(0, star)));
    }
    int at = text.indexOf('@');
    if (at >= 0) {
      return row(text.substring(0, at)).withEntry(Double.parseDouble(text.substring(at + 1)));
    }
    if (text.endsWith("+")) {
      return Observation.rightCensored(Double.parseDouble(text.replace("+", "")));
    }
    List<String> ends = Splitter.on(':').splitToList(text);
    return Observation.interval(
        Double.parseDouble(ends.get(0)), Double.parseDouble(ends.get(ends.size() - 1)));
  }

  static Sample data(String name) {
    String text = read(Path.of("../examples/data", name + ".csv"));
    return Sample.of(text.lines().skip(1).mapToDouble(Double::parseDouble).toArray());
  }

  static Sample times(Sample sample, double unit) {
    return Sample.of(Arrays.stream(sample.values()).map(x -> x * unit).toArray());
  }

  static List<JsonObject> reference(String file) {
    return JsonParser.parseString(read(Path.of("../reference", file)))
        .getAsJsonArray()
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  static double[] numbers(JsonArray array) {
    return array.asList().stream().mapToDouble(JsonElement::getAsDouble).toArray();
  }

  static double[] standardErrors(Fit fit) {
    return fit.standardErrors().orElseThrow().values().stream()
        .mapToDouble(error -> error)
        .toArray();
  }

  static void assertClose(double[] actual, double relative, double... expected) {
    assertThat(actual).hasSameSizeAs(expected);
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i])
          .as("entry %s", i)
          .isCloseTo(expected[i], within(relative * Math.abs(expected[i])));
    }
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
