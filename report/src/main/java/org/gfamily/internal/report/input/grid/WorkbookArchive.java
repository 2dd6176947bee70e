package org.gfamily.internal.report.input.grid;

import com.google.common.primitives.Ints;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.gfamily.internal.file.TextDecoder;

/** Opens the archive of an xlsx workbook, which is held in memory and needs no closing. */
public final class WorkbookArchive {
  /** The four bytes before the type of a cell, with either quotation mark. */
  private static final int BEFORE_TYPE =
      Ints.fromBytes((byte) ' ', (byte) 't', (byte) '=', (byte) '"');

  private static final int BEFORE_TYPE_QUOTED_ONCE = BEFORE_TYPE - '"' + '\'';

  private final DataSource source;
  private long room;
  private boolean hasIsoDates;

  private WorkbookArchive(DataSource source) {
    this.source = source;
  }

  public static boolean isWorkbook(byte[] bytes) {
    return TextDecoder.startsWith(bytes, new byte[] {'P', 'K', 3, 4});
  }

  static List<Sheet> sheets(DataSource source, byte[] bytes) throws IOException {
    try (ZipFile archive = ZipFile.builder().setByteArray(bytes).get()) {
      byte[] readable = new WorkbookArchive(source).readable(archive, bytes);
      // Styles tell dates from numbers, but the library fails where it is asked for absent ones.
      ReadingOptions reading = new ReadingOptions(archive.getEntry("xl/styles.xml") != null, true);
      return new ReadableWorkbook(new ByteArrayInputStream(readable), reading).getSheets().toList();
    }
  }

  /** Unpacks every part and counts, as the sizes that an archive declares may be false. */
  private byte[] readable(ZipFile archive, byte[] bytes) throws IOException {
    List<ZipArchiveEntry> parts = Collections.list(archive.getEntries());
    room = (long) DataLimits.UNPACKED_MEGABYTES << 20;
    for (ZipArchiveEntry part : parts) {
      room -=
          part.getSize() > room
              ? part.getSize()
              : copy(archive, part, OutputStream.nullOutputStream());
      if (room < 0) {
        throw source.error(
            "the workbook unpacks to more than the limit of "
                + DataLimits.UNPACKED_MEGABYTES
                + " MB; save the data as CSV");
      }
    }
    if (!hasIsoDates) {
      return bytes;
    }
    room = Long.MAX_VALUE;
    ByteArrayOutputStream repacked = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(repacked)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (ZipArchiveEntry part : parts) {
        zip.putNextEntry(new ZipEntry(part.getName()));
        copy(archive, part, zip);
      }
    }
    return repacked.toByteArray();
  }

  /**
   * Copies a part, as far as there is room, and returns its size. The library rejects cells of the
   * type "d", an ISO date; they become of the type "e", an error, whose text it hands on as it is.
   */
  private long copy(ZipFile archive, ZipArchiveEntry part, OutputStream out) throws IOException {
    byte[] buffer = new byte[8192];
    long size = 0;
    int before = 0;
    try (InputStream in = archive.getInputStream(part)) {
      for (int length = in.read(buffer); length >= 0 && size <= room; length = in.read(buffer)) {
        size += length;
        for (int i = 0; i < length; i++) {
          if (buffer[i] == 'd' && (before == BEFORE_TYPE || before == BEFORE_TYPE_QUOTED_ONCE)) {
            buffer[i] = 'e';
            hasIsoDates = true;
          }
          before = before << 8 | Byte.toUnsignedInt(buffer[i]);
        }
        out.write(buffer, 0, length);
      }
    }
    return size;
  }
}
