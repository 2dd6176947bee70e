package org.gfamily.internal.cli.option;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.file.OutputFile;
import org.gfamily.internal.report.document.Cell;
import org.gfamily.internal.report.document.Document;
import org.gfamily.internal.report.document.HtmlPage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The mixin for {@code --report}. */
public final class ReportOption {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      order = 902,
      converter = Page.class,
      description = "Also write the results and figures as one self-contained HTML page.")
  private @Nullable OutputFile file;

  /** Writes the page, if one was asked for; only then are the document's figures computed. */
  public void write(Document document, Terminal terminal) {
    if (file != null) {
      terminal.out().flush();
      file.write(HtmlPage.of(document, origin()).getBytes(UTF_8));
      terminal.message("Wrote " + file);
    }
  }

  /** Returns the version and the command line, with which a reader can repeat the run. */
  private Cell origin() {
    CommandSpec program = command.root();
    String line =
        program.commandLine().getParseResult().originalArgs().stream()
            .map(ReportOption::quoted)
            .collect(Collectors.joining(" ", "gfamily ", ""));
    return Cell.joined(
        ": ", List.of(Cell.text("Computed with " + program.version()[0]), Cell.code(line)));
  }

  private static String quoted(String argument) {
    return argument.matches("[\\w./,:=+-]+")
        ? argument
        : "'" + argument.replace("'", "'\\''") + "'";
  }

  /** Keeps a forgotten file name, as in {@code --report data.csv}, from costing the user a file. */
  static final class Page implements ITypeConverter<OutputFile> {
    @Override
    public OutputFile convert(String name) {
      OutputFile page = new OutputFile(Path.of(name));
      if (!page.extension().startsWith("htm") && Files.isRegularFile(page.path())) {
        throw new InvalidInputException(
            name + " exists and is not an .html file; choose another name");
      }
      return page;
    }
  }
}
