package org.gfamily.internal.report.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.gfamily.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a text file into characters. */
final class Decoder {
  private static final String BYTE_ORDER_MARK = "\ufeff";

  /** UTF-32LE comes first, as its mark begins with that of UTF-16LE. */
  private static final List<Charset> MARKED =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);

  private Decoder() {}

  static String decode(DataSource source, byte[] bytes, @Nullable String encoding) {
    if (startsWith(bytes, new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0})) {
      throw source.error("an xls or a password-protected workbook; save it as plain xlsx or CSV");
    }
    if (startsWith(bytes, "%PDF-".getBytes(UTF_8))) {
      throw source.error("a PDF document; copy its numbers into a text file");
    }
    String text = new String(bytes, charsetOf(bytes, encoding));
    if (text.indexOf(0) >= 0) {
      throw source.error("neither text nor an xlsx workbook");
    }
    return text;
  }

  private static Charset charsetOf(byte[] bytes, @Nullable String encoding) {
    for (Charset charset : MARKED) {
      if (startsWith(bytes, BYTE_ORDER_MARK.getBytes(charset))) {
        return charset;
      }
    }
    if (encoding != null) {
      return named(encoding);
    }
    if (isUtf16(bytes, 1)) {
      return UTF_16LE;
    }
    if (isUtf16(bytes, 0)) {
      return UTF_16BE;
    }
    // Code pages agree on digits and separators, so the wrong one garbles names but no number.
    return Utf8.isWellFormed(bytes) ? UTF_8 : Charset.forName("windows-1252");
  }

  private static Charset named(String encoding) {
    try {
      return Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException("--encoding: unknown encoding '" + encoding + "'", e);
    }
  }

  /** In UTF-16, every other byte of digits and separators is zero. */
  private static boolean isUtf16(byte[] bytes, int highByte) {
    int pairs = Math.min(bytes.length / 2, 1000);
    int zeros = 0;
    for (int i = 0; i < pairs; i++) {
      zeros += bytes[2 * i + highByte] == 0 ? 1 : 0;
    }
    return 2 * zeros > pairs;
  }

  static boolean startsWith(byte[] bytes, byte[] start) {
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }
}
