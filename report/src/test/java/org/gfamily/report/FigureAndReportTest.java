package org.gfamily.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.gfamily.data.Sample;
import org.gfamily.distribution.Distribution;
import org.gfamily.distribution.Truncated;
import org.gfamily.error.InvalidInputException;
import org.gfamily.fit.Estimator;
import org.gfamily.fit.Fit;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;
import org.gfamily.report.Figure.Curve;
import org.gfamily.report.Figure.Diagnostic;
import org.gfamily.study.Study;
import org.gfamily.study.StudyRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the public classes add to the commands; the command line's tests compare the two. */
class FigureAndReportTest {
  private static final Model EXPONENTIAL = Catalogue.standard().model("exponential");
  private static final Figure DENSITY =
      Figure.ofCurves(Curve.DENSITY, EXPONENTIAL, new double[] {2});

  @TempDir Path folder;

  private static List<Fit> fits(Sample sample) {
    return List.of(Estimator.maximumLikelihood().fit(EXPONENTIAL, sample));
  }

  @Test
  void drawsAnyDistributionUnderANameThatStaysText() {
    Distribution tail = Truncated.of(EXPONENTIAL.distribution(1), 1, 3);
    assertThat(Figure.ofCurves(Curve.SURVIVAL, List.of(tail), List.of("<b>")).toSvg())
        .contains("Survival against x; &lt;b&gt;.");
  }

  @Test
  void aChangeLeavesTheFigureAsItWas() throws IOException {
    String before = DENSITY.toSvg();
    byte[] png = DENSITY.withSize(300, 240).withTitle("Other").withLogY().toPng(192);
    assertThat(ImageIO.read(new ByteArrayInputStream(png)).getWidth()).isEqualTo(600);
    assertThat(DENSITY.toSvg()).isEqualTo(before);
  }

  /** The rate is 4/10, with the standard error rate/√4. */
  @Test
  void reportsFitsToASampleFromNoFile() {
    Report report = Report.ofFits(fits(Sample.of(1, 2, 3, 4)));
    assertThat(report.toText())
        .startsWith("The sample: n = 4, none censored, from 1 to 4.")
        .containsPattern("lambda +0.40* +0.20* ");
    assertThat(report.toHtml()).contains("<title>Fits to the sample</title>", "<svg");
  }

  @Test
  void anUnfinishedStudySaysSo() {
    Study study = Study.builder(EXPONENTIAL, 1).sizes(10).replications(20).build();
    Report report = Report.ofStudy(StudyRunner.prepare(study, folder.resolve("study.json")));
    assertThat(report.toText()).contains("not finished: 0 of 20 samples");
    assertThat(report.toHtml()).contains("not finished: 0 of 20 samples");
  }

  @Test
  void refusesWhatCannotBeShownAndWritesNothing() throws IOException {
    Path file = Files.writeString(folder.resolve("times.txt"), "1 2 4");
    DataFile data = DataReader.standard().read(file);
    Report report = Report.ofFits(data, fits(data.sample()));
    assertRefused(() -> report.write(file), "also uses it");
    assertRefused(() -> report.write(folder.resolve("r.docx")), "must end in .html");
    assertRefused(() -> DENSITY.write(folder.resolve("f.jpg")), "must end in .svg");
    assertRefused(() -> DENSITY.write(folder.resolve("none/f.svg")), "there is no folder");
    assertRefused(
        () -> DENSITY.withLogX().withXRange(0, 1).write(folder.resolve("f.svg")),
        "must be positive");
    assertRefused(() -> DENSITY.withYRange(1, Double.NaN), "finite and rise");
    assertRefused(() -> DENSITY.withSize(10, 400), "between 240 and 2000");
    assertRefused(() -> DENSITY.toPng(0), "between 48 and 1200");
    assertRefused(() -> Figure.ofCurves(Curve.CDF, EXPONENTIAL), "needs a distribution");
    assertRefused(() -> Figure.ofCurves(Curve.CDF, List.of(), List.of("a")), "needs one name");
    assertRefused(() -> Figure.ofSample(Diagnostic.QQ, data.sample(), List.of()), "needs a fit");
    assertRefused(() -> Report.ofFits(List.of()), "needs a fit");
    assertRefused(() -> Report.ofFits(data, fits(Sample.of(1, 2, 5))), "not to the sample of");
    assertRefused(() -> Report.ofClaims("a paper", List.of()), "needs a claim");
    assertThat(file).hasContent("1 2 4");
    assertThat(folder.toFile().list()).containsOnly("times.txt");
  }

  private static void assertRefused(ThrowingCallable call, String cause) {
    assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(cause);
  }
}
