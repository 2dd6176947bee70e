package org.gfamily.internal.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletionException;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.cli.Run;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ExitStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShellTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "list",
        "eval",
        "sample",
        "describe",
        "derive",
        "verify",
        "series",
        "moments",
        "fit",
        "simulate"
      })
  void everyCommandHasHelpWithExamplesAndTheSharedOptions(String command) {
    assertThat(Run.of(command, "--help").text())
        .contains("Usage: gfamily " + command, "Examples:", "--define FILE", "--format");
  }

  @Test
  void showsHelpVersionAndCompletion() {
    assertThat(Run.of("--help").text()).contains("simulate", "plot", "Exit status");
    assertThat(Run.of("help", "eval").text()).isEqualTo(Run.of("eval", "-h").text());
    assertThat(Run.of().refusal()).contains("Usage: gfamily");
    assertThat(Run.of("--version").text()).startsWith("gfamily ");
    assertThat(Run.of("completion").text()).contains("complete -F", "--params", "upper-quantile");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "fti|unknown command 'fti'; did you mean 'fit'?",
        "plot hazzard|did you mean 'hazard'?",
        "list --fromat json|unknown option '--fromat'; did you mean '--format'?",
        "sample weibull --sise 5|did you mean '--size'?",
        "list --format jsno|'jsno' is not one of text, json, csv, markdown, latex; did you mean 'json'?",
        "list --table alias|did you mean 'aliases'?",
        "eval weibull --params 2,1 --of pdf,hazzard --at 1|did you mean 'hazard'?",
        "eval weibull --params 2,1|missing required option: '--at",
        "eval weibull --params 2 1 --at 1|unexpected argument '1'",
        "eval weibull --params 2,x --at 1|--params: 'x' is not a number",
        "sample weibull --params 2,1 -n 2.5|'2.5' is not a whole number",
        "list --define no-such-file.toml|no-such-file.toml"
      })
  void explainsAMistake(String line, String message) {
    assertThat(Run.of((Object[]) line.split(" ", -1)).refusal()).contains(message);
  }

  @Test
  void takesAnArgumentWithAnAtSignLiterally(@TempDir Path folder) throws IOException {
    Path arguments = Files.writeString(folder.resolve("arguments"), "--format json");
    assertThat(Run.of("list", "@" + arguments).refusal()).contains("@");
  }

  @Test
  void wordsEveryFailureWithoutAStackTrace() {
    assertThat(Failure.of(new CompletionException(new InvalidInputException("line 3"))))
        .isEqualTo(new Failure(ExitStatus.BAD_INPUT, "line 3"));
    assertThat(Failure.of(new ComputationException("no luck")))
        .isEqualTo(new Failure(ExitStatus.FAILED, "no luck"));
    assertThat(Failure.of(new OutOfMemoryError()).message()).startsWith("out of memory");
    assertThat(Failure.of(new StackOverflowError()).message()).contains("nested too deeply");
    assertThat(Failure.of(new IllegalStateException()).status()).isEqualTo(ExitStatus.FAILED);
  }

  @Test
  void isQuietAboutAClosedPipeButNotAboutAFullDisk() {
    assertThat(listFailingWith("Broken pipe")).isEqualTo(new Run(0, "", ""));
    Run full = listFailingWith("No space left on device");
    assertThat(full.status()).isEqualTo(3);
    assertThat(full.err()).contains("cannot write the results: No space left on device");
  }

  private static Run listFailingWith(String reason) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(reason);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(InputStream.nullInputStream(), failing, err, false);
    int status = new Shell(terminal, false).run("list");
    return new Run(status, "", err.toString(UTF_8));
  }
}
