package org.gfamily.internal.papers.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gfamily.fit.Likelihood;
import org.gfamily.internal.papers.printed.PrintedFit;
import org.gfamily.internal.papers.printed.Transcript;
import org.gfamily.model.Catalogue;
import org.junit.jupiter.api.Test;

class RoundingCheckTest {
  private static final String INCONSISTENT =
      "printed statistic inconsistent with printed estimates";

  private record Reference(String paper, String label, String data, List<String> findings) {}

  @Test
  void theRowsThatRoundingDoesNotExplainAreThoseOfTheReference() throws IOException {
    String json = Files.readString(Path.of("../reference/fits.json"));
    for (Reference reference : new Gson().fromJson(json, Reference[].class)) {
      PrintedFit row =
          new Transcript(reference.paper())
              .rows("fits", PrintedFit.class).stream()
                  .filter(one -> one.label().equals(reference.label()))
                  .filter(one -> one.data().equals(reference.data()))
                  .findFirst()
                  .orElseThrow();
      Likelihood likelihood =
          Likelihood.of(Catalogue.standard().model(row.model()), Transcript.sample(row.data()));
      assertThat(RoundingCheck.explains(row, likelihood))
          .as(reference.toString())
          .isNotEqualTo(reference.findings().contains(INCONSISTENT));
    }
  }
}
