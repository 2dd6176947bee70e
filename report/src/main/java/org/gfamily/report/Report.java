package org.gfamily.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.gfamily.data.Sample;
import org.gfamily.error.InvalidInputException;
import org.gfamily.fit.Fit;
import org.gfamily.internal.file.OutputFile;
import org.gfamily.internal.report.document.Document;
import org.gfamily.internal.report.document.Format;
import org.gfamily.internal.report.document.HtmlPage;
import org.gfamily.internal.report.document.Json;
import org.gfamily.internal.report.fit.FitDocument;
import org.gfamily.internal.report.fit.InferenceRequest;
import org.gfamily.internal.report.fit.Progress;
import org.gfamily.internal.report.input.DataSet;
import org.gfamily.internal.report.result.StudyDocument;
import org.gfamily.internal.report.result.VerifyDocument;
import org.gfamily.study.StudyResult;
import org.gfamily.verify.Judgement;

/**
 * The tables, cautions and figures that {@code gfamily fit}, {@code verify} or {@code simulate}
 * gives of a result.
 *
 * <pre>{@code
 * Report.ofFits(data, fits).write(Path.of("fits.html"));
 * }</pre>
 *
 * <p>Reports are immutable and thread-safe. They are for people, and their wording and layout may
 * change; a program takes its numbers from the results themselves.
 */
public final class Report {
  /** Lays out the result for a format. */
  private final Function<Format, Document> layout;

  private final List<Path> inputs;

  private Report(Function<Format, Document> layout, List<Path> inputs) {
    this.layout = layout;
    this.inputs = inputs;
  }

  /**
   * Returns a report of fits to one sample: their ranking by AIC, estimates with 95% Wald
   * intervals, goodness of fit and likelihood-ratio tests.
   *
   * @throws InvalidInputException if there is no fit, or their samples differ
   */
  public static Report ofFits(List<Fit> fits) {
    return fits(DataSet.of(sampleOf(fits)), fits, List.of());
  }

  /**
   * Returns a report as {@link #ofFits(List)} does, which also says how the data were read.
   *
   * @throws InvalidInputException if there is no fit, or one is to other data
   */
  public static Report ofFits(DataFile data, List<Fit> fits) {
    if (!sampleOf(fits).equals(data.sample())) {
      throw new InvalidInputException(
          "the fits are not to the sample of " + data.dataSet().source());
    }
    return fits(data.dataSet(), fits, data.files());
  }

  private static Sample sampleOf(List<Fit> fits) {
    if (fits.isEmpty()) {
      throw new InvalidInputException("a report of fits needs a fit");
    }
    return fits.get(0).sample();
  }

  private static Report fits(DataSet data, List<Fit> fits, List<Path> inputs) {
    return new Report(
        new FitDocument(
                data,
                List.copyOf(fits),
                List.of(),
                InferenceRequest.STANDARD,
                Progress.Display.NONE)
            ::document,
        inputs);
  }

  /**
   * Returns a report of the verdicts on claims, with the counterexample and correct formula of each
   * that is refuted.
   *
   * @param source where the claims were made, for the title "The formulas of …"
   * @throws InvalidInputException if there is no verdict
   */
  public static Report ofClaims(String source, List<Judgement> judgements) {
    if (judgements.isEmpty()) {
      throw new InvalidInputException("a report of claims needs a claim");
    }
    return of(VerifyDocument.of(source, judgements));
  }

  /** Returns a report of a simulation study; that of an unfinished one says so. */
  public static Report ofStudy(StudyResult result) {
    return of(StudyDocument.of(result, Json.object()));
  }

  private static Report of(Document document) {
    return new Report(format -> document, List.of());
  }

  /**
   * Returns one page that has no scripts and loads nothing. It alone has the figures, which are
   * computed now; on a machine without fonts it says that they are left out.
   */
  public String toHtml() {
    return HtmlPage.of(layout.apply(Format.TEXT));
  }

  /** Returns Markdown, with the pipe tables of GitHub and Pandoc. */
  public String toMarkdown() {
    return render(Format.MARKDOWN);
  }

  /** Returns a LaTeX fragment, which needs only the package booktabs. */
  public String toLatex() {
    return render(Format.LATEX);
  }

  /** Returns plain text, with its columns aligned. */
  public String toText() {
    return render(Format.TEXT);
  }

  /**
   * Writes or replaces a file in UTF-8, whole or not at all.
   *
   * @throws InvalidInputException if the name does not end in .html, .md, .tex or .txt, or the file
   *     cannot be written or is the report's own data file
   */
  public void write(Path file) {
    OutputFile output = new OutputFile(file);
    output.check(inputs);
    String content =
        switch (output.extension()) {
          case "html", "htm" -> toHtml();
          case "md" -> toMarkdown();
          case "tex" -> toLatex();
          case "txt" -> toText();
          default ->
              throw new InvalidInputException(file + " must end in .html, .md, .tex or .txt");
        };
    output.write(content.getBytes(UTF_8));
  }

  private String render(Format format) {
    StringWriter text = new StringWriter();
    format.write(layout.apply(format), new PrintWriter(text));
    return text.toString();
  }
}
