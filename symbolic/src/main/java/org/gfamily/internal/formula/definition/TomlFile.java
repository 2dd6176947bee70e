package org.gfamily.internal.formula.definition;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.file.TextDecoder;
import org.gfamily.internal.text.Numbers;
import org.gfamily.internal.text.Spelling;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A table of a user's TOML file, with typed access whose errors name the file, line and key. */
public final class TomlFile {
  /** The largest definitions or claims file. */
  public static final int MAX_BYTES = 1 << 20;

  private static final TomlTable EMPTY = Toml.parse("");

  private final String source;
  private final String path;
  private final int line;
  private final TomlTable table;

  private TomlFile(String source, String path, int line, TomlTable table) {
    this.source = source;
    this.path = path;
    this.line = line;
    this.table = table;
  }

  /** Reads a file in any encoding that {@link TextDecoder} knows. */
  public static String readText(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      String cause =
          e instanceof NoSuchFileException
              ? "no such file"
              : e instanceof AccessDeniedException
                  ? "permission denied"
                  : "cannot be read (" + e.getMessage() + ")";
      throw new InvalidInputException(file + ": " + cause, e);
    }
    if (bytes.length > MAX_BYTES) {
      throw tooLarge(file.toString());
    }
    return TextDecoder.decode(bytes);
  }

  /** Parses TOML; {@code source} names it in messages. */
  public static TomlFile parse(String text, String source) {
    if (text.length() > MAX_BYTES) {
      throw tooLarge(source);
    }
    TomlParseResult result;
    try {
      result = Toml.parse(asTyped(text));
    } catch (StackOverflowError e) {
      throw new InvalidInputException(source + ": arrays or tables are nested too deeply", e);
    }
    if (result.hasErrors()) {
      TomlParseError error = result.errors().get(0);
      throw new InvalidInputException(
          source
              + ", line "
              + error.position().line()
              + ", column "
              + error.position().column()
              + ": not valid TOML: "
              + error.getMessage());
    }
    return new TomlFile(source, "", 1, result);
  }

  /** Undoes what editors and web pages add: a mark, line ends, hard spaces and a code fence. */
  private static String asTyped(String text) {
    return text.replaceFirst("^\ufeff", "")
        .replaceAll("\r\n?", "\n")
        .replace('\u00a0', ' ')
        .replaceAll("(?m)^```\\w*$", "");
  }

  private static InvalidInputException tooLarge(String source) {
    return new InvalidInputException(
        source + ": larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
  }

  /** Returns the keys in the order of the file. */
  public List<String> keys() {
    return table.keySet().stream().sorted(Comparator.comparingInt(this::lineOf)).toList();
  }

  public boolean has(String key) {
    return table.contains(List.of(key));
  }

  /** Refuses any other key, since a misspelt one would be ignored in silence. */
  public void allowOnly(Set<String> allowed) {
    for (String key : keys()) {
      if (!allowed.contains(key)) {
        String suggestion = Spelling.suggestion(key, allowed.stream().sorted().toList());
        throw error(
            key,
            "unknown key"
                + (suggestion.isEmpty()
                    ? "; the keys here are " + String.join(", ", allowed.stream().sorted().toList())
                    : suggestion));
      }
    }
  }

  /** Returns a string that must be there. A number counts as its text. */
  public String string(String key) {
    return text(key, value(key).orElseThrow(() -> error("the key '" + key + "' is missing")));
  }

  /** Returns a list of strings, empty if the key is absent. */
  public List<String> strings(String key) {
    return elements(key, "a list in square brackets").stream()
        .map(element -> text(key, element))
        .toList();
  }

  /** Returns a table, empty if the key is absent. */
  public TomlFile table(String key) {
    if (value(key).orElse(EMPTY) instanceof TomlTable inner) {
      return new TomlFile(source, pathOf(key), lineOf(key), inner);
    }
    throw error(key, "expected a table, as in [" + pathOf(key) + "]");
  }

  /** Returns the tables headed {@code [[key]]}. */
  public List<TomlFile> tables(String key) {
    String expected = "tables headed [[" + pathOf(key) + "]]";
    List<TomlFile> tables = new ArrayList<>();
    for (Object element : elements(key, expected)) {
      if (!(element instanceof TomlTable inner)) {
        throw error(key, "expected " + expected);
      }
      int first = ((TomlArray) value(key).orElseThrow()).inputPositionOf(tables.size()).line();
      tables.add(new TomlFile(source, pathOf(key) + "[" + (tables.size() + 1) + "]", first, inner));
    }
    return tables;
  }

  /** Runs a step that reads this key, and puts the key's place before any complaint. */
  public <T> T at(String key, Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(place(key) + ": " + e.getMessage(), e);
    }
  }

  /** Returns a complaint about a key. */
  public InvalidInputException error(String key, String cause) {
    return new InvalidInputException(place(key) + ": " + cause);
  }

  /** Returns a complaint about this table. */
  public InvalidInputException error(String cause) {
    return new InvalidInputException(
        source + (path.isEmpty() ? "" : ", line " + line + ", " + path) + ": " + cause);
  }

  private String place(String key) {
    return source + ", line " + lineOf(key) + ", " + pathOf(key);
  }

  private Optional<Object> value(String key) {
    return Optional.ofNullable(table.get(List.of(key)));
  }

  private List<Object> elements(String key, String expected) {
    if (!has(key)) {
      return List.of();
    }
    if (value(key).orElseThrow() instanceof TomlArray array) {
      return array.toList();
    }
    throw error(key, "expected " + expected);
  }

  private String text(String key, Object value) {
    if (value instanceof String || value instanceof Long) {
      return value.toString();
    }
    if (value instanceof Double number) {
      return Numbers.exact(number);
    }
    throw error(key, "expected text in quotes");
  }

  private String pathOf(String key) {
    return path.isEmpty() ? key : path + "." + key;
  }

  private int lineOf(String key) {
    TomlPosition position = table.inputPositionOf(List.of(key));
    return position == null ? line : position.line();
  }
}
