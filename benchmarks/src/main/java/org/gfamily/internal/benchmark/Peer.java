package org.gfamily.internal.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A run of an R script that fits NOLL-Chen with TMB and optim. The script takes the sample size and
 * the number of samples, prints lines of a name and a number, and leaves its samples in {@code
 * samples} and TMB's least negative log-likelihoods in {@code b}.
 *
 * @param figures what it printed
 * @param fits its samples, with the maxima that TMB found
 */
record Peer(Map<String, Double> figures, List<Peer.Maximum> fits) {
  private static final String DRIVER =
      "given <- commandArgs(TRUE);"
          + "commandArgs <- function(trailingOnly = FALSE)"
          + " if (trailingOnly) given[-1] else paste0('--file=', given[1]);"
          + "source(given[1]);"
          + "for (i in seq_along(b)) cat('fit', sprintf('%.17g', c(-b[i], samples[[i]])), fill = 1e5)";

  record Maximum(double logLikelihood, List<Double> sample) {}

  static Peer run(Path script, int size, int samples) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                "Rscript",
                "-e",
                DRIVER,
                script.toAbsolutePath().toString(),
                "" + size,
                "" + samples)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(script + " failed");
    }
    Map<String, Double> figures = new HashMap<>();
    List<Maximum> fits = new ArrayList<>();
    for (String line : output.lines().toList()) {
      List<String> words = Splitter.on(' ').omitEmptyStrings().splitToList(line);
      if (line.startsWith("fit ")) {
        List<Double> numbers = words.stream().skip(1).map(Peer::number).toList();
        fits.add(new Maximum(numbers.get(0), numbers.subList(1, numbers.size())));
      } else if (line.matches("(tmb|optim)_\\S+ +\\S+ *")) {
        figures.put(words.get(0), number(words.get(1)));
      }
    }
    return new Peer(figures, fits);
  }

  private static double number(String word) {
    return Double.parseDouble(word.replace("Inf", "Infinity"));
  }

  /** Returns a figure, or NaN if the script printed none of that name. */
  double figure(String name) {
    return figures.getOrDefault(name, Double.NaN);
  }
}
