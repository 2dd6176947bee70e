package org.gfamily.examples;

import java.util.Locale;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;
import org.gfamily.property.Moments;
import org.gfamily.series.SeriesMoments;
import org.gfamily.study.Study;
import org.gfamily.study.StudyResult;
import org.gfamily.study.Summary;

/** Defines a generator by its cdf, then finds a mean by two routes and simulates its estimator. */
final class NewFamily {
  private static final String TOPP_LEONE =
      """
      [generator.topp-leone]
      parameters = ["a > 0"]
      cdf = "(1 - (1 - G)^2)^a"
      """;

  private NewFamily() {}

  public static void main(String[] arguments) {
    Model model = Catalogue.standard().withDefinitions(TOPP_LEONE).model("topp-leone(exponential)");
    double[] truth = {2, 1};

    System.out.printf(
        Locale.ROOT,
        "mean: %.10f by quadrature, %.10f by series%n",
        Moments.of(model.distribution(truth)).mean().orElseThrow(),
        SeriesMoments.of(model, truth).raw(1).series().orElseThrow());

    StudyResult result = Study.builder(model, truth).sizes(50, 200).replications(500).build().run();
    for (Summary summary : result.summaries()) {
      System.out.printf(
          Locale.ROOT,
          "n = %d, %s: bias %.3f, MSE %.3f%n",
          summary.size(),
          summary.parameter(),
          summary.bias().value(),
          summary.meanSquaredError().value());
    }
  }
}
