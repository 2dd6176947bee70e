package org.gfamily.algebra;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What R, Python or LaTeX made of a file. A test that needs a missing program is skipped. */
record ExternalProgram(int status, String text) {
  static ExternalProgram r(Path folder, CharSequence script) throws Exception {
    return run(folder.resolve("script.R"), script, "Rscript", "--vanilla");
  }

  static ExternalProgram python(Path folder, CharSequence script) throws Exception {
    ExternalProgram output = run(folder.resolve("script.py"), script, "python3");
    return output.text().contains("ModuleNotFoundError") ? abort("SciPy is not installed") : output;
  }

  static ExternalProgram latex(Path folder, CharSequence document) throws Exception {
    ExternalProgram output =
        run(folder.resolve("all.tex"), document, "pdflatex", "-interaction=nonstopmode");
    return output.text().contains(".sty' not found")
        ? abort("a LaTeX package is not installed")
        : output;
  }

  /** Returns LaTeX documents of one preamble as a single one. */
  static String joined(List<String> documents) {
    String begin = "\\begin{document}";
    String end = "\\end{document}";
    StringBuilder all = new StringBuilder();
    for (String document : documents) {
      all.append(
          document,
          all.isEmpty() ? 0 : document.indexOf(begin) + begin.length(),
          document.indexOf(end));
    }
    return all + end;
  }

  /** Asserts success, and returns the numbers that were printed. */
  List<Double> numbers() {
    assertThat(status).as(text).isZero();
    return Splitter.on(' ').splitToStream(text.strip()).map(Double::parseDouble).toList();
  }

  private static ExternalProgram run(Path file, CharSequence content, String... program)
      throws Exception {
    Files.writeString(file, content);
    List<String> command =
        Stream.concat(Stream.of(program), Stream.of(file.getFileName().toString())).toList();
    try {
      Process process =
          new ProcessBuilder(command)
              .directory(file.getParent().toFile())
              .redirectErrorStream(true)
              .start();
      String text = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new ExternalProgram(process.waitFor(), text);
    } catch (IOException missing) {
      return abort(program[0] + " is not installed");
    }
  }
}
