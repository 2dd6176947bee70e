package org.gfamily.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.CaseFormat;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.file.OutputFile;

/** A study and its totals so far, as versioned JSON. */
final class StudyFile {
  private static final String FORMAT = "gfamily-study";

  /** Changes with the keys, the {@link Schedule} or the random streams. */
  private static final int VERSION = 1;

  /** Several times what the most sizes, all methods and twenty parameters take. */
  private static final long LARGEST_BYTES = 200_000_000;

  private static final Gson GSON =
      new GsonBuilder().serializeSpecialFloatingPointValues().disableHtmlEscaping().create();

  private final Path path;

  private record Content(
      String format,
      int version,
      Design study,
      long partsDone,
      List<List<ParameterTotals>> tallies) {
    Content {
      requireNonNull(study);
      tallies = tallies.stream().map(List::copyOf).toList();
    }
  }

  StudyFile(Path path) {
    this.path = path;
  }

  /** Returns the totals saved for a study. A file that is missing or empty is begun. */
  StudyTotals open(Study study) {
    if (!Files.exists(path) || (Files.isRegularFile(path) && path.toFile().length() == 0)) {
      StudyTotals empty = StudyTotals.empty(study);
      write(study, empty);
      return empty;
    }
    Content content = read();
    if (!content.study.equals(study.design())) {
      throw new InvalidInputException(
          "%s holds a different study (it differs in %s); choose another file"
              .formatted(path, differences(content.study, study.design())));
    }
    return totals(study, content);
  }

  StudyResult readResult() {
    Content content = read();
    Study study;
    try {
      study = Study.of(content.study);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(path + ": " + e.getMessage(), e);
    }
    return new StudyResult(study, totals(study, content));
  }

  /** Saves the totals; a kill at any moment leaves the file whole. */
  void write(Study study, StudyTotals totals) {
    Content content =
        new Content(FORMAT, VERSION, study.design(), totals.partsDone(), totals.tallies());
    new OutputFile(path).write((GSON.toJson(content) + "\n").getBytes(UTF_8));
  }

  private Content read() {
    JsonObject json = readObject();
    JsonElement version = json.get("version");
    if (!new JsonPrimitive(VERSION).equals(version)) {
      throw new InvalidInputException(
          "%s is a study in format %s, and this gfamily reads format %s"
              .formatted(path, version, VERSION));
    }
    try {
      return GSON.fromJson(json, Content.class);
    } catch (RuntimeException e) {
      // Gson wraps what a record's constructor throws in a plain RuntimeException.
      throw new InvalidInputException(damaged(), e);
    }
  }

  private JsonObject readObject() {
    if (!Files.isRegularFile(path)) {
      throw new InvalidInputException("cannot read " + path + ": there is no such file");
    }
    String refusal = path + " is not a saved study, and is left as it is";
    if (path.toFile().length() > LARGEST_BYTES) {
      throw new InvalidInputException(refusal);
    }
    try (Reader reader = Files.newBufferedReader(path)) {
      if (JsonParser.parseReader(reader) instanceof JsonObject json
          && new JsonPrimitive(FORMAT).equals(json.get("format"))) {
        return json;
      }
      throw new InvalidInputException(refusal);
    } catch (JsonParseException e) {
      throw new InvalidInputException(refusal, e);
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + path + ": " + e.getMessage(), e);
    }
  }

  private StudyTotals totals(Study study, Content content) {
    return StudyTotals.resumed(study, content.tallies, content.partsDone)
        .orElseThrow(() -> new InvalidInputException(damaged()));
  }

  private String damaged() {
    return "the study in " + path + " is damaged; delete the file to start again";
  }

  private static String differences(Design saved, Design wanted) {
    JsonObject before = GSON.toJsonTree(saved).getAsJsonObject();
    JsonObject now = GSON.toJsonTree(wanted).getAsJsonObject();
    return before.keySet().stream()
        .filter(key -> !before.get(key).toString().equals(now.get(key).toString()))
        .map(key -> CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_HYPHEN, key))
        .collect(Collectors.joining(", "));
  }
}
