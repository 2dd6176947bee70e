package org.gfamily.internal.cli.option;

import java.util.ArrayList;
import java.util.List;
import org.gfamily.error.InvalidInputException;
import org.gfamily.fit.Method;
import org.gfamily.internal.cli.io.ProgressBar;
import org.gfamily.internal.cli.io.Terminal;
import org.gfamily.model.Model;
import org.gfamily.study.Censoring;
import org.gfamily.study.Engine;
import org.gfamily.study.Study;
import org.gfamily.study.StudyResult;
import org.gfamily.study.StudyRunner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for the settings of a simulation study. */
public final class StudyOptions {
  @Option(
      names = "--sizes",
      paramLabel = "N",
      description = "The sample sizes, as a list or a range: 50,100 or 50:550:5.")
  private @Nullable NumberList sizes;

  @Option(
      names = "--replications",
      paramLabel = "R",
      description = "The number of samples of each size (default: 1000).")
  private int replications = 1000;

  @Option(
      names = {"--methods", "--method"},
      paramLabel = "M",
      split = ",",
      description =
          "Any of ml (the default), ls, wls, cvm, ad, rtad, mps, moments and lmoments."
              + " All see the same samples.")
  private List<String> methods = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "S", description = "The seed (default: 1).")
  private long seed = 1;

  @Option(
      names = "--censoring",
      paramLabel = "C",
      description =
          "Right-censor a fraction of each sample: at random times (0.2 or random:0.2), at a fixed"
              + " time (type1:0.2), or at a failure (type2:0.2); or all past a time (time:3.5).")
  private String censoring = "none";

  @Option(
      names = "--level",
      paramLabel = "L",
      description = "The level of the Wald intervals whose coverage is measured (default: 0.95).")
  private double level = 0.95;

  @Option(
      names = "--fix",
      paramLabel = "NAME=V",
      description = "Hold a parameter at a value in every fit. May be repeated.")
  private List<ParameterValues> fixed = new ArrayList<>();

  @Option(
      names = "--full-search",
      description = "Fit as 'fit' does, rather than from the truth. Hundreds of times slower.")
  private boolean fullSearch;

  @Option(
      names = "--keep-boundary",
      description = "Let fits that run to a boundary enter the statistics, at their last point.")
  private boolean keepBoundaryFits;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "The number of threads (default: all processors). It changes no result.")
  private @Nullable Integer threads;

  /** Returns the study of a model at these true values. */
  public Study study(Model model, double[] truth) {
    if (sizes == null) {
      throw new InvalidInputException("a study needs --sizes, such as --sizes 50,100");
    }
    Study.Builder study =
        Study.builder(model, truth)
            .sizes(sizes.wholeNumbers("--sizes"))
            .replications(replications)
            .seed(seed)
            .censoring(Censoring.parse(censoring))
            .level(level)
            .fullSearch(fullSearch)
            .keepBoundaryFits(keepBoundaryFits);
    if (!methods.isEmpty()) {
      study.methods(methods.stream().map(String::strip).map(Method::of).toList());
    }
    for (ParameterValues values : fixed) {
      if (values.named().isEmpty()) {
        throw new InvalidInputException("--fix needs a name with each value, as in --fix a=1");
      }
      values.named().forEach(study::fixing);
    }
    return study.build();
  }

  /** Returns a runner on the chosen number of threads. */
  public StudyRunner runner() {
    return StudyRunner.on(threads == null ? Engine.allProcessors() : Engine.threads(threads));
  }

  /** Runs a study with a progress bar. */
  public static StudyResult run(Study study, StudyRunner runner, Terminal terminal) {
    try (ProgressBar bar = terminal.progress("Simulating", study.sampleCount())) {
      return runner.reportingTo(bar::update).run(study);
    }
  }
}
