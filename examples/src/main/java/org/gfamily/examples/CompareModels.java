package org.gfamily.examples;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gfamily.data.Sample;
import org.gfamily.fit.Estimator;
import org.gfamily.fit.Fit;
import org.gfamily.inference.Comparison;
import org.gfamily.inference.LikelihoodRatioTest;
import org.gfamily.model.Catalogue;

/** Fits three models to the relief times of Gross and Clark (1975), and ranks and tests them. */
final class CompareModels {
  private CompareModels() {}

  public static void main(String[] arguments) {
    Sample hours =
        Sample.of(
            1.1, 1.4, 1.3, 1.7, 1.9, 1.8, 1.6, 2.2, 1.7, 2.7, 4.1, 1.8, 1.5, 1.2, 1.4, 3.0, 1.7,
            2.3, 1.6, 2.0);
    List<Fit> fits =
        Stream.of("weibull", "shanker", "exp(shanker)")
            .map(Catalogue.standard()::model)
            .map(model -> Estimator.maximumLikelihood().fit(model, hours))
            .toList();

    Comparison comparison = Comparison.of(fits);
    for (Comparison.Entry entry : comparison.ranked()) {
      Fit fit = entry.fit();
      System.out.printf(
          Locale.ROOT,
          "%d. %s (%s): AIC %.2f, P(X > 2) = %.3f%n",
          entry.rank(),
          fit.model(),
          fit.status().code(),
          entry.criteria().aic(),
          fit.distribution().survival(2));
    }
    for (LikelihoodRatioTest test : comparison.likelihoodRatioTests()) {
      System.out.printf(
          Locale.ROOT,
          "%s against %s: statistic %.2f, p = %.1e%n",
          test.smaller().model(),
          test.larger().model(),
          test.statistic(),
          test.pValue());
    }
  }
}
