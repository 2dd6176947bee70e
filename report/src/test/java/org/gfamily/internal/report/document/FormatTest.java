package org.gfamily.internal.report.document;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FormatTest {
  private static final Table FITS =
      Table.builder("fits", "Two fits")
          .column("model", "Model")
          .column("gamma", Cell.symbol("gamma"))
          .column("aic", "AIC")
          .row(
              Cell.text("noll(chen)"), Cell.estimate(31.51712345, 2.123456), Cell.fixed(-1234.5, 2))
          .row(Cell.text("weibull"), Cell.estimate(2.5e-12, Double.NaN), Cell.number(Double.NaN))
          .build();
  private static final Document DOCUMENT =
      Document.builder("Fits").table(FITS).note("Take care.").build(Json.object());

  @Test
  void alignsText() {
    assertThat(Printed.as(Format.TEXT, DOCUMENT))
        .isEqualTo(
            """
            Two fits
            Model                 gamma       AIC
            ----------  ---------------  --------
            noll(chen)  31.5171 (2.123)  -1234.50
            weibull             2.5e-12         -

            Take care.
            """);
  }

  @Test
  void csvHoldsOneTableAtFullPrecision() {
    Table other = Table.builder("tests", "").column("ci", "CI").row(Cell.interval(1, 2.5)).build();
    Document two =
        Document.builder("").paragraph("Words.").table(FITS).table(other).build(Json.object());
    assertThat(Printed.as(Format.CSV, two))
        .isEqualTo(
            """
            model,gamma,gamma_se,aic
            noll(chen),31.51712345,2.123456,-1234.5
            weibull,2.5e-12,,
            """);
    assertThat(Printed.as(Format.CSV, two.only("tests"))).isEqualTo("ci_lower,ci_upper\n1,2.5\n");
  }

  @Test
  void markdownAlignsNumbersToTheRight() {
    assertThat(Printed.as(Format.MARKDOWN, DOCUMENT))
        .contains(
            """
            | Model      |           gamma |      AIC |
            | ---------- | --------------: | -------: |
            | noll(chen) | 31.5171 (2.123) | -1234.50 |
            """);
  }

  @Test
  void latexHasBooktabsAndErrorsInParentheses() {
    assertThat(Printed.as(Format.LATEX, DOCUMENT))
        .contains(
            """
            \\begin{tabular}{lrr}
            \\toprule
            Model & $\\gamma$ & AIC \\\\
            \\midrule
            noll(chen) & $31.5171$ ($2.123$) & $-1234.50$ \\\\
            weibull & $2.5 \\times 10^{-12}$ & -- \\\\
            \\bottomrule
            """);
  }

  @Test
  void jsonFollowsTheRulesForNumbers() {
    Json json =
        Json.object()
            .put("z", new double[] {0.1 + 0.2, 1 / 0.0, -1 / 0.0, Double.NaN})
            .put("a", List.of(Optional.empty(), Format.CSV));
    String printed = Printed.as(Format.JSON, Document.builder("").build(json));
    assertThat(JsonParser.parseString(printed).toString())
        .isEqualTo(
            "{\"z\":[0.30000000000000004,\"Infinity\",\"-Infinity\",null],\"a\":[null,\"csv\"]}");
  }

  @Test
  void roundingKeepsSignificantZeros() {
    Document numbers =
        Document.builder("")
            .paragraph(
                Cell.joined(
                    " ",
                    List.of(
                        Cell.number(23.6996, 4),
                        Cell.number(-1.00001e-20, 3),
                        Cell.number(1999.99, 3),
                        Cell.number(2),
                        Cell.number(1 / 0.0))))
            .build(Json.object());
    assertThat(Printed.as(Format.TEXT, numbers)).isEqualTo("23.70 -1.00e-20 2000 2 Infinity\n");
  }

  @Test
  void aPageSetsSimpleFormulasAndLeavesOthersAsText() {
    assertThat(HtmlMath.of("\\mu_{10}^*")).contains("<var>μ</var><sub>10</sub><sup>*</sup>");
    assertThat(HtmlMath.of("\\frac{a}{b}")).isEmpty();
    assertThat(HtmlMath.of("a<b")).isEmpty();
  }

  @Test
  void onlyAReportComputesFigures() {
    AtomicInteger calls = new AtomicInteger();
    Document document =
        Document.builder("")
            .inReport(extra -> extra.paragraph("call " + calls.incrementAndGet()))
            .build(Json.object());
    for (Format format : Format.values()) {
      Printed.as(format, document);
    }
    assertThat(HtmlPage.of(document)).contains("<p>call 1</p>");
  }

  @Test
  void nothingDependsOnTheLocale() {
    Locale before = Locale.getDefault();
    List<String> usual = everyRendering();
    try {
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(everyRendering()).isEqualTo(usual);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  private static List<String> everyRendering() {
    Document document = HostileTextTest.document("plain");
    return Stream.concat(
            Arrays.stream(Format.values()).map(format -> Printed.as(format, document)),
            Stream.of(HtmlPage.of(document)))
        .toList();
  }
}
