package org.gfamily.fit;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.gfamily.data.Sample;
import org.gfamily.error.ComputationException;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.objective.Criterion;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.search.LogBases;
import org.gfamily.internal.search.Search;
import org.gfamily.internal.search.SearchResult;
import org.gfamily.model.Model;

/**
 * Fits models to samples by one method. It needs no starting values: it searches for the best
 * regular maximum, and for anything higher. The same input gives the same fit on every run,
 * whatever the number of threads. Immutable and thread-safe.
 *
 * <pre>{@code
 * Fit fit = Estimator.maximumLikelihood().fit(model, Sample.of(times));
 * }</pre>
 */
public final class Estimator {
  private final Method method;
  private final ImmutableMap<String, Double> fixed;
  private final ImmutableList<Function<Model, Map<String, Double>>> starts;
  private final boolean parallel;

  private Estimator(
      Method method,
      ImmutableMap<String, Double> fixed,
      ImmutableList<Function<Model, Map<String, Double>>> starts,
      boolean parallel) {
    this.method = method;
    this.fixed = fixed;
    this.starts = starts;
    this.parallel = parallel;
  }

  /** Returns the maximum-likelihood estimator. */
  public static Estimator maximumLikelihood() {
    return of(Method.MAXIMUM_LIKELIHOOD);
  }

  /** Returns the estimator of a method. */
  public static Estimator of(Method method) {
    return new Estimator(method, ImmutableMap.of(), ImmutableList.of(), true);
  }

  /** Returns the method of estimation. */
  public Method method() {
    return method;
  }

  /** Returns this estimator with a parameter held at a value. {@link #fit} checks both. */
  public Estimator fixing(String parameter, double value) {
    return fixing(Map.of(parameter, value));
  }

  /** Returns this estimator with parameters held at values, which replace any given before. */
  public Estimator fixing(Map<String, Double> values) {
    ImmutableMap<String, Double> all =
        ImmutableMap.<String, Double>builder().putAll(fixed).putAll(values).buildKeepingLast();
    return new Estimator(method, all, starts, parallel);
  }

  /**
   * Returns this estimator with one more start for its search, which still tries its own. It finds
   * values for the parameters that are not named.
   */
  public Estimator startingAt(Map<String, Double> values) {
    Map<String, Double> copy = ImmutableMap.copyOf(values);
    return withStart(model -> copy);
  }

  /** Returns this estimator with one more start, which has every parameter in the model's order. */
  public Estimator startingAt(double... values) {
    ImmutableDoubleArray copy = ImmutableDoubleArray.copyOf(values);
    return withStart(model -> named(model, copy.toArray()));
  }

  /**
   * Returns this estimator confined to the calling thread, for use in work that is already
   * parallel. Otherwise the search also uses the common fork-join pool.
   */
  public Estimator sequential() {
    return new Estimator(method, fixed, starts, false);
  }

  /**
   * Fits a model. A likelihood with no maximum is no failure: the fit's status says so.
   *
   * @throws InvalidInputException if an observation is outside the support, the method cannot take
   *     the sample, or a fixed or starting value does not suit the model
   * @throws ComputationException if the objective can be computed nowhere
   */
  public Fit fit(Model model, Sample sample) {
    Problem problem = new Problem(model, Criterion.of(method.code()), fixed);
    List<double[]> given = new ArrayList<>();
    starts.forEach(start -> given.add(Problem.byIndex(model, start.apply(model))));
    Optional<LogBases> rewritten = LogBases.of(problem);
    if (rewritten.isEmpty()) {
      return new Fit(
          this, problem, sample, Search.run(problem, sample, given, parallel), Optional.empty());
    }
    LogBases logs = rewritten.get();
    Problem inLogs = problem.withModel(logs.model());
    SearchResult found =
        Search.run(inLogs, sample, given.stream().map(logs::toLogs).toList(), parallel);
    Fit fitInLogs =
        new Fit(
            new Estimator(method, fixed, ImmutableList.of(), parallel),
            inLogs,
            sample,
            found,
            Optional.empty());
    return new Fit(this, problem, sample, logs.declared(found, sample), Optional.of(fitInLogs));
  }

  /** Returns this estimator without its fixed values and starts, for another model. */
  Estimator plain() {
    return new Estimator(method, ImmutableMap.of(), ImmutableList.of(), parallel);
  }

  private Estimator withStart(Function<Model, Map<String, Double>> start) {
    ImmutableList<Function<Model, Map<String, Double>>> all =
        ImmutableList.<Function<Model, Map<String, Double>>>builder()
            .addAll(starts)
            .add(start)
            .build();
    return new Estimator(method, fixed, all, parallel);
  }

  /** Names values that are in a model's order. */
  static Map<String, Double> named(Model model, double[] values) {
    if (values.length != model.parameters().size()) {
      throw new InvalidInputException(
          "%s needs a value for each of %s, but %s were given"
              .formatted(model, model.parameters(), values.length));
    }
    Map<String, Double> named = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      named.put(model.parameters().get(i).name(), values[i]);
    }
    return named;
  }
}
