package org.gfamily.internal.report.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gfamily.internal.report.figure.Plot;
import org.gfamily.internal.report.figure.PlotAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Names from users' files stay text, wherever in a document they stand. */
class HostileTextTest {
  static final List<String> NAMES =
      List.of(
          "</title></svg><script>alert(1)</script>",
          "\"><img src=x onerror=alert(1)>.a",
          "&lt; ]]> <!-- \u0000\u001b[31m\u202e",
          "\\input{x} $x$ 50% #1 a_b ^^5c ~ & }",
          "[1cm] \\end{tabular}\n\n\\end{flushleft}",
          "a|b `c` ``` [link](x) ![i](x) **b** _i_",
          "=1+1",
          "+A1",
          "-2+3",
          "@SUM(A1)",
          "\t=1",
          "a,\"b\"\r\n=c",
          "θ é ç 中 😀 ≤");

  static Document document(String name) {
    double[] line = {0.5, 1234.5};
    return Document.builder(name)
        .heading(name)
        .paragraph(name)
        .note(name)
        .code(name)
        .table(
            Table.builder("t", name)
                .column(name, name)
                .column("code", Cell.symbol(name))
                .column("number", "n")
                .row(Cell.text(name), Cell.code(name), Cell.fixed(-1234.5, 2))
                .build())
        .figures(
            () ->
                List.of(
                    Plot.builder(name, PlotAxis.linear(name), PlotAxis.log(name))
                        .caption(name)
                        .line(name, line, line)
                        .build()))
        .build(Json.object().put(name, name));
  }

  @ParameterizedTest
  @FieldSource("NAMES")
  void thePageHasTheSameElementsAsWithAPlainName(String name) throws Exception {
    assertThat(elements(name))
        .isEqualTo(elements("plain"))
        .contains("svg")
        .doesNotContain("script");
  }

  /** Parses the page strictly, as XML; paths are left out, since they vary with the lettering. */
  private static List<String> elements(String name) throws Exception {
    String xml = HtmlPage.of(document(name)).replaceAll("<!DOCTYPE html>|<meta [^>]*>", "");
    NodeList all =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(xml.strip())))
            .getElementsByTagName("*");
    return IntStream.range(0, all.getLength())
        .mapToObj(i -> all.item(i).getNodeName())
        .filter(tag -> !List.of("path", "var", "sub").contains(tag))
        .toList();
  }

  @ParameterizedTest
  @FieldSource("NAMES")
  void csvKeepsItsShapeAndHoldsNoFormula(String name) {
    List<CsvRecord> records =
        CsvReader.builder().ofCsvRecord(Printed.as(Format.CSV, document(name))).stream().toList();
    assertThat(records).hasSize(2);
    assertThat(records.get(1).getField(2)).isEqualTo("-1234.5");
    for (CsvRecord record : records) {
      assertThat(record.getFields()).hasSize(3);
      assertThat(record.getFields().subList(0, 2)).noneMatch(text -> text.matches("\\s*[-+=@].*"));
    }
  }

  @ParameterizedTest
  @FieldSource("NAMES")
  void markdownKeepsItsColumnsAndHoldsNoMarkup(String name) {
    String outsideCode =
        Printed.as(Format.MARKDOWN, document(name))
            .replaceAll("(?ms)^(```+)$.*?^\\1$", "")
            .replaceAll("\\\\.", "")
            .replaceAll("`[^`\n|]+`", "");
    assertThat(outsideCode).doesNotContain("<", "[", "*", "`", "$");
    assertThat(outsideCode.lines().filter(line -> line.startsWith("|")))
        .hasSize(3)
        .allMatch(line -> line.chars().filter(c -> c == '|').count() == 4);
  }

  @ParameterizedTest
  @FieldSource("NAMES")
  void textHoldsNoControlCodes(String name) {
    assertThat(Printed.as(Format.TEXT, document(name))).doesNotContainPattern("[\\p{C}&&[^\n]]");
  }

  @Property(seed = "1", tries = 300)
  void latexTextIsAsciiWithNoCommandOfTheUsers(@ForAll String text) {
    String escaped = LatexText.escape(text + "\\write18{" + text);
    assertThat(escaped).matches("[ -~]*").doesNotContain("\\write");
    assertThat(escaped.replaceAll("\\\\ensuremath\\{.*?\\}\\}?|\\\\.", ""))
        .doesNotContainPattern("[#$%&_]");
  }

  @Test
  void latexCompilesAndStaysOnThePage(@TempDir Path folder) throws Exception {
    StringBuilder body = new StringBuilder(Printed.as(Format.LATEX, wideAndLong()));
    NAMES.forEach(name -> body.append(Printed.as(Format.LATEX, document(name))));
    Files.writeString(
        folder.resolve("t.tex"),
        "\\documentclass{article}\\usepackage{booktabs}\\begin{document}\n"
            + body
            + "\\end{document}");
    Process latex;
    try {
      latex =
          new ProcessBuilder("pdflatex", "-interaction=batchmode", "-halt-on-error", "t.tex")
              .directory(folder.toFile())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException e) {
      latex = abort("pdflatex is not installed");
    }
    int status = latex.waitFor();
    String log = Files.readString(folder.resolve("t.log"), ISO_8859_1);
    assumeFalse(log.contains("booktabs.sty' not found"));
    assertThat(status).as(log).isZero();
    assertThat(log).doesNotContain("Overfull \\vbox", "Float too large", "Missing character");
  }

  private static Document wideAndLong() {
    Table.Builder table = Table.builder("t", "Wide and long");
    IntStream.range(0, 20).forEach(column -> table.column("c" + column, "Column"));
    for (int row = 0; row < 100; row++) {
      table.row(IntStream.range(0, 20).mapToObj(column -> Cell.number(-Math.PI * column)).toList());
    }
    return Document.builder("").table(table.build()).build(Json.object());
  }
}
