package org.gfamily.internal.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.shell.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproduceCommandTest {
  @TempDir Path folder;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  /** The verdicts and the numbers are those of reference/claims.csv and reference/fits.json. */
  @Test
  void reproducesAPaperAndWritesItsPage() {
    Path pages = folder.resolve("new folder");
    int status = run("reproduce", "Qoshja", "--format", "json", "--report", pages.toString());
    assertThat(status).as(err.toString(UTF_8)).isZero();
    List<JsonObject> papers = all(JsonParser.parseString(out.toString(UTF_8)), "papers");
    assertThat(papers).hasSize(1);
    JsonObject paper = papers.get(0);

    assertThat(verdicts(paper, "claims"))
        .containsExactly("proved", "refuted", "proved", "proved", "refuted");
    assertThat(verdicts(paper, "fits"))
        .containsExactly("no finite maximum", "reproduced", "reproduced", "reproduced");
    assertThat(all(paper, "fits").get(0).getAsJsonObject("witness").get("loglik").getAsDouble())
        .isGreaterThan(-120.75);
    assertThat(all(paper, "fits").get(0).get("loglik").getAsDouble())
        .isCloseTo(-120.75272860182537, within(1e-8));
    assertThat(verdicts(paper, "series")).containsExactly("diverges");
    // By least squares GOLLE has an alpha of 2.70021, for the printed 2.697.
    assertThat(verdicts(paper, "estimates")).hasSize(8).startsWith("close");

    assertThat(pages.resolve("qoshja.html"))
        .content(UTF_8)
        .contains("<svg", "248.643", "too small by the factor", "no simulation study");
  }

  @Test
  void suggestsAPaper() {
    assertThat(run("reproduce", "zamni")).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("did you mean 'zamani'");
  }

  @Test
  void refusesAFileAsTheFolderBeforeAnyWork() throws IOException {
    Path file = Files.writeString(folder.resolve("data.csv"), "1,2");
    assertThat(run("reproduce", "--report", file.toString())).isEqualTo(2);
    assertThat(err.toString(UTF_8)).contains("is a file").doesNotContain("Reproducing");
    assertThat(file).hasContent("1,2");
  }

  private int run(String... arguments) {
    Terminal terminal = new Terminal(InputStream.nullInputStream(), out, err, false);
    return new Shell(terminal, false).run(arguments);
  }

  private static List<JsonObject> all(JsonElement parent, String key) {
    return parent.getAsJsonObject().getAsJsonArray(key).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static List<String> verdicts(JsonObject paper, String key) {
    return all(paper, key).stream().map(item -> item.get("verdict").getAsString()).toList();
  }
}
