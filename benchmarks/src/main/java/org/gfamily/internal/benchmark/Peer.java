package org.gfamily.internal.benchmark;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A run of {@code peer/noll_chen.R}, which fits NOLL-Chen by TMB and by optim. */
record Peer(Peer.Fits tmb, Peer.Fits optim, double hessianNanoseconds) {
  /** The time of one fit, and each sample's greatest log-likelihood; NaN where the fit failed. */
  record Fits(double milliseconds, List<Double> maxima) {}

  static boolean isInstalled() throws InterruptedException {
    try {
      return rscript(List.of("-e", "quit(status = !nzchar(system.file(package = 'TMB')))")) == 0;
    } catch (IOException noR) {
      return false;
    }
  }

  /** Fits the samples from the truth. Its files go to {@code target} in the module's folder. */
  static Peer run(Path module, List<double[]> samples) throws IOException, InterruptedException {
    Path script = module.resolve("peer/noll_chen.R");
    Path work = Files.createDirectories(module.resolve("target/peer"));
    Path input =
        Files.write(work.resolve("samples.csv"), samples.stream().map(Peer::line).toList());
    Path output = work.resolve("results.csv");
    List<String> arguments = new ArrayList<>(List.of("" + script, "" + input, "" + output));
    Arrays.stream(NollChen.truth()).forEach(value -> arguments.add("" + value));
    if (rscript(arguments) != 0) {
      throw new IOException(script + " failed");
    }
    List<List<Double>> lines = Files.readAllLines(output).stream().map(Peer::numbers).toList();
    List<Double> times = lines.get(0);
    return new Peer(
        new Fits(times.get(0), lines.get(1)), new Fits(times.get(1), lines.get(2)), times.get(2));
  }

  /** Discards the standard output, where the C++ compiler would spoil the table. */
  private static int rscript(List<String> arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("Rscript"));
    command.addAll(arguments);
    return new ProcessBuilder(command)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start()
        .waitFor();
  }

  private static String line(double[] numbers) {
    return Arrays.stream(numbers).mapToObj(Double::toString).collect(joining(","));
  }

  private static List<Double> numbers(String line) {
    return Splitter.on(',').splitToStream(line).map(Double::valueOf).toList();
  }
}
