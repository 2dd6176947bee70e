package org.gfamily;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The checkout's launcher, with a stand-in for Maven whose program lists the sources it saw. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo run >>"$(dirname "$0")/runs"
      echo "noise from the build"
      cat >/dev/null
      if [ -e core/src/main/Broken ]; then echo "[ERROR] $PWD/core/src/main/Broken: no"; exit 1; fi
      mkdir -p cli/target/tree/bin
      echo "echo $(ls core/src/main | xargs)"' "$@"; cat; exit 7' >cli/target/tree/bin/gfamily
      """;

  private record Result(int status, String out, String err) {}

  @TempDir private Path folder;
  private Path sources;

  @BeforeEach
  void layOutACheckout() throws IOException {
    Path checkout = folder.resolve("a checkout");
    sources = Files.createDirectories(checkout.resolve("core/src/main"));
    Files.writeString(sources.resolve("One"), "1");
    script(checkout.resolve("gfamily"), Files.readString(Path.of("../gfamily")));
    script(folder.resolve("mvn"), MAVEN);
    Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout", "gfamily"));
  }

  @Test
  void buildsOnceAndHandsOverArgumentsInputAndStatus() throws Exception {
    Result first = finish(start("two  words"));
    assertThat(first.status()).isEqualTo(7);
    assertThat(first.out()).isEqualTo("One two  words\ninput");
    assertThat(first.err()).contains("building").doesNotContain("noise");
    assertThat(finish(start())).isEqualTo(new Result(7, "One\ninput", ""));
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void rebuildsWhenASourceIsAddedChangedOrDeleted() throws Exception {
    Files.writeString(sources.resolve("Two"), "2");
    assertThat(finish(start()).out()).startsWith("One Two\n");
    Files.writeString(sources.resolve("Two"), "3");
    finish(start());
    assertThat(builds()).isEqualTo(2);
    Files.delete(sources.resolve("One"));
    assertThat(finish(start()).out()).startsWith("Two\n");
  }

  @Test
  void severalFirstRunsAtOnceAllSucceed() throws Exception {
    for (Process run : List.of(start(), start(), start())) {
      assertThat(finish(run).out()).isEqualTo("One\ninput");
    }
  }

  @Test
  void aFailedBuildIsNamedAndNoOlderBuildIsRun() throws Exception {
    finish(start());
    Files.writeString(sources.resolve("Broken"), "");
    Result result = finish(start());
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("[ERROR] core/src/main/Broken: no", "the build failed");
  }

  private Process start(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(folder.resolve("link").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectInput(
                Files.writeString(Files.createTempFile(folder, "", ""), "input").toFile());
    builder
        .environment()
        .merge("PATH", folder.toString(), (old, mine) -> mine + File.pathSeparator + old);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return builder.start();
  }

  private static Result finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), out, err);
  }

  private int builds() throws IOException {
    return Files.readAllLines(folder.resolve("runs")).size();
  }

  private static void script(Path file, String text) throws IOException {
    Files.writeString(file, text);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }
}
