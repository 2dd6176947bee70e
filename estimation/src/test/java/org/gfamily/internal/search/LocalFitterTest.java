package org.gfamily.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.gfamily.internal.objective.Criterion;
import org.gfamily.internal.objective.Problem;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;
import org.junit.jupiter.api.Test;

class LocalFitterTest {
  /**
   * With no value below 1 the likelihood rises toward a Pareto law, as a goes to 0 and c to
   * infinity.
   */
  @Test
  void aRidgeThatHasLevelledOffIsNoMaximum() {
    Model model = Catalogue.standard().model("lehmann2(loglogistic1)");
    LocalFitter fitter = new LocalFitter(new Problem(model, Criterion.ML, Map.of()));
    double[] days = Catalogue.standard().model("exponential").distribution(0.01).sample(137, 1);
    days[0] = 1;
    fitter.load(Arrays.stream(days).map(Math::ceil).toArray());
    Random random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      double[] start = {Math.exp(2 * random.nextGaussian()), Math.exp(2 * random.nextGaussian())};
      assertThat(fitter.fit(start).kind())
          .as("from %s", Arrays.toString(start))
          .isNotEqualTo(LocalFit.Kind.REGULAR);
    }
  }
}
