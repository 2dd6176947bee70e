package org.gfamily.internal.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gfamily.fit.Estimator;
import org.gfamily.fit.Fit;
import org.gfamily.internal.cli.Run;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;
import org.gfamily.report.DataFile;
import org.gfamily.report.DataReader;
import org.gfamily.report.Figure;
import org.gfamily.report.Report;
import org.gfamily.study.Study;
import org.gfamily.verify.Claim;
import org.gfamily.verify.Claims;
import org.gfamily.verify.Judgement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The public API of {@code report} gives what the commands give, byte for byte. */
class ReportApiTest {
  private static final Path TIMES = Path.of("../examples/data/relief-times.csv");
  private static final Model WEIBULL = Catalogue.standard().model("weibull");
  private static final DataFile DATA = DataReader.standard().read(TIMES);
  private static final List<Fit> FITS =
      Stream.of(WEIBULL, Catalogue.standard().model("exponential"))
          .map(model -> Estimator.maximumLikelihood().fit(model, DATA.sample()))
          .toList();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "DENSITY,pdf",
    "CDF,cdf",
    "SURVIVAL,sf",
    "HAZARD,hazard",
    "CUMULATIVE_HAZARD,cumhazard"
  })
  void curves(Figure.Curve curve, String kind) throws IOException {
    Figure figure = Figure.ofCurves(curve, WEIBULL, new double[] {2, 1}, new double[] {3, 2});
    assertThat(figure.toSvg().getBytes(UTF_8))
        .isEqualTo(drawn("svg", "plot " + kind + " weibull --params 2,1 --params 3,2"));
  }

  @ParameterizedTest
  @CsvSource({
    "HISTOGRAM,histogram",
    "EMPIRICAL_CDF,ecdf",
    "KAPLAN_MEIER,km",
    "PP,pp",
    "QQ,qq",
    "TOTAL_TIME_ON_TEST,ttt",
    "FITTED_HAZARD,fitted-hazard"
  })
  void diagnostics(Figure.Diagnostic diagnostic, String kind) throws IOException {
    assertThat(Figure.ofSample(diagnostic, DATA.sample(), FITS).withXLabel("t").toPdf())
        .isEqualTo(
            drawn(
                "pdf",
                "plot " + kind + " " + TIMES + " --model weibull --model exponential --x-label t"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"svg", "pdf", "png"})
  void styles(String extension) throws IOException {
    Path file = folder.resolve("api." + extension);
    Figure.ofCurves(Figure.Curve.SURVIVAL, WEIBULL, new double[] {2, 1})
        .withTitle("T")
        .withXLabel("X")
        .withYLabel("Y")
        .withXRange(0.1, 3)
        .withYRange(0.001, 2)
        .withLogX()
        .withLogY()
        .withSize(300, 250)
        .write(file);
    assertThat(file)
        .hasBinaryContent(
            drawn(
                extension,
                "plot sf weibull --params 2,1 --title T --x-label X --y-label Y --x-range 0.1:3"
                    + " --y-range 0.001:2 --log-x --log-y --width 300 --height 250"));
  }

  @Test
  void fits() throws IOException {
    assertSameReport(
        Report.ofFits(DATA, FITS), "fit " + TIMES + " --model weibull --model exponential");
  }

  @Test
  void claims() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("c.toml"),
            "model = 'exponential'\n[[claim]]\nname = 'f'\nof = 'pdf'\nformula = 'exp(-lambda*x)'");
    List<Judgement> verdicts =
        Claims.read(file, Catalogue.standard()).stream().map(Claim::verify).toList();
    assertSameReport(Report.ofClaims("c.toml", verdicts), "verify", file);
  }

  @Test
  void study() throws IOException {
    Study study = Study.builder(WEIBULL, 2, 1).sizes(20, 40).replications(30).seed(7).build();
    assertSameReport(
        Report.ofStudy(study.run()),
        "simulate weibull --params 2,1 --sizes 20,40 --replications 30 --seed 7");
  }

  @Test
  void readingChoices() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    Path file =
        Files.writeString(
            folder.resolve("t.csv"),
            "9\nчас;b;c;d;e\n5,5;F;2;1;6\n7;S;3;4;9\n8;W;1;2;10",
            cyrillic);
    DataReader reader =
        DataReader.standard()
            .withSkip(1)
            .withEncoding(cyrillic)
            .withSeparator(DataReader.CellSeparator.SEMICOLON)
            .withDecimal(DataReader.Decimal.COMMA);
    String command =
        "plot km --format csv --skip 1 --encoding windows-1251 --separator ; --decimal , ";
    assertThat(
            run(command + "--column час --status b --failure F,W --count c --entry d", file)
                .err()
                .strip())
        .isEqualTo(
            reader
                .withColumn("час")
                .withStatus("b")
                .withFailure("F", "W")
                .withCount("c")
                .withEntry("d")
                .read(file)
                .summary());
    assertThat(run(command + "--left 1 --right e", file).err().strip())
        .isEqualTo(reader.withLeft("1").withRight("e").read(file).summary());
  }

  private void assertSameReport(Report report, String command, Object... more) throws IOException {
    for (Map.Entry<String, String> format :
        Map.of("txt", "text", "md", "markdown", "tex", "latex").entrySet()) {
      Path file = folder.resolve("api." + format.getKey());
      report.write(file);
      assertThat(Files.readString(file))
          .isEqualTo(run(command + " --format " + format.getValue(), more).out());
    }
    Path page = folder.resolve("command.html");
    run(command, Stream.concat(Stream.of(more), Stream.of("--report", page)).toArray());
    // Only the command's page ends with its command line.
    assertThat(report.toHtml())
        .isEqualTo(
            Files.readString(page)
                .replaceFirst("<footer>.*</footer>", "<footer>Computed with gfamily.</footer>"));
  }

  private byte[] drawn(String extension, String command) throws IOException {
    Path file = folder.resolve("command." + extension);
    run(command, "--out", file).text();
    return Files.readAllBytes(file);
  }

  private static Run run(String command, Object... more) {
    return Run.of(
        Stream.concat(Splitter.on(' ').splitToStream(command), Stream.of(more)).toArray());
  }
}
