package org.gfamily.internal.cli.command;

import java.util.List;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.internal.cli.option.ExitStatus;
import org.gfamily.internal.cli.option.FormatOptions;
import org.gfamily.internal.cli.option.ModelOptions;
import org.gfamily.internal.cli.option.ReportOption;
import org.gfamily.internal.cli.option.StudyOptions;
import org.gfamily.internal.cli.option.Subcommand;
import org.gfamily.internal.file.OutputFile;
import org.gfamily.internal.report.document.Document;
import org.gfamily.internal.report.result.StudyDocument;
import org.gfamily.model.Model;
import org.gfamily.study.Study;
import org.gfamily.study.StudyResult;
import org.gfamily.study.StudyRunner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code gfamily simulate}. */
@Command(
    name = "simulate",
    header = "Run a Monte Carlo study of estimators.",
    description =
        "For each size, method and parameter: the mean, bias, MSE, RMSE, mean relative estimate and"
            + " coverage, each with its Monte Carlo standard error, and the number of failed fits.",
    footer = {
      "  gfamily simulate \"exp(shanker)\" --params 2,2 --sizes 50,100 --replications 5000",
      "  gfamily simulate \"noll(chen)\" --params 2,0.5,1,1 --sizes 50:550:50 --methods ml,mps"
          + " --out study.json --report study.html"
    })
public final class SimulateCommand extends Subcommand {
  @Mixin private ModelOptions member;
  @Mixin private StudyOptions settings;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Save the study as it goes. The same command then resumes it, or prints it.")
  private @Nullable OutputFile out;

  @Option(
      names = "--prepare",
      description = "Only write the study to the file of --out, for Spark to run.")
  private boolean prepare;

  @Mixin private FormatOptions format;
  @Mixin private ReportOption report;

  @Override
  protected ExitStatus run(Terminal terminal) {
    format.check(List.of(StudyDocument.TABLE));
    Model model = member.model(catalogue());
    Study study = settings.study(model, member.values(model));
    StudyRunner runner = settings.runner();
    if (out != null) {
      StudyResult saved = StudyRunner.prepare(study, out.path());
      if (prepare || saved.samplesDone() > 0) {
        terminal.message(
            "%s has %s of %s samples done"
                .formatted(out, saved.samplesDone(), study.sampleCount()));
      }
      runner = runner.savingTo(out.path());
    } else if (prepare) {
      throw new InvalidInputException("--prepare needs --out FILE");
    }
    if (!prepare) {
      Document document =
          StudyDocument.of(StudyOptions.run(study, runner, terminal), member.json(model));
      format.print(document, terminal);
      report.write(document, terminal);
    }
    return ExitStatus.DONE;
  }
}
