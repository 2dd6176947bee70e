package org.gfamily.internal.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.cli.option.Rank;
import org.gfamily.model.Model;
import org.gfamily.series.AbdollahiSeries;
import org.gfamily.series.Coefficients;
import org.gfamily.series.Extent;
import org.gfamily.series.LakSeries;
import org.gfamily.series.OluyedeSeries;
import org.gfamily.series.QoshjaSeries;
import org.gfamily.series.ZamaniSeries;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin by which {@code series} adds the coefficients that a model's paper defines. */
final class SeriesPaperOptions {
  private static final Pattern LAYERS = Pattern.compile("(.*)\\(([^()]+)\\)+");

  @Option(
      names = "--paper",
      description =
          "Add the coefficients that the model's paper defines, corrected where it misprints them:"
              + " for noll(G), poisson(oll(G)), mo(oehl(G)), goll(G) and exp(shanker).")
  private boolean asked;

  @Option(
      names = "--truncate",
      paramLabel = "M",
      description = "With --paper, cut the divergent sum of a_k after M, to see its values.")
  private @Nullable Integer truncation;

  @Option(
      names = "--index",
      paramLabel = "I",
      description =
          "With --paper, the index i of Lak et al., or the order of the moments of exp(shanker)"
              + " (default: 1).")
  private @Nullable Integer index;

  @Option(
      names = "--up-to",
      paramLabel = "X",
      description = "With --paper, the limit of the incomplete moment of exp(shanker).")
  private @Nullable Double limit;

  /** Returns whether the paper's coefficients are wanted; any of these options says so. */
  boolean isAsked() {
    return asked || truncation != null || index != null || limit != null;
  }

  List<Coefficients> coefficients(Model model, double[] values, Rank rank, Extent whole) {
    if (!isAsked()) {
      return List.of();
    }
    Extent extent = truncation == null ? whole : whole.truncatedAt(truncation);
    Matcher layers = LAYERS.matcher(model.name());
    boolean builtIn = layers.matches() && !model.definitions().contains("[generator.");
    return switch (builtIn ? layers.group(1) : "") {
      case "noll" -> zamani(ZamaniSeries.of(values[0], values[1]), rank, extent);
      case "poisson(oll" -> lak(LakSeries.of(values[0], values[1]), extent);
      case "mo(oehl" ->
          oluyede(OluyedeSeries.of(values[0], values[1]), values[0] <= 1, rank, extent);
      case "goll" -> qoshja(QoshjaSeries.of(values[0], values[1]), extent);
      default -> {
        if (!model.name().equals("exp(shanker)") || !model.definitions().isEmpty()) {
          throw new InvalidInputException(
              "--paper knows the built-in noll(G), poisson(oll(G)), mo(oehl(G)), goll(G) and"
                  + " exp(shanker), but not this model");
        }
        yield abdollahi(AbdollahiSeries.of(values[0], values[1]), extent);
      }
    };
  }

  private static List<Coefficients> zamani(ZamaniSeries series, Rank rank, Extent extent) {
    List<Coefficients> all =
        new ArrayList<>(List.of(series.a(extent), series.b(extent), series.c(extent)));
    if (rank.size() > 1) {
      all.add(series.e(rank.rank(), rank.size(), extent));
    }
    return all;
  }

  private List<Coefficients> lak(LakSeries series, Extent extent) {
    int i = index == null ? 1 : index;
    return List.of(
        series.a(i, extent),
        series.b(i, extent),
        series.c(i, extent),
        series.d(extent),
        series.h(i, extent));
  }

  private static List<Coefficients> oluyede(
      OluyedeSeries series, boolean smallDelta, Rank rank, Extent extent) {
    if (rank.size() == 1) {
      return List.of(smallDelta ? series.w(extent) : series.v(extent), series.starred(extent));
    }
    return List.of(
        smallDelta
            ? series.u(rank.rank(), rank.size(), extent)
            : series.c(rank.rank(), rank.size(), extent),
        series.starred(rank.rank(), rank.size(), extent));
  }

  private static List<Coefficients> qoshja(QoshjaSeries series, Extent extent) {
    return List.of(series.wholePowers(extent), series.realPowers(extent));
  }

  private List<Coefficients> abdollahi(AbdollahiSeries series, Extent extent) {
    int order = index == null ? 1 : index;
    List<Coefficients> all =
        new ArrayList<>(
            List.of(series.density(extent), series.cdf(extent), series.moment(order, extent)));
    if (limit != null) {
      all.add(series.incompleteMoment(order, limit, extent));
    }
    return all;
  }
}
