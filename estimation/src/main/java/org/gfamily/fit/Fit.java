package org.gfamily.fit;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gfamily.data.Sample;
import org.gfamily.distribution.Distribution;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Covariance;
import org.gfamily.internal.search.SearchResult;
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

  Fit(Estimator estimator, Problem problem, Sample sample, SearchResult findings) {
    this.estimator = estimator;
    this.problem = problem;
    this.sample = sample;
    this.findings = findings;

    Climb estimate = findings.estimate();
    logLikelihood =
        estimator.method() == Method.MAXIMUM_LIKELIHOOD
            ? estimate.height()
            : Arrays.stream(sample.values())
                .map(problem.model().distribution(estimate.values())::logDensity)
                .sum();
    message =
        new Explanation(problem, sample, findings).of(statusOf(findings))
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
   * Returns whether the status is {@link Status#INTERIOR} only as far as double precision reaches:
   * a lower path was still rising fast enough to pass the maximum. The {@link #message} names it.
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
    return model().distribution(values());
  }

  /**
   * Returns the asymptotic standard errors of the free parameters, by name; empty whenever {@link
   * #covariance} is.
   */
  public Optional<Map<String, Double>> standardErrors() {
    return findings.covariance().map(covariance -> byName(free(), covariance::standardError));
  }

  /**
   * Returns the asymptotic covariance matrix over all parameters in the model's order, with zeros
   * for the fixed ones. For ml and mps it is the inverse of minus the Hessian, and for the distance
   * methods a sandwich estimate. It is empty unless the status {@linkplain Status#isRegular is
   * regular}, and for the two methods of moments.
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
   * #logLikelihood} if the method is ml and the status is {@link Status#LOCAL}, and is infinite if
   * a pole of the density at an end of the support can be put on an observation.
   */
  public double bestLogLikelihood() {
    return method() == Method.MAXIMUM_LIKELIHOOD ? findings.highest().height() : logLikelihood;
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

  private Map<String, Double> byName(IntStream parameters, IntToDoubleFunction value) {
    return parameters
        .boxed()
        .collect(ImmutableMap.toImmutableMap(this::name, value::applyAsDouble));
  }

  @Override
  public String toString() {
    return "%s by %s: %s, log-likelihood %s (%s)"
        .formatted(model(), method().code(), estimates(), logLikelihood, status().code());
  }
}
