package org.gfamily.internal.cli.option;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.fit.Estimator;
import org.gfamily.fit.Fit;
import org.gfamily.fit.Method;
import org.gfamily.internal.report.fit.SkippedFit;
import org.gfamily.internal.report.input.DataSet;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;
import picocli.CommandLine.Option;

/** The mixin for what is fitted and how: {@code --model, --method, --fix, --start}. */
public final class FitOptions {
  private static final int SMALL_SAMPLE = 10_000;

  @Option(
      names = "--model",
      paramLabel = "M",
      order = 1,
      description = "A model to fit, such as \"noll(chen)\". Repeat it to compare models.")
  private List<String> models = new ArrayList<>();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      split = ",",
      order = 2,
      description =
          "One or more of ml, ls, wls, cvm, ad, rtad, mps, moments, lmoments (default: ml).")
  private List<String> methods = new ArrayList<>();

  @Option(
      names = "--fix",
      paramLabel = "NAME=V",
      order = 3,
      description = "Hold a parameter at a value, in every model that has it. May be repeated.")
  private List<ParameterValues> fixed = new ArrayList<>();

  @Option(
      names = "--start",
      paramLabel = "P",
      order = 4,
      description =
          "One more start for the search, in every model that it suits: all values in order, or some by name. None is needed.")
  private List<ParameterValues> starts = new ArrayList<>();

  /** A model and the way to fit it. */
  private record Job(Model model, Estimator estimator) {
    Job with(Estimator changed) {
      return new Job(model, changed);
    }
  }

  /** Returns whether any model was named. */
  public boolean hasModels() {
    return !models.isEmpty();
  }

  /** Refuses a misspelt name now, before a long file is read. */
  public void check(Catalogue catalogue) {
    if (jobs(catalogue).isEmpty()) {
      throw new InvalidInputException(
          "name a model with --model, such as --model weibull; 'gfamily list' shows all layers");
    }
  }

  /**
   * Fits each model by each method, in the order given. Those that fail are passed on as skipped;
   * if all do, the first failure is thrown.
   */
  public List<Fit> fit(Catalogue catalogue, DataSet data, Consumer<SkippedFit> skipped) {
    List<Fit> fits = new ArrayList<>();
    Map<Job, RuntimeException> failures = new LinkedHashMap<>();
    List<Job> jobs = jobs(catalogue);
    // Parts of a search run on one thread. Large samples take turns, to keep the memory of one.
    Stream<Job> running =
        data.sample().observations().size() <= SMALL_SAMPLE ? jobs.parallelStream() : jobs.stream();
    for (Attempt attempt : running.map(job -> Attempt.of(job, data)).toList()) {
      attempt.fit().ifPresent(fits::add);
      attempt.failure().ifPresent(failure -> failures.put(attempt.job(), failure));
    }
    if (fits.isEmpty() && !failures.isEmpty()) {
      throw failures.values().iterator().next();
    }
    failures.forEach(
        (job, failure) ->
            skipped.accept(
                new SkippedFit(
                    job.model().name(),
                    job.estimator().method(),
                    String.valueOf(failure.getMessage()))));
    return fits;
  }

  private record Attempt(Job job, Optional<Fit> fit, Optional<RuntimeException> failure) {
    static Attempt of(Job job, DataSet data) {
      try {
        return new Attempt(
            job,
            Optional.of(data.apply(sample -> job.estimator().fit(job.model(), sample))),
            Optional.empty());
      } catch (InvalidInputException | ComputationException e) {
        return new Attempt(job, Optional.empty(), Optional.of(e));
      }
    }
  }

  private List<Job> jobs(Catalogue catalogue) {
    List<Job> jobs = new ArrayList<>();
    for (String name : models) {
      Model model = catalogue.model(name);
      for (String method : methods.isEmpty() ? List.of("ml") : methods) {
        jobs.add(new Job(model, Estimator.of(Method.of(method.strip()))));
      }
    }
    fixedByName().forEach((name, value) -> change(jobs, "--fix", job -> fixing(job, name, value)));
    starts.forEach(start -> change(jobs, "--start", job -> starting(job, start)));
    return jobs;
  }

  private Map<String, Double> fixedByName() {
    Map<String, Double> all = new LinkedHashMap<>();
    for (ParameterValues values : fixed) {
      if (values.named().isEmpty()) {
        throw new InvalidInputException("--fix needs the parameter's name, as in --fix shape=2");
      }
      values
          .named()
          .forEach(
              (name, value) -> {
                if (all.put(name, value) != null) {
                  throw new InvalidInputException("--fix: " + name + " is given twice");
                }
              });
    }
    return all;
  }

  /** Changes the jobs whose model the option suits, and refuses it if it suits none. */
  private static void change(List<Job> jobs, String option, UnaryOperator<Job> change) {
    Set<String> objections = new LinkedHashSet<>();
    int suited = 0;
    for (int i = 0; i < jobs.size(); i++) {
      try {
        jobs.set(i, change.apply(jobs.get(i)));
        suited++;
      } catch (InvalidInputException e) {
        objections.add(String.valueOf(e.getMessage()));
      }
    }
    if (suited == 0 && !jobs.isEmpty()) {
      throw new InvalidInputException(option + ": " + String.join("; ", objections));
    }
  }

  private static Job fixing(Job job, String name, double value) {
    // A name that two layers share is passed on, so that the fit refuses it as ambiguous.
    if (job.model().parameters().stream().noneMatch(known -> known.name().endsWith("." + name))) {
      job.model().indexOf(name);
    }
    return job.with(job.estimator().fixing(name, value));
  }

  private static Job starting(Job job, ParameterValues start) {
    if (start.named().isEmpty()) {
      return job.with(job.estimator().startingAt(start.ordered(job.model())));
    }
    start.named().keySet().forEach(job.model()::indexOf);
    return job.with(job.estimator().startingAt(start.named()));
  }
}
