package org.gfamily.internal.report.plot;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gfamily.data.Sample;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.fit.Fit;
import org.gfamily.inference.Profile;
import org.gfamily.internal.report.document.ParameterSymbols;
import org.gfamily.internal.report.figure.Plot;
import org.gfamily.internal.report.figure.PlotAxis;
import org.gfamily.internal.report.input.DataSet;

/** The diagnostic figures of fits to one sample. */
public final class FitFigures {
  private static final double LEVEL = 0.95;
  private static final double WIDEST_RATIO = 300;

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
      if (Profile.existsFor(fit) && fit.freeParameters().size() <= room) {
        room -= fit.freeParameters().size();
        fit.freeParameters().forEach(parameter -> wanted.add(() -> profile(fit, parameter)));
      }
    }
    return wanted.parallelStream().flatMap(FitFigures::ifPossible).toList();
  }

  /** Returns the axis of the values, named after their column if they have just one. */
  public static PlotAxis axis(DataSet data) {
    return PlotAxis.linear(data.valueName().orElse("x"));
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
  public static List<NamedDistribution> members(List<Fit> fits) {
    boolean severalMethods = fits.stream().map(Fit::method).distinct().count() > 1;
    return fits.stream()
        .map(
            fit ->
                new NamedDistribution(
                    fit.model().name()
                        + (severalMethods ? ", " + fit.method().code() : "")
                        + (fit.status().isRegular() ? "" : " [" + fit.status().code() + "]"),
                    fit.distribution()))
        .toList();
  }

  /** Returns the profile log-likelihood of one parameter, with its cutoff for a 95% interval. */
  public static Plot profile(Fit fit, String parameter) {
    Profile profile = Profile.of(fit, parameter);
    double estimate = fit.values()[fit.model().indexOf(parameter)];
    List<Profile.Point> points = profile.curve(LEVEL);
    double[] x = points.stream().mapToDouble(Profile.Point::value).toArray();
    double[] y = points.stream().mapToDouble(Profile.Point::logLikelihood).toArray();
    double cutoff = profile.cutoff(LEVEL);
    double floor = cutoff - (fit.logLikelihood() - cutoff) / 2;
    String symbol = ParameterSymbols.withGreek(parameter);
    PlotAxis across = profileAxis(symbol, x[0], estimate, x[x.length - 1]);
    boolean cut = across.from() > x[0] || across.to() < x[x.length - 1];
    return Plot.builder(
            "Profile of " + symbol + " in " + fit.model(),
            across,
            PlotAxis.linear("Profile log-likelihood")
                .between(Doubles.min(y) < floor ? floor : Double.NaN, Double.NaN))
        .caption(cut ? "The profile goes on beyond the range shown." : "")
        .line("", x, y)
        .guide(
            "95% cutoff", new double[] {across.from(), across.to()}, new double[] {cutoff, cutoff})
        .points("estimate", new double[] {estimate}, new double[] {fit.logLikelihood()})
        .build();
  }

  /** A profile that levels off is followed for many decades, in which its peak would be lost. */
  private static PlotAxis profileAxis(String label, double from, double estimate, double to) {
    return from > 0 && to > 30 * from
        ? PlotAxis.log(label)
            .between(Math.max(from, estimate / WIDEST_RATIO), Math.min(to, estimate * WIDEST_RATIO))
        : PlotAxis.linear(label).between(from, to);
  }
}
