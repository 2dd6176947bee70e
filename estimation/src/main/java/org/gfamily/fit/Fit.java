package org.gfamily.fit;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gfamily.data.Sample;
import org.gfamily.distribution.Distribution;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Covariance;
import org.gfamily.internal.search.SearchResult;
import org.gfamily.internal.supremum.WitnessPoint;
import org.gfamily.model.Model;

/**
 * A model fitted to a sample. Read {@link #status} before using the estimates: many likelihoods of
 * generated families have no regular maximum. Immutable and thread-safe.
 */
public final class Fit {
  private final Estimator estimator;
  private final Problem problem;
  private final Sample sample;
  private final SearchResult findings;
  private final String message;
  private final double logLikelihood;
  private final Optional<Fit> inLogs;
  private final Supplier<Optional<Fit>> limit = Suppliers.memoize(this::findLimit);

  Fit(
      Estimator estimator,
      Problem problem,
      Sample sample,
      SearchResult findings,
      Optional<Fit> inLogs) {
    this.estimator = estimator;
    this.problem = problem;
    this.sample = sample;
    this.findings = findings;
    this.inLogs = inLogs;
    logLikelihood =
        estimator.method() == Method.MAXIMUM_LIKELIHOOD
            ? findings.estimate().height()
            : Arrays.stream(sample.values()).map(distribution()::logDensity).sum();
    message =
        inLogs.isPresent()
            ? inLogs.get().message()
            : new Explanation(problem, sample, findings).of(statusOf(findings))
                + (logLikelihood == Double.NEGATIVE_INFINITY
                    ? " The fitted density is 0 at an observation, so the log-likelihood is minus infinity."
                    : "");
  }

  private static Status statusOf(SearchResult findings) {
    if (!findings.inseparable().isEmpty()) {
      return Status.UNIDENTIFIED;
    }
    if (findings.regular().isPresent()) {
      return findings.beyond().isPresent() ? Status.LOCAL : Status.INTERIOR;
    }
    return findings.isUnbounded() ? Status.UNBOUNDED : Status.BOUNDARY;
  }

  /** Returns the estimator that made this fit, with its fixed values and starts. */
  public Estimator estimator() {
    return estimator;
  }

  /** Returns the method of estimation. */
  public Method method() {
    return estimator.method();
  }

  /** Returns the model that was fitted. */
  public Model model() {
    return problem.model();
  }

  /** Returns the sample that it was fitted to. */
  public Sample sample() {
    return sample;
  }

  /** Returns what kind of point the estimates are. */
  public Status status() {
    return statusOf(findings);
  }

  /** Explains the status in a sentence or two, naming the parameters concerned. */
  public String message() {
    return message;
  }

  /**
   * Returns a point at which the likelihood is higher than at the estimates, for a fit by ml that
   * is {@link Status#LOCAL} or {@link Status#UNBOUNDED}; for the latter it may be the estimates
   * themselves. It is empty if writing or confirming one takes too much work, as it can for a
   * thousand observations; the {@link #message} then says so.
   */
  public Optional<Witness> witness() {
    return findings
        .witness()
        .filter(point -> status() != Status.UNIDENTIFIED)
        .map(
            point ->
                new Witness(
                    byName(
                        IntStream.range(0, problem.parameterCount()),
                        i -> point.values().get(i).toString()),
                    point.height()));
  }

  /**
   * Returns the fit of the simpler model that a {@link Status#BOUNDARY} fit by ml tends to, if the
   * catalogue has one that reaches the same height. It is searched for on the first call.
   */
  public Optional<Fit> limit() {
    return limit.get();
  }

  private Optional<Fit> findLimit() {
    return status() == Status.BOUNDARY
            && findings.estimate().outcome() != Climb.Outcome.EDGE
            && method() == Method.MAXIMUM_LIKELIHOOD
        ? Limit.of(this, findings.beyond().orElseThrow().prospect(), estimator.plain())
        : Optional.empty();
  }

  /**
   * Returns the parameters of a regular fit that the data barely determine: those whose 95% Wald
   * interval spans a factor of 1000, or is wider than a finite range. On the whole line, the
   * interval is 7 times the change that would matter to one observation.
   */
  public List<String> weak() {
    return findings.maximum().filter(top -> status().isRegular()).stream()
        .flatMap(top -> top.weak().stream())
        .map(this::name)
        .toList();
  }

  /**
   * Returns the same fit with log_λ in the place of each parameter λ that is the base of a power of
   * x and has a range that ends at 1, if there are any. The unit of the data can take such a base
   * to 1 + 1e-30 or to exp(1e30), and then {@link #values} has only the nearest double in its
   * range.
   */
  public Optional<Fit> inLogs() {
    return inLogs;
  }

  /** Returns the parameters whose estimates no double holds; read them from {@link #inLogs}. */
  public List<String> beyondDoubles() {
    double[] values = values();
    double[] logs = inLogs.orElse(this).values();
    return free()
        .filter(i -> values[i] != logs[i] && !(Math.abs(Math.log(values[i]) / logs[i] - 1) < 1e-6))
        .mapToObj(this::name)
        .toList();
  }

  /**
   * Returns whether the status is {@link Status#INTERIOR} only as far as the search could follow: a
   * lower path was still rising fast enough to pass the maximum. The {@link #message} names it.
   */
  public boolean mayBeLocal() {
    return status() == Status.INTERIOR && findings.rival().isPresent();
  }

  /** Returns every parameter by name, in the model's order, the fixed ones included. */
  public Map<String, Double> estimates() {
    double[] values = values();
    return byName(IntStream.range(0, values.length), i -> values[i]);
  }

  /** Returns every parameter in the model's order, the fixed ones included. */
  public double[] values() {
    return findings.estimate().values().clone();
  }

  /** Returns the parameters that were fixed, by the names that the model gives them. */
  public Map<String, Double> fixed() {
    double[] values = values();
    return byName(IntStream.range(0, values.length).filter(problem::isFixed), i -> values[i]);
  }

  /** Returns the names of the parameters that were estimated, in the model's order. */
  public List<String> freeParameters() {
    return free().mapToObj(this::name).toList();
  }

  /** Returns the fitted distribution. */
  public Distribution distribution() {
    return inLogs.map(Fit::distribution).orElseGet(() -> model().distribution(values()));
  }

  /**
   * Returns the asymptotic standard errors of the free parameters, by name; empty whenever {@link
   * #covariance} is. One that places a kink or a jump on an observation has none, and is left out.
   */
  public Optional<Map<String, Double>> standardErrors() {
    return findings
        .covariance()
        .map(
            covariance ->
                byName(
                    free().filter(i -> !Double.isNaN(covariance.standardError(i))),
                    covariance::standardError));
  }

  /**
   * Returns the asymptotic covariance matrix over all parameters in the model's order, with zeros
   * for the fixed ones and NaN for those without a standard error. For ml and mps it is the inverse
   * of minus the Hessian, and for the distance methods a sandwich estimate. It is empty unless the
   * status {@linkplain Status#isRegular is regular}, and for the two methods of moments.
   */
  public Optional<double[][]> covariance() {
    return findings.covariance().map(Covariance::matrix);
  }

  /**
   * Returns the log-likelihood at the estimates, whatever the method. It is negative infinity if
   * the fitted support leaves out an observation, as it can by least squares or moments.
   */
  public double logLikelihood() {
    return logLikelihood;
  }

  /**
   * Returns the highest log-likelihood that the search saw anywhere. It exceeds {@link
   * #logLikelihood} if the method is ml and the status is {@link Status#LOCAL}, and is infinite
   * whenever the likelihood is unbounded.
   */
  public double bestLogLikelihood() {
    if (method() != Method.MAXIMUM_LIKELIHOOD) {
      return logLikelihood;
    }
    return findings.isUnbounded()
        ? Double.POSITIVE_INFINITY
        : Math.max(
            findings.highest().height(),
            findings.witness().map(WitnessPoint::height).orElse(logLikelihood));
  }

  /**
   * Returns the value of the criterion that {@link Method} states; for the methods of moments, the
   * sum of the squared standardized mismatches.
   */
  public double objective() {
    return problem.criterion().conventional(findings.estimate().height(), sample.totalWeight());
  }

  private IntStream free() {
    return IntStream.of(problem.space().free());
  }

  private String name(int parameter) {
    return model().parameters().get(parameter).name();
  }

  private <T> Map<String, T> byName(IntStream parameters, IntFunction<T> value) {
    return parameters.boxed().collect(ImmutableMap.toImmutableMap(this::name, value::apply));
  }

  @Override
  public String toString() {
    return "%s by %s: %s, log-likelihood %s (%s)"
        .formatted(model(), method().code(), estimates(), logLikelihood, status().code());
  }
}
