package org.gfamily.internal.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.gfamily.error.InvalidInputException;

/**
 * Where data come from, in the words that messages use.
 *
 * @param file the path as typed, or {@code -}
 * @param name the file, and the sheet if it has several
 * @param unit {@code line} or {@code row}
 */
record Source(Path file, String name, String unit) {
  private static final Path STANDARD_INPUT = Path.of("-");

  static Source of(Path file) {
    return new Source(
        file, file.equals(STANDARD_INPUT) ? "standard input" : file.toString(), "line");
  }

  Source asWorkbook(String sheetSuffix) {
    return new Source(file, name + sheetSuffix, "row");
  }

  InvalidInputException error(String cause) {
    return new InvalidInputException(name + ": " + cause);
  }

  InvalidInputException error(int line, String cause) {
    return new InvalidInputException(name + ", " + place(line) + ": " + cause);
  }

  String place(int line) {
    return unit + " " + line;
  }

  byte[] bytes(InputStream standardInput) {
    try {
      if (file.equals(STANDARD_INPUT)) {
        return limited(standardInput);
      }
      if (Files.isDirectory(file)) {
        throw error("this is a folder, not a data file");
      }
      requireWithinLimit(Files.size(file));
      try (InputStream stream = Files.newInputStream(file)) {
        return limited(stream);
      }
    } catch (NoSuchFileException e) {
      throw error("no such file");
    } catch (AccessDeniedException e) {
      throw error("no permission to read it");
    } catch (IOException e) {
      throw error("cannot be read: " + e.getMessage());
    }
  }

  private byte[] limited(InputStream stream) throws IOException {
    byte[] bytes = stream.readNBytes(Limits.BYTES + 1);
    requireWithinLimit(bytes.length);
    return bytes;
  }

  private void requireWithinLimit(long size) {
    if (size > Limits.BYTES) {
      throw error("larger than the limit of " + Limits.MEGABYTES + " MB for a data file");
    }
  }
}
