package org.gfamily.internal.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ExitStatus;
import org.gfamily.internal.cli.option.FormatOptions;
import org.gfamily.internal.cli.option.StudyOptions;
import org.gfamily.internal.cli.option.Subcommand;
import org.gfamily.internal.cli.reproduce.ReproduceDocument;
import org.gfamily.internal.file.OutputFile;
import org.gfamily.internal.papers.Paper;
import org.gfamily.internal.papers.Papers;
import org.gfamily.internal.papers.Reproduction;
import org.gfamily.internal.papers.Simulator;
import org.gfamily.internal.report.document.HtmlPage;
import org.gfamily.internal.text.Spelling;
import org.gfamily.study.Engine;
import org.gfamily.study.StudyRunner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gfamily reproduce}. */
@Command(
    name = "reproduce",
    header = "Recompute five published papers, and judge what they print.",
    description =
        "For each paper: its formulas, its series against quadrature, its fits, its other tables"
            + " and its simulation study, each beside the printed value with a verdict. The exit"
            + " status is 0 whatever the verdicts.",
    footer = {
      "  gfamily reproduce qoshja",
      "  gfamily reproduce --report papers",
      "  gfamily reproduce abdollahi --full --format csv --table values"
    })
public final class ReproduceCommand extends Subcommand {
  @Parameters(
      paramLabel = "PAPER",
      description = "Any of zamani, lak, abdollahi, oluyede and qoshja (default: all).")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--full",
      description = "Run the simulation studies at the papers' size, which takes minutes.")
  private boolean full;

  @Option(
      names = "--report",
      paramLabel = "DIR",
      order = 902,
      description =
          "Also write each paper with its figures as a self-contained page, DIR/PAPER.html.")
  private @Nullable Path folder;

  @Mixin private FormatOptions format;

  @Override
  protected ExitStatus run(Terminal terminal) {
    List<Paper> papers = chosen();
    Map<Paper, OutputFile> pages = folder == null ? Map.of() : pages(folder, papers);
    StudyRunner runner = StudyRunner.on(Engine.allProcessors());
    Simulator simulator = new Simulator(full, study -> StudyOptions.run(study, runner, terminal));
    List<Reproduction> results = new ArrayList<>();
    for (Paper paper : papers) {
      terminal.message("Reproducing " + paper.authors() + " ...");
      results.add(paper.reproduce(simulator));
    }
    format.print(ReproduceDocument.of(results, full), terminal);
    terminal.out().flush();
    for (Reproduction result : results) {
      OutputFile page = pages.get(result.paper());
      if (page != null) {
        page.write(HtmlPage.of(ReproduceDocument.page(result, full)).getBytes(UTF_8));
        terminal.message("Wrote " + page);
      }
    }
    return ExitStatus.DONE;
  }

  private List<Paper> chosen() {
    List<Paper> all = Papers.all();
    List<String> keys = all.stream().map(Paper::key).toList();
    List<String> wanted = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    for (String name : wanted) {
      if (!keys.contains(name)) {
        throw new InvalidInputException(
            "there is no paper '%s' (there are %s)%s"
                .formatted(name, String.join(", ", keys), Spelling.suggestion(name, keys)));
      }
    }
    return all.stream().filter(paper -> wanted.isEmpty() || wanted.contains(paper.key())).toList();
  }

  /** Makes the folder and checks the pages' places, before the long work. */
  private Map<Paper, OutputFile> pages(Path place, List<Paper> papers) {
    try {
      Files.createDirectories(place);
    } catch (IOException e) {
      throw new InvalidInputException(
          "--report: "
              + place
              + (Files.exists(place) ? " is a file, not a folder" : " cannot be made as a folder"),
          e);
    }
    Map<Paper, OutputFile> pages = new LinkedHashMap<>();
    for (Paper paper : papers) {
      OutputFile page = new OutputFile(place.resolve(paper.key() + ".html"));
      page.check(inputs());
      pages.put(paper, page);
    }
    return pages;
  }
}
