package org.gfamily.internal.cli.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gfamily.data.Sample;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.fit.Fit;
import org.gfamily.fit.Method;
import org.gfamily.inference.Profile;
import org.gfamily.internal.cli.figure.Axis;
import org.gfamily.internal.cli.figure.Plot;
import org.gfamily.internal.cli.input.DataSet;
import org.gfamily.internal.cli.output.Symbols;

/** The diagnostic figures of fits to one sample. */
public final class FitFigures {
  private static final double LEVEL = 0.95;

  /** A profile takes dozens of fits, so a report has only so many, and none of a huge sample. */
  private static final int MOST_PROFILES = 12;

  private static final int MOST_ROWS_TO_PROFILE = 20_000;

  private FitFigures() {}

  /** Returns every figure that the data allow, with the profiles of the first regular fits. */
  public static List<Plot> all(List<Fit> fits, DataSet data) {
    Sample sample = data.sample();
    SampleFigures figures = new SampleFigures(sample, members(fits), axis(data));
    List<Supplier<Plot>> wanted =
        new ArrayList<>(
            List.of(
                figures::histogram,
                figures::cdf,
                figures::survival,
                figures::hazard,
                figures::probabilities,
                figures::quantiles,
                figures::totalTimeOnTest));
    int room = sample.observations().size() > MOST_ROWS_TO_PROFILE ? 0 : MOST_PROFILES;
    for (Fit fit : fits) {
      if (hasProfiles(fit) && fit.freeParameters().size() <= room) {
        room -= fit.freeParameters().size();
        fit.freeParameters().forEach(parameter -> wanted.add(() -> profile(fit, parameter)));
      }
    }
    return wanted.stream().flatMap(FitFigures::ifPossible).toList();
  }

  /** Returns the axis of the values, named after their column. */
  public static Axis axis(DataSet data) {
    return Axis.linear(data.columns().isEmpty() ? "x" : data.columns().get(0));
  }

  private static boolean hasProfiles(Fit fit) {
    return fit.method() == Method.MAXIMUM_LIKELIHOOD && fit.status().isRegular();
  }

  /** Censored or negative data rule some figures out; the report has the others. */
  private static Stream<Plot> ifPossible(Supplier<Plot> figure) {
    try {
      return Stream.of(figure.get()).filter(plot -> !plot.isBlank());
    } catch (InvalidInputException | ComputationException e) {
      return Stream.empty();
    }
  }

  /** Returns the fitted distributions; a name tells of a fit that is no regular maximum. */
  public static List<Member> members(List<Fit> fits) {
    boolean severalMethods = fits.stream().map(Fit::method).distinct().count() > 1;
    return fits.stream()
        .map(
            fit ->
                new Member(
                    fit.model().name()
                        + (severalMethods ? ", " + fit.method().code() : "")
                        + (fit.status().isRegular() ? "" : " [" + fit.status().code() + "]"),
                    fit.distribution()))
        .toList();
  }

  /** Returns the profile log-likelihood of one parameter, with its cutoff for a 95% interval. */
  public static Plot profile(Fit fit, String parameter) {
    Profile profile = Profile.of(fit, parameter);
    List<Profile.Point> points = profile.curve(LEVEL);
    double[] x = points.stream().mapToDouble(Profile.Point::value).toArray();
    double[] y = points.stream().mapToDouble(Profile.Point::logLikelihood).toArray();
    double[] ends = {x[0], x[x.length - 1]};
    double cutoff = profile.cutoff(LEVEL);
    String symbol = Symbols.withGreek(parameter);
    return Plot.builder(
            "Profile of " + symbol + " in " + fit.model(),
            ends[0] > 0 && ends[1] > 30 * ends[0] ? Axis.log(symbol) : Axis.linear(symbol),
            Axis.linear("Profile log-likelihood")
                .between(cutoff - (fit.logLikelihood() - cutoff) / 2, Double.NaN))
        .line("", x, y)
        .guide("95% cutoff", ends, new double[] {cutoff, cutoff})
        .points(
            "estimate",
            new double[] {fit.values()[fit.model().indexOf(parameter)]},
            new double[] {fit.logLikelihood()})
        .build();
  }
}
