package org.gfamily.internal.cli.command.plot;

import java.nio.file.Path;
import java.util.List;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ModelOptions;
import org.gfamily.internal.cli.option.ParameterValues;
import org.gfamily.internal.cli.option.StudyOptions;
import org.gfamily.internal.report.figure.FigurePanel;
import org.gfamily.internal.report.plot.StudyFigures;
import org.gfamily.internal.report.result.StudyDocument;
import org.gfamily.model.Model;
import org.gfamily.study.Study;
import org.gfamily.study.StudyResult;
import org.gfamily.study.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gfamily plot bias}, and the other figures of a simulation study. */
@Command(
    name = "bias",
    aliases = {"mse", "rmse"},
    header = "A simulation study against the sample size, by method.",
    customSynopsis =
        "gfamily plot bias|mse|rmse [OPTIONS] (MODEL --params P --sizes N | --study FILE)",
    footer = {
      "  gfamily plot bias weibull --params 2,1 --sizes 20:200:20 --methods ml,mps -o bias.pdf",
      "  gfamily plot mse --study study.json --parameter shape -o mse.svg"
    })
final class StudyPlot extends FigureCommand {
  @Parameters(arity = "0..1", paramLabel = "MODEL", description = ModelOptions.MODEL_HELP)
  private @Nullable String name;

  @Option(names = "--params", paramLabel = "P", description = "The true values of the parameters.")
  private ParameterValues truth = ParameterValues.NONE;

  @Option(
      names = "--study",
      paramLabel = "FILE",
      description = "A file saved by 'simulate --out', in place of a model and its settings.")
  private @Nullable Path saved;

  @Mixin private StudyOptions settings;
  @Mixin private PanelOption panel;

  @Override
  List<FigurePanel> figures(String kind, Terminal terminal) {
    StudyResult result = result(terminal);
    warn(result, terminal);
    List<FigurePanel> all =
        switch (kind) {
          case "bias" -> StudyFigures.bias(result);
          case "mse" -> StudyFigures.meanSquaredError(result);
          default -> StudyFigures.rootMeanSquaredError(result);
        };
    List<String> free = result.study().freeParameters();
    return panel.chosen(result.study().model(), free).stream()
        .map(parameter -> all.get(free.indexOf(parameter)))
        .toList();
  }

  private StudyResult result(Terminal terminal) {
    if (saved != null && name == null) {
      return StudyResult.read(saved);
    }
    if (saved != null || name == null) {
      throw new InvalidInputException("give either a MODEL with --params and --sizes, or --study");
    }
    Model model = catalogue().model(name);
    Study study = settings.study(model, truth.ordered(model));
    // Refuses a misspelt --parameter before the long run.
    panel.chosen(model, study.freeParameters());
    return StudyOptions.run(study, settings.runner(), terminal);
  }

  private static void warn(StudyResult result, Terminal terminal) {
    if (!result.isComplete()) {
      terminal.message(StudyDocument.unfinished(result));
    }
    int failed = result.summaries().stream().mapToInt(Summary::failed).max().orElse(0);
    if (failed > 0) {
      terminal.message(
          "Up to %s of the fits behind a point reached no regular maximum; 'simulate' counts them."
              .formatted(failed));
    }
  }
}
