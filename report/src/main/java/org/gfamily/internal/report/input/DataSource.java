package org.gfamily.internal.report.input;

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
 * @param name the file, and the sheet if it has several
 * @param unit {@code line} or {@code row}
 */
record DataSource(String name, String unit) {
  static DataSource named(String name) {
    return new DataSource(name, "line");
  }

  DataSource asWorkbook(String sheetSuffix) {
    return new DataSource(name + sheetSuffix, "row");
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

  byte[] bytes(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw error("this is a folder, not a data file");
      }
      requireWithinLimit(Files.size(file));
      try (InputStream stream = Files.newInputStream(file)) {
        return bytes(stream);
      }
    } catch (NoSuchFileException e) {
      throw error("no such file");
    } catch (AccessDeniedException e) {
      throw error("no permission to read it");
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  byte[] bytes(InputStream stream) {
    try {
      byte[] bytes = stream.readNBytes(DataLimits.BYTES + 1);
      requireWithinLimit(bytes.length);
      return bytes;
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private InvalidInputException unreadable(IOException failure) {
    return error("cannot be read: " + failure.getMessage());
  }

  private void requireWithinLimit(long size) {
    if (size > DataLimits.BYTES) {
      throw error("larger than the limit of " + DataLimits.MEGABYTES + " MB for a data file");
    }
  }
}
