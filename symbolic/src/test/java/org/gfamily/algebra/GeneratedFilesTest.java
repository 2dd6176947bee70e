package org.gfamily.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfamily.algebra.TestLayers.CATALOGUE;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the R, Python and LaTeX output, where those programs are installed. */
class GeneratedFilesTest {
  /** Awkward names, special functions and inverses. Every parameter may be 0.6. */
  private static final List<String> INVERTIBLE =
      List.of(
          "odd-burr(lognormal)",
          "odd-normal(gpd)",
          "beta(levy)",
          "gamma-rb(cauchy)",
          "logarithmic(f)",
          "exp(shanker)",
          "tilted(inverse-lindley)",
          "mod-weibull");

  @TempDir Path folder;

  @Test
  void rGivesTheReferenceValues() throws Exception {
    StringBuilder script =
        new StringBuilder("show <- function(...) cat(sapply(c(...), format, digits = 17), '')\n");
    for (JsonObject point : reference()) {
      script.append(Formulas.derive(CATALOGUE, model(point)).toR());
      String arguments = "(c(" + data(point) + "), " + point.get("params").getAsString() + ")";
      Stream.of("loglik", "score", "information")
          .forEach(
              name -> script.append("show(" + prefix(model(point)) + name + arguments + ")\n"));
    }
    for (String model : INVERTIBLE) {
      script.append(Formulas.derive(CATALOGUE, model).toR());
      script.append("show(" + roundTrip(model, prefix(model)) + ")\n");
    }
    check(ExternalProgram.r(folder, script));
  }

  @Test
  void pythonGivesTheReferenceValues() throws Exception {

    StringBuilder script =
        new StringBuilder("show = lambda values: print(*np.ravel(values), end=' ')\n");
    for (JsonObject point : reference()) {
      script.append(Formulas.derive(CATALOGUE, model(point)).toPython());
      String arguments = "([" + data(point) + "], " + point.get("params").getAsString() + ")";
      Stream.of("loglik", "score", "information")
          .forEach(name -> script.append("show(" + name + arguments + ")\n"));
    }
    for (String model : INVERTIBLE) {
      script.append(Formulas.derive(CATALOGUE, model).toPython());
      script.append("show(" + roundTrip(model, "") + ")\n");
    }
    check(ExternalProgram.python(folder, script));
  }

  @Test
  void latexCompilesAndNoLineOverflows() throws Exception {
    List<String> documents =
        Stream.of(
                "noll(chen)",
                "goll(G)",
                "kw(gamma)",
                "lindley",
                "odd-burr(geometric(mix))",
                "odd-normal(gpd)",
                "beta(goll(poisson(noll(birnbaum-saunders))))")
            .map(model -> Formulas.derive(CATALOGUE, model).toLatex())
            .toList();
    ExternalProgram output = ExternalProgram.latex(folder, ExternalProgram.joined(documents));
    assertThat(output.status()).as(output.text()).isZero();
    assertThat(output.text()).doesNotContain("Overfull \\hbox");
  }

  private static String roundTrip(String model, String prefix) {
    String parameters = ", 0.6".repeat(CATALOGUE.model(model).parameters().size()) + ")";
    return prefix + "cdf(" + prefix + "quantile(0.3" + parameters + parameters;
  }

  private static void check(ExternalProgram output) throws IOException {
    List<Double> expected = new ArrayList<>();
    for (JsonObject point : reference()) {
      Stream.of("loglik", "score", "information")
          .forEach(name -> flatten(point.get(name), expected));
    }
    INVERTIBLE.forEach(model -> expected.add(0.3));
    List<Double> printed = output.numbers();
    assertThat(printed).hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      assertThat(printed.get(i))
          .as("number %d", i)
          .isCloseTo(expected.get(i), within(1e-8 * Math.abs(expected.get(i))));
    }
  }

  private static void flatten(JsonElement element, List<Double> numbers) {
    if (element.isJsonArray()) {
      element.getAsJsonArray().forEach(part -> flatten(part, numbers));
    } else {
      numbers.add(element.getAsDouble());
    }
  }

  private static List<JsonObject> reference() throws IOException {
    return JsonParser.parseString(Files.readString(Path.of("../reference/derivatives.json")))
        .getAsJsonArray()
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static String model(JsonObject point) {
    return point.get("model").getAsString();
  }

  private static String data(JsonObject point) {
    return point.get("data").toString().replaceAll("[\\[\\]]", "");
  }

  private static String prefix(String model) {
    return (model + "_").replaceAll("[()_-]+", "_");
  }
}
