package org.gfamily;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.shell.Shell;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the README and the docs, so that they cannot go stale. Of the fenced blocks on a page:
 *
 * <ul>
 *   <li>one that names a file after its language is saved under that name;
 *   <li>in a {@code console} block each {@code $} command is run, and must print the lines that
 *       follow it, where {@code ...} stands for anything;
 *   <li>the {@code java} blocks make one program, in which each {@code println} must print what its
 *       comment says.
 * </ul>
 */
class ManualTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+) ?(\\S*)\n(.*?)^```$");
  private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ (.*)\n((?:(?!\\$ ).*\n)*)");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
  private static final Pattern LOCAL_FILE =
      Pattern.compile("[\\w-]+\\.(toml|csv|txt|json|html|svg|png|pdf|tex)");

  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
          Stream.of("README.md", "NOTICE.md", "reference/README.md", "examples/data/README.md")
              .map(ROOT::resolve),
          docs.filter(page -> page.toString().endsWith(".md")).sorted().toList().stream());
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsAndCodePrintWhatThePageShows(Path page) throws Exception {
    StringBuilder java = new StringBuilder();
    for (MatchResult block : BLOCK.matcher(Files.readString(page)).results().toList()) {
      if (!block.group(2).isEmpty()) {
        Files.writeString(folder.resolve(block.group(2)), block.group(3));
      } else if (block.group(1).equals("java")) {
        java.append(block.group(3));
      } else if (block.group(1).equals("console")) {
        for (MatchResult command :
            COMMAND.matcher(block.group(3).replaceAll("\\\\\n", "")).results().toList()) {
          assertShows(command.group(1), run(command.group(1)), command.group(2));
        }
      }
    }
    if (!java.isEmpty()) {
      String expected =
          Pattern.compile("println\\(.*\\); +// (.*)")
              .matcher(java)
              .results()
              .map(line -> line.group(1))
              .collect(joining("\n"));
      assertShows(page.toString(), runJava(java.toString()), expected);
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    for (MatchResult link :
        Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)")
            .matcher(Files.readString(page))
            .results()
            .toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (!link.group(2).isEmpty()) {
        assertThat(Files.readString(target))
            .as(link.group())
            .containsPattern("(?im)^#+ " + link.group(2).replace("-", "\\W+") + "$");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void codeAndTablesAreMarkedUp(Path page) throws IOException {
    assertThat(MarkdownFaults.of(Files.readString(page))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mvn -Pspark package gfamily simulate weibull --sizes 50\n--out study.json",
        "Then gfamily fit data.csv prints it.",
        "Text\n    benchmarks/run --all",
        "Model model = catalogue.model(name);",
        "cdf = \"1 - exp(-x)\"",
        "A span `that stays open.",
        "```sh\nls\n",
        "```sh\nls\n\nText\n\n```sh\nls\n```",
        "| a | b | |---|---| | 1 | 2 |",
        "| a | b |\n| 1 | 2 |\n| 3 | 4 |",
        "| a | b |\n|---|---|\n| `x|y` | 2 |",
        "| a | b |\n|---|---|\n| 1 | wrapped\ntext |"
      })
  void brokenMarkupIsNoticed(String page) {
    assertThat(MarkdownFaults.of(page)).isNotEmpty();
  }

  /** Runs a command line as if from the project's root, with new files in the temporary folder. */
  private String run(String line) throws IOException {
    List<String> words =
        new ArrayList<>(
            WORD.matcher(line)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : located(word.group()))
                .toList());
    assertThat(words.remove(0)).isIn("gfamily", "./gfamily");
    int redirection = words.indexOf(">");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        new Shell(new Terminal(InputStream.nullInputStream(), out, err, false), false)
            .run((redirection < 0 ? words : words.subList(0, redirection)).toArray(String[]::new));
    assertThat(status)
        .as(line + "\n" + err.toString(UTF_8))
        .isIn(out.toString(UTF_8).contains("refuted") ? Set.of(0, 1) : Set.of(0));
    if (redirection >= 0) {
      Files.write(Path.of(words.get(redirection + 1)), out.toByteArray());
      return "";
    }
    return out.toString(UTF_8).replace(folder + "/", "").replace(ROOT + "/", "");
  }

  private String located(String word) {
    if (word.startsWith("examples/")) {
      return ROOT.resolve(word).toString();
    }
    return LOCAL_FILE.matcher(word).matches() ? folder.resolve(word).toString() : word;
  }

  private String runJava(String code) throws Exception {
    String imports = code.lines().filter(line -> line.startsWith("import ")).collect(joining("\n"));
    String body =
        code.lines()
            .filter(line -> !line.startsWith("import "))
            .collect(joining("\n"))
            .replace("System.out.", "out.");
    Path source =
        Files.writeString(
            folder.resolve("Page.java"),
            imports
                + "\npublic class Page { public static void run(java.io.PrintStream out) throws Exception {\n"
                + body
                + "\n}}");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, out, out, "-encoding", "UTF-8", "-proc:none", source.toString());
    assertThat(status).as(out.toString(UTF_8)).isZero();
    out.reset();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader
          .loadClass("Page")
          .getMethod("run", PrintStream.class)
          .invoke(null, new PrintStream(out, true, UTF_8));
    }
    return out.toString(UTF_8);
  }

  /** Compares up to spacing; a command shown without output need only succeed. */
  private static void assertShows(String what, String actual, String shown) {
    if (!shown.isBlank()) {
      String pattern =
          Stream.of(squeezed(shown).split(" ?\\.\\.\\. ?", -1))
              .map(Pattern::quote)
              .collect(joining(".*"));
      assertThat(squeezed(actual).matches(pattern))
          .as("%s printed%n%s%nbut the page shows%n%s", what, actual, shown)
          .isTrue();
    }
  }

  private static String squeezed(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }
}
