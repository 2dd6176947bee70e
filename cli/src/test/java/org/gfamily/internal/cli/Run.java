package org.gfamily.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.shell.Shell;

/** One run of the program in this process: {@code Run.of("list", "--format", "json").json()}. */
public record Run(int status, String out, String err) {
  /** Runs the program; each argument, such as a path or a number, is passed as its string. */
  public static Run of(Object... arguments) {
    return withInput("", arguments);
  }

  /** Runs the program with this text as standard input. */
  public static Run withInput(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false);
    int status =
        new Shell(terminal, System.getenv("GFAMILY_DEBUG") != null)
            .run(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Asserts status 0, and returns the results. */
  public String text() {
    assertThat(status).as(err).isZero();
    return out;
  }

  /** Asserts status 0 or 1, and returns the results as JSON. */
  public JsonObject json() {
    assertThat(status).as(err).isIn(0, 1);
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** Asserts a clean refusal of bad input, and returns its message. */
  public String refusal() {
    assertThat(status).as(out + err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("Exception", "\tat ");
    return err;
  }
}
