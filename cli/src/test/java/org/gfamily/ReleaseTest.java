package org.gfamily;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.shell.Parsers;
import org.gfamily.internal.cli.shell.Shell;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Holds what has been released: each line of the files in {@code release/} is a promise that must
 * still be kept. At a release, {@code -Dgfamily.release} adds the new promises to them.
 */
class ReleaseTest {
  private static final Path RECORDS = Path.of("src/test/resources/org/gfamily/release");

  @Test
  void everyPublicSignatureRemains() throws IOException {
    Set<String> signatures = new TreeSet<>();
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.gfamily")) {
      // The examples and the Spark module hold their few signatures in their own tests.
      if (!type.getPackageName().matches("org\\.gfamily\\.(internal|examples|spark).*")) {
        signatures.addAll(Signatures.of(type.reflect()));
      }
    }
    assertKept("signatures.txt", signatures);
  }

  @Test
  void everyCommandAndFlagRemains() throws IOException {
    Set<String> usages = new TreeSet<>();
    addUsages("gfamily", Parsers.ofAllCommands().getCommandSpec(), usages);
    assertKept("commands.txt", usages);
  }

  @Test
  void everyJsonKeyRemains() throws IOException {
    Set<String> keys = new TreeSet<>();
    for (String line : Files.readAllLines(RECORDS.resolve("runs.txt"))) {
      List<String> words = Splitter.on(' ').splitToList(line + " --format json");
      addKeys(words.get(0) + " ", run(words), keys);
    }
    assertKept("keys.txt", keys);
  }

  private static void assertKept(String name, Set<String> present) throws IOException {
    Path record = RECORDS.resolve(name);
    Set<String> lost = new TreeSet<>(Files.readAllLines(record));
    lost.removeAll(present);
    assertThat(lost).as("released in %s, and now lost", name).isEmpty();
    if (System.getProperty("gfamily.release") != null) {
      Files.write(record, present);
    }
    assertThat(record).isNotEmptyFile();
  }

  private static void addUsages(String name, CommandSpec command, Set<String> usages) {
    usages.add(name);
    for (OptionSpec option : command.options()) {
      for (String flag : option.names()) {
        addUsages(name + " " + flag, option, usages);
      }
    }
    for (PositionalParamSpec operand : command.positionalParameters()) {
      addUsages(name + " operand " + operand.index().min(), operand, usages);
    }
    command
        .subcommands()
        .forEach((word, inner) -> addUsages(name + " " + word, inner.getCommandSpec(), usages));
  }

  /** An argument may come to allow more, so each thing that it allows has a line of its own. */
  private static void addUsages(String name, ArgSpec argument, Set<String> usages) {
    usages.add(name + (argument.arity().max() == 0 ? "" : " VALUE"));
    if (!argument.required()) {
      usages.add(name + " may be left out");
    }
    if (argument.isMultiValue()) {
      usages.add(name + " may be repeated");
    }
  }

  /** Adds the path of each key, and for a value other than null its type too. */
  private static void addKeys(String path, JsonElement value, Set<String> keys) {
    if (value.isJsonObject()) {
      value
          .getAsJsonObject()
          .asMap()
          .forEach(
              (key, member) -> {
                keys.add(path + "." + key);
                // These keys are names that the algebra picks.
                if (!key.equals("let")) {
                  addKeys(path + "." + key, member, keys);
                }
              });
    } else if (value.isJsonArray()) {
      value.getAsJsonArray().forEach(item -> addKeys(path + "[]", item, keys));
    } else if (value.isJsonPrimitive()) {
      keys.add(path + ": " + typeOf(value.toString()));
    }
  }

  private static String typeOf(String literal) {
    if (literal.matches("true|false")) {
      return "boolean";
    }
    return literal.matches("[^\"]+|\"-?Infinity\"") ? "number" : "string";
  }

  private static JsonElement run(List<String> words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        new Shell(new Terminal(InputStream.nullInputStream(), out, err, false), false)
            .run(words.toArray(String[]::new));
    assertThat(status).as("%s: %s", words, err.toString(UTF_8)).isIn(0, 1);
    return JsonParser.parseString(out.toString(UTF_8));
  }
}
