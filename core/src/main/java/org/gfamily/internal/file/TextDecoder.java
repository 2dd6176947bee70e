package org.gfamily.internal.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Turns the bytes of a user's text file into characters. A byte-order mark decides; without one,
 * UTF-16 shows by its zeros. All else is UTF-8, in which a byte that forms no character is taken as
 * Windows-1252. So a file in either is read, and so is one pasted together from both. Code pages
 * agree on digits and separators, so the wrong one garbles names but no number.
 */
public final class TextDecoder {
  private static final String BYTE_ORDER_MARK = "\ufeff";

  /** UTF-32LE comes first, as its mark begins with that of UTF-16LE. */
  private static final List<Charset> MARKED =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);

  private TextDecoder() {}

  /** Returns the text, without its byte-order mark. */
  public static String decode(byte[] bytes) {
    Charset charset =
        marked(bytes)
            .orElseGet(() -> isUtf16(bytes, 1) ? UTF_16LE : isUtf16(bytes, 0) ? UTF_16BE : UTF_8);
    String text =
        charset.equals(UTF_8) && !Utf8.isWellFormed(bytes)
            ? mixed(bytes)
            : new String(bytes, charset);
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  /** Returns whether a byte-order mark names the encoding. */
  public static boolean isMarked(byte[] bytes) {
    return marked(bytes).isPresent();
  }

  /** Returns whether the content begins with a mark or a format's signature. */
  public static boolean startsWith(byte[] bytes, byte[] start) {
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }

  private static Optional<Charset> marked(byte[] bytes) {
    return MARKED.stream()
        .filter(charset -> startsWith(bytes, BYTE_ORDER_MARK.getBytes(charset)))
        .findFirst();
  }

  /** In UTF-16, every other byte of ASCII text is zero. */
  private static boolean isUtf16(byte[] bytes, int highByte) {
    int pairs = Math.min(bytes.length / 2, 1000);
    int zeros = 0;
    for (int i = 0; i < pairs; i++) {
      zeros += bytes[2 * i + highByte] == 0 ? 1 : 0;
    }
    return 2 * zeros > pairs;
  }

  private static String mixed(byte[] bytes) {
    byte[] everyByte = new byte[256];
    for (int i = 0; i < everyByte.length; i++) {
      everyByte[i] = (byte) i;
    }
    String codePage = new String(everyByte, Charset.forName("windows-1252"));
    CharsetDecoder utf8 = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer chunk = CharBuffer.allocate(8192);
    StringBuilder text = new StringBuilder(bytes.length);
    while (in.hasRemaining()) {
      boolean stray = utf8.decode(in, chunk.clear(), true).isError();
      text.append(chunk.flip());
      if (stray) {
        text.append(codePage.charAt(Byte.toUnsignedInt(in.get())));
      }
    }
    return text.toString();
  }
}
