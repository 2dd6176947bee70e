package org.gfamily.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.gfamily.error.InvalidInputException;
import org.gfamily.fit.Method;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyRunnerTest {
  /** The first three of the six parts of {@link #STUDY}, as the first format saves them. */
  private static final Path FIXTURE = Path.of("src/test/resources/org/gfamily/study/format-1.json");

  private static final Model MODEL =
      Catalogue.standard()
          .withDefinitions(
              """
              [generator.topp-leone]
              parameters = ["a > 0"]
              cdf = "(1 - (1 - G)^2)^a"
              """)
          .model("topp-leone(exponential)");
  private static final Study STUDY = design().build();
  private static final StudyResult WHOLE = StudyRunner.on(Engine.threads(1)).run(STUDY);

  private Path file;

  private static Study.Builder design() {
    return Study.builder(MODEL, 1.5, 0.3)
        .sizes(20, 40)
        .replications(70)
        .methods(Method.MAXIMUM_LIKELIHOOD, Method.CRAMER_VON_MISES)
        .seed(7);
  }

  @BeforeEach
  void nameAFile(@TempDir Path folder) {
    file = folder.resolve("study.json");
  }

  private StudyResult runSaving(Study study) {
    return StudyRunner.on(Engine.threads(2)).savingTo(file).run(study);
  }

  @Test
  void theNumberOfThreadsChangesNoBit() {
    assertThat(StudyRunner.on(Engine.threads(5)).run(STUDY)).isEqualTo(WHOLE);
  }

  @Test
  void aJobAndItsPartsSurviveSerialization() {
    Engine remote =
        (job, outcomes) -> {
          Job copy = copyOf(job, Job.class);
          LongStream.range(0, job.size())
              .forEach(i -> outcomes.accept(copyOf(copy.compute(i), Job.Part.class)));
        };
    assertThat(StudyRunner.on(remote).run(STUDY)).isEqualTo(WHOLE);
  }

  @Test
  void resumesAnInterruptedStudyToTheSameBits() {
    Engine failing =
        (job, outcomes) -> LongStream.range(0, 3).mapToObj(job::compute).forEach(outcomes);
    assertThatIllegalStateException()
        .isThrownBy(() -> StudyRunner.on(failing).savingTo(file).run(STUDY));
    assertThat(StudyResult.read(file).isComplete()).isFalse();

    List<Long> progress = new ArrayList<>();
    StudyResult resumed =
        StudyRunner.on(Engine.threads(2)).savingTo(file).reportingTo(progress::add).run(STUDY);

    assertThat(progress).containsExactly(96L, 128L, 134L, 140L);
    assertThat(resumed).isEqualTo(WHOLE);
    assertThat(StudyResult.read(file)).isEqualTo(WHOLE);
    assertThat(file.getParent().toFile().list()).containsExactly("study.json");
  }

  @Test
  void resumesAFileOfTheFirstFormat() throws IOException {
    Files.copy(FIXTURE, file);
    StudyResult saved = StudyResult.read(file);
    assertThat(saved.study()).isEqualTo(STUDY);
    assertThat(saved.samplesDone()).isEqualTo(96);

    // A later optimizer may stop elsewhere in the last digits, but the samples must be the same.
    List<Summary> resumed = runSaving(STUDY).summaries();
    for (int i = 0; i < resumed.size(); i++) {
      assertThat(resumed.get(i).mean().value())
          .isCloseTo(WHOLE.summaries().get(i).mean().value(), within(1e-4));
    }
  }

  @Test
  void refusesToResumeADifferentStudy() throws IOException {
    Files.copy(FIXTURE, file);
    assertThatThrownBy(() -> runSaving(design().seed(8).fullSearch(true).build()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("different study (it differs in seed, full-search)");
    assertThat(file).hasSameBinaryContentAs(FIXTURE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ^.*                | 1.2 3.4 5.6    | is not a saved study
          .{40}$             | ''             | is not a saved study
          "version":1        | "version":2    | in format 2
          "partsDone":3      | "partsDone":4  | is damaged
          "errors"           | "lost"         | is damaged
          "sizes":.20,40.    | "sizes":null   | is damaged
          """)
  void leavesAloneAFileThatItCannotUse(String pattern, String replacement, String message)
      throws IOException {
    String content = Files.readString(FIXTURE).strip().replaceFirst(pattern, replacement);
    Files.writeString(file, content);
    assertThatThrownBy(() -> runSaving(STUDY))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
    assertThat(file).hasContent(content);
  }

  private static <T> T copyOf(T value, Class<T> type) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
      out.flush();
      return type.cast(
          new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }
}
