package org.gfamily.internal.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.annotations.SerializedName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.data.Percentage;
import org.gfamily.fit.Likelihood;
import org.gfamily.internal.papers.printed.PrintedFit;
import org.gfamily.internal.papers.printed.PrintedStudy;
import org.gfamily.internal.papers.printed.Transcript;
import org.gfamily.model.Catalogue;
import org.junit.jupiter.api.Test;

/** Holds the printed values against the separate transcription in reference/fits.json. */
class TranscriptTest {
  private record Values(List<Double> estimates, double loglik) {}

  private record Reference(
      String paper,
      String label,
      String data,
      String model,
      Values printed,
      @SerializedName("loglik_at_printed") double atPrinted) {}

  @Test
  void everyRowOfFitsIsThatOfTheReference() throws IOException {
    String json = Files.readString(Path.of("../reference/fits.json"));
    Reference[] references = new Gson().fromJson(json, Reference[].class);
    List<PrintedFit> rows =
        Papers.all().stream()
            .flatMap(paper -> paper.transcript().rows("fits", PrintedFit.class).stream())
            .toList();
    assertThat(rows).hasSize(71).hasSameSizeAs(references);
    for (int i = 0; i < references.length; i++) {
      assertSame(rows.get(i), references[i]);
    }
  }

  private static void assertSame(PrintedFit row, Reference reference) {
    String name = reference.label() + " on " + reference.data();
    assertThat(List.of(row.label(), row.data(), row.model()))
        .containsExactly(reference.label(), reference.data(), reference.model());
    assertThat(row.errors().keySet()).containsExactlyElementsOf(row.estimates().keySet());
    assertThat(row.logLikelihood()).as(name).isCloseTo(reference.printed().loglik(), within(1e-9));
    double[] values = row.values();
    for (int i = 0; i < values.length; i++) {
      assertThat(values[i])
          .as(name)
          .isCloseTo(reference.printed().estimates().get(i), Percentage.withPercentage(1e-9));
    }
    Likelihood likelihood =
        Likelihood.of(Catalogue.standard().model(row.model()), Transcript.sample(row.data()));
    assertThat(likelihood.logLikelihood(values))
        .as(name)
        .isCloseTo(reference.atPrinted(), within(1e-7));
  }

  /** Oluyede and Chipepa print both, which checks the rows, the columns and the true values. */
  @Test
  void eachPrintedBiasIsThePrintedMeanLessTheTruth() {
    Paper paper = new Oluyede();
    List<PrintedStudy> studies = paper.transcript().rows("simulations", PrintedStudy.class);
    assertThat(studies).flatMap(PrintedStudy::cells).hasSize(60);
    for (PrintedStudy study : studies) {
      for (PrintedStudy.Cell cell : study.cells()) {
        double truth = study.truth().get(paper.model().indexOf(cell.parameter()));
        assertThat(cell.values().get("bias").value())
            .isCloseTo(cell.values().get("mean").value() - truth, within(1.5e-6));
      }
    }
  }

  @Test
  void allFormulasAreAmongTheResources() {
    assertThat(Papers.all()).flatMap(paper -> paper.transcript().claims()).hasSize(44);
  }
}
