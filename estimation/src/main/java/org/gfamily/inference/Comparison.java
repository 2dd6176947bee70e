package org.gfamily.inference;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.fit.Fit;
import org.gfamily.fit.Status;

/**
 * Fits to one sample, ranked. An unbounded fit comes last, as its statistics only show where a
 * search stopped; other fits that are not regular keep their places, and their statuses say so. A
 * fit by maximum likelihood that is below that of a sub-model is first searched again from there,
 * and its entry holds the new fit if that got higher. Immutable and thread-safe.
 */
public final class Comparison {
  /** What fits are ranked by. */
  public enum Measure {
    /** Akaike's criterion. */
    AIC,
    /** Akaike's criterion, corrected for the sample size. */
    AICC,
    /** Schwarz's criterion. */
    BIC,
    /** Hannan and Quinn's criterion. */
    HQIC,
    /** The log-likelihood, greatest first. */
    LOGLIK,
    /** The Kolmogorov-Smirnov distance. */
    KS,
    /** Chen and Balakrishnan's W*. */
    W_STAR,
    /** Chen and Balakrishnan's A*. */
    A_STAR;

    /** Returns the name in lower case, as the command line has it. */
    public String code() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A fit with its statistics.
   *
   * @param fit the fit
   * @param rank its place, from 1; equal fits are in the order given
   * @param criteria its information criteria
   * @param goodness its goodness of fit, if the sample allows it
   */
  public record Entry(
      Fit fit, int rank, InformationCriteria criteria, Optional<GoodnessOfFit> goodness) {}

  private final List<Entry> entries;

  private Comparison(List<Entry> entries) {
    this.entries = entries;
  }

  /** Ranks fits by AIC. */
  public static Comparison of(List<Fit> fits) {
    return of(fits, Measure.AIC);
  }

  /**
   * Ranks fits by a measure; one for which it does not exist follows those for which it does.
   *
   * @throws InvalidInputException if their samples differ, or do not allow the measure
   */
  public static Comparison of(List<Fit> fits, Measure measure) {
    if (fits.stream().skip(1).anyMatch(fit -> !Fits.shareSample(fit, fits.get(0)))) {
      throw new InvalidInputException("only fits to one sample can be compared");
    }
    return rank(SubModels.reconciled(fits), measure);
  }

  private static Comparison rank(List<Fit> fits, Measure measure) {
    List<Entry> unranked =
        fits.parallelStream()
            .map(fit -> new Entry(fit, 0, InformationCriteria.of(fit), goodness(fit)))
            .toList();
    double[] badness = unranked.stream().mapToDouble(entry -> badness(entry, measure)).toArray();
    List<Integer> order =
        IntStream.range(0, fits.size())
            .boxed()
            .sorted(
                Comparator.comparing((Integer i) -> fits.get(i).status() == Status.UNBOUNDED)
                    .thenComparingDouble(i -> badness[i]))
            .toList();
    return new Comparison(
        IntStream.range(0, fits.size())
            .mapToObj(
                i ->
                    new Entry(
                        fits.get(i),
                        order.indexOf(i) + 1,
                        unranked.get(i).criteria(),
                        unranked.get(i).goodness()))
            .toList());
  }

  /** Returns the entries in the order in which the fits were given. */
  public List<Entry> entries() {
    return entries;
  }

  /** Returns the entries, the best first. */
  public List<Entry> ranked() {
    return entries.stream().sorted(Comparator.comparingInt(Entry::rank)).toList();
  }

  /** Returns a test for each pair of nested models that were fitted by maximum likelihood. */
  public List<LikelihoodRatioTest> likelihoodRatioTests() {
    return entries.parallelStream()
        .flatMap(
            larger ->
                entries.stream()
                    .flatMap(
                        smaller ->
                            LikelihoodRatioTest.between(smaller.fit(), larger.fit()).stream()))
        .toList();
  }

  /** Far out on a boundary a cdf may be past computing, which must not cost the other results. */
  private static Optional<GoodnessOfFit> goodness(Fit fit) {
    try {
      return GoodnessOfFit.of(fit);
    } catch (ComputationException e) {
      return Optional.empty();
    }
  }

  private static double badness(Entry entry, Measure measure) {
    return switch (measure) {
      case AIC -> entry.criteria().aic();
      case AICC -> entry.criteria().aicc();
      case BIC -> entry.criteria().bic();
      case HQIC -> entry.criteria().hqic();
      case LOGLIK -> -entry.fit().logLikelihood();
      case KS -> distance(entry, GoodnessOfFit::ks);
      case W_STAR -> distance(entry, GoodnessOfFit::wStar);
      case A_STAR -> distance(entry, GoodnessOfFit::aStar);
    };
  }

  private static double distance(Entry entry, ToDoubleFunction<GoodnessOfFit> statistic) {
    if (!entry.fit().sample().isComplete()) {
      throw new InvalidInputException(
          "fits to censored, truncated or weighted data cannot be ranked by goodness of fit");
    }
    return entry.goodness().map(statistic::applyAsDouble).orElse(Double.NaN);
  }
}
