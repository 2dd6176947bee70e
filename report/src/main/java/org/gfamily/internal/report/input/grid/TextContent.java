package org.gfamily.internal.report.input.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.file.TextDecoder;
import org.jspecify.annotations.Nullable;

/** The text of a data file that is no workbook. Other formats are refused by name. */
public final class TextContent {
  private TextContent() {}

  public static String of(DataSource source, byte[] bytes, @Nullable String encoding) {
    if (TextDecoder.startsWith(bytes, new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0})) {
      throw source.error("an xls or a password-protected workbook; save it as plain xlsx or CSV");
    }
    if (TextDecoder.startsWith(bytes, "%PDF-".getBytes(UTF_8))) {
      throw source.error("a PDF document; copy its numbers into a text file");
    }
    String text =
        encoding == null || TextDecoder.isMarked(bytes)
            ? TextDecoder.decode(bytes)
            : new String(bytes, named(encoding));
    if (text.indexOf(0) >= 0) {
      throw source.error("neither text nor an xlsx workbook");
    }
    return text;
  }

  private static Charset named(String encoding) {
    try {
      return Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException("--encoding: unknown encoding '" + encoding + "'", e);
    }
  }
}
