package org.gfamily.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.gfamily.fit.Estimator;
import org.gfamily.fit.Fit;
import org.gfamily.model.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library in a Java process of its own, which has no display and no flags. */
class ServerHostTest {
  @Test
  void worksWithoutADisplayAndChangesNothingForItsHost(@TempDir Path folder) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Host.class.getName(),
                folder.toString())
            .redirectErrorStream(true);
    builder
        .environment()
        .keySet()
        .removeAll(
            List.of(
                "DISPLAY",
                "WAYLAND_DISPLAY",
                "JAVA_TOOL_OPTIONS",
                "JDK_JAVA_OPTIONS",
                "_JAVA_OPTIONS"));
    Process host = builder.start();
    assertThat(new String(host.getInputStream().readAllBytes(), UTF_8)).isEqualTo("changed: []");
    assertThat(host.waitFor()).isZero();
    assertThat(folder.resolve("fits.html")).content(UTF_8).contains("<svg");
    assertThat(folder.resolve("fit.png")).isNotEmptyFile();
  }

  static final class Host {
    private Host() {}

    public static void main(String[] arguments) throws IOException {
      Path folder = Path.of(arguments[0]);
      Map<Object, Object> before = state();
      DataFile data =
          DataReader.standard().read(Files.writeString(folder.resolve("t.csv"), "1 2 4 7"));
      List<Fit> fits =
          List.of(
              Estimator.maximumLikelihood()
                  .fit(Catalogue.standard().model("exponential"), data.sample()));
      Figure.ofSample(Figure.Diagnostic.HISTOGRAM, data.sample(), fits)
          .write(folder.resolve("fit.png"));
      Report.ofFits(data, fits).write(folder.resolve("fits.html"));
      Set<Map.Entry<Object, Object>> changed =
          Sets.symmetricDifference(before.entrySet(), state().entrySet());
      System.out.print("changed: " + changed);
    }

    private static Map<Object, Object> state() {
      Map<Object, Object> state = new HashMap<>(System.getProperties());
      state.putAll(
          Map.of(
              "in",
              System.in,
              "out",
              System.out,
              "err",
              System.err,
              "locale",
              Locale.getDefault()));
      // Java itself records these two when a font or the time zone is first asked for.
      state.keySet().removeAll(List.of("sun.font.fontmanager", "user.timezone"));
      return state;
    }
  }
}
