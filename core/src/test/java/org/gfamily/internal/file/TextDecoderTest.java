package org.gfamily.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import java.nio.charset.Charset;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aMarkDecidesAndIsDropped(String encoding) {
    assertThat(TextDecoder.decode("\ufeffθ 时间".getBytes(Charset.forName(encoding))))
        .isEqualTo("θ 时间");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void findsAnEncodingWithoutAMark(String encoding) {
    String text = "durée\n–1\u00a0234,5 €\n".repeat(2000) + "é";
    assertThat(TextDecoder.decode(text.getBytes(Charset.forName(encoding)))).isEqualTo(text);
  }

  @Test
  void readsAFilePastedTogetherFromTwoEncodings() {
    String unicode = "θ𝛼 ".repeat(5000);
    byte[] bytes = Bytes.concat(unicode.getBytes(UTF_8), "Fréchet –1".getBytes(WINDOWS));
    assertThat(TextDecoder.decode(bytes)).isEqualTo(unicode + "Fréchet –1");
  }

  @Property(tries = 300, seed = "1")
  void noStrayByteCostsADigit(@ForAll byte[] noise) {
    byte[] bytes = Bytes.concat(new byte[] {'x'}, noise);
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = bytes[i] < 0 ? bytes[i] : (byte) ('0' + bytes[i] % 10);
    }
    assertThat(TextDecoder.decode(bytes).replaceAll("\\D", ""))
        .isEqualTo(new String(bytes, WINDOWS).replaceAll("\\D", ""));
  }
}
