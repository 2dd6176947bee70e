package org.gfamily.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.gfamily.error.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class OutputFileTest {
  @TempDir Path folder;

  @Test
  void refusesAnInputUnderAnyName() throws IOException {
    Path data = Files.writeString(folder.resolve("data.csv"), "1 2 3");
    Path linkedFolder = Files.createSymbolicLink(folder.resolve("here"), folder);
    for (Path name :
        List.of(
            folder.resolve("./data.csv"),
            linkedFolder.resolve("data.csv"),
            Files.createSymbolicLink(folder.resolve("soft.html"), data),
            Files.createLink(folder.resolve("hard.html"), data))) {
      assertThatThrownBy(() -> new OutputFile(name).check(List.of(data)))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("also uses it as " + data);
    }
  }

  @Test
  void refusesTwoOutputsInOnePlaceBeforeEitherExists() {
    assertThatThrownBy(
            () -> new OutputFile(folder.resolve("new")).check(List.of(folder.resolve("./new"))))
        .hasMessageContaining("also uses it");
  }

  @Test
  void refusesAPlaceThatIsNoFile() {
    assertThatThrownBy(() -> new OutputFile(folder).check(List.of()))
        .hasMessageContaining("it is a folder");
    assertThatThrownBy(() -> new OutputFile(folder.resolve("a/b.html")).check(List.of()))
        .hasMessageContaining("there is no folder");
  }

  @Test
  void replacesTheTargetOfALinkAndKeepsItsPermissions() throws IOException {
    Path page = Files.writeString(folder.resolve("page.html"), "old");
    Files.setPosixFilePermissions(page, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.html"), page);

    new OutputFile(link).write("new".getBytes(UTF_8));

    assertThat(link).isSymbolicLink();
    assertThat(page).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(page)))
        .isEqualTo("rw-r-----");
    assertThat(folder.toFile().list()).containsOnly("page.html", "link.html");
  }

  @Test
  void anInterruptedThreadCanStillSave() {
    Path file = folder.resolve("study.json");
    Thread.currentThread().interrupt();
    try {
      new OutputFile(file).write("saved".getBytes(UTF_8));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(file).hasContent("saved");
  }

  @Test
  void leavesNothingBehindWhenItFails() throws IOException {
    Path taken = Files.createDirectory(folder.resolve("taken"));
    assertThatThrownBy(() -> new OutputFile(taken).write(new byte[10]))
        .isInstanceOf(InvalidInputException.class);
    assertThat(folder.toFile().list()).containsOnly("taken");
  }
}
