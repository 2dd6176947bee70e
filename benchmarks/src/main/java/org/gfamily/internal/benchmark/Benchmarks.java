package org.gfamily.internal.benchmark;

import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks, and prints their figures as one Markdown table. */
public final class Benchmarks {
  /** The study comes first, so that its time includes the warming of the JVM. */
  private static final List<String> SECTIONS = List.of("study", "fits", "accuracy", "kernel");

  private Benchmarks() {}

  /** Takes this module's folder, and then the names of sections; by default, all. */
  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    Path module = Path.of(args[0]);
    List<String> sections = List.of(args).subList(1, args.length);
    if (!SECTIONS.containsAll(sections)) {
      System.err.println("usage: benchmarks/run " + SECTIONS);
      System.exit(2);
    }
    System.out.println("| Measurement | Result |\n|---|---|");
    row(
        "Java, processors",
        "%s, %d",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors());
    for (String section : sections.isEmpty() ? SECTIONS : sections) {
      switch (section) {
        case "study" -> StudyTimings.wholeStudy();
        case "fits" -> StudyTimings.fits(module);
        case "accuracy" -> StudyTimings.accuracy();
        default -> kernel();
      }
    }
  }

  private static void kernel() throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(KernelBenchmark.class.getName())
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true)
            .build();
    for (RunResult run : new Runner(options).run()) {
      Result<?> time = run.getPrimaryResult();
      row(
          "JMH `" + time.getLabel() + "`",
          "%.1f +/- %.1f ns",
          time.getScore(),
          time.getScoreError());
    }
  }

  @FormatMethod
  static void row(String measurement, @FormatString String format, Object... values) {
    System.out.println(
        "| " + measurement + " | " + String.format(Locale.ROOT, format, values) + " |");
  }
}
