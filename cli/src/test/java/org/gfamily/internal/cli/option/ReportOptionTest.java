package org.gfamily.internal.cli.option;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gfamily.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportOptionTest {
  @TempDir Path folder;

  private String report(String data) throws IOException {
    Path page = folder.resolve("out.html");
    Run.withInput(data, "fit", "-", "--model", "exponential", "--report", page).text();
    return Files.readString(page);
  }

  @Test
  void aFitHasEveryFigureOnOnePageThatLoadsNothing() throws IOException {
    String page = report("<b>days</b>\n1\n2\n3\n5\n8\n");
    assertThat(page)
        .contains("Histogram", "Empirical cdf", "Kaplan-Meier", "Fitted hazard", "P-P", "Q-Q")
        .contains("total time on test", "Profile of λ", "gfamily fit - --model exponential")
        .contains("&lt;b&gt;days")
        .doesNotContain("<b>days", "<script", "<link", "<img", "src=", "href=", "@import");
  }

  @Test
  void figuresThatTheDataDoNotAllowAreLeftOut() throws IOException {
    assertThat(report("left,right\n0,2\n2,5\n2,5\n5,9\n9,Inf\n"))
        .contains("Turnbull curve")
        .doesNotContain("Histogram", "total time on test");
  }

  @Test
  void doesNotReplaceAFileThatIsNoPage() throws IOException {
    Path data = Files.writeString(folder.resolve("data.csv"), "1 2 3");
    assertThat(Run.of("fit", "-", "--model", "weibull", "--report", data).refusal())
        .contains("not an .html file");
    assertThat(data).hasContent("1 2 3");
  }
}
