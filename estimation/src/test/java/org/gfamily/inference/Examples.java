package org.gfamily.inference;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gfamily.data.Observation;
import org.gfamily.data.Sample;
import org.gfamily.fit.Estimator;
import org.gfamily.fit.Fit;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;

/** Small samples and fits that the tests share. */
final class Examples {
  static final Sample EIGHT = Sample.of(1.2, 1.9, 2.6, 3.1, 3.8, 4.4, 5.9, 7.3);
  static final Sample HEAVILY_CENSORED =
      Sample.of(
          List.of(
              Observation.exact(15),
              Observation.exact(40),
              Observation.exact(55),
              Observation.rightCensored(60).withCount(300)));
  static final Fit WEIBULL = fit("weibull", EIGHT);
  static final Fit EXPONENTIAL = fit("exponential", EIGHT);

  private Examples() {}

  static Model model(String name) {
    return Catalogue.standard().model(name);
  }

  static Fit fit(String model, Sample sample) {
    return Estimator.maximumLikelihood().fit(model(model), sample);
  }

  static Sample paperData(String name) throws IOException {
    List<String> lines = Files.readAllLines(Path.of("../examples/data/" + name + ".csv"));
    return Sample.of(lines.stream().skip(1).mapToDouble(Double::parseDouble).toArray());
  }
}
