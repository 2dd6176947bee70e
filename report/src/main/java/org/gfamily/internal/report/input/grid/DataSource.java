package org.gfamily.internal.report.input.grid;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gfamily.error.InvalidInputException;

/**
 * Where data come from, in the words that messages use.
 *
 * @param name the file, and the sheet if it has several
 * @param unit {@code line} or {@code row}
 */
public record DataSource(String name, String unit) {
  private static final int CHUNK = 1 << 16;

  public static DataSource named(String name) {
    return new DataSource(name, "line");
  }

  DataSource asWorkbook(String sheetSuffix) {
    return new DataSource(name + sheetSuffix, "row");
  }

  public InvalidInputException error(String cause) {
    return new InvalidInputException(name + ": " + cause);
  }

  public InvalidInputException error(int line, String cause) {
    return new InvalidInputException(name + ", " + place(line) + ": " + cause);
  }

  public String place(int line) {
    return unit + " " + line;
  }

  public byte[] bytes(Path file) {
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

  public byte[] bytes(InputStream stream) {
    try {
      List<byte[]> chunks = new ArrayList<>();
      NumberCount count = new NumberCount();
      for (byte[] chunk = stream.readNBytes(CHUNK);
          chunk.length > 0;
          chunk = stream.readNBytes(CHUNK)) {
        requireWithinLimit((long) chunks.size() * CHUNK + chunk.length);
        chunks.add(chunk);
        if (!WorkbookArchive.isWorkbook(chunks.get(0)) && !count.add(chunk)) {
          throw error(DataLimits.TOO_MANY);
        }
      }
      return Bytes.concat(chunks.toArray(byte[][]::new));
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
