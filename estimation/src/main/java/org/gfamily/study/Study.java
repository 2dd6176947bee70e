package org.gfamily.study;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gfamily.distribution.Parameter;
import org.gfamily.error.InvalidInputException;
import org.gfamily.fit.Method;
import org.gfamily.internal.objective.Problem;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * A Monte Carlo study: samples of several sizes from one member of a model, each fitted by several
 * methods. Immutable and thread-safe.
 *
 * <pre>{@code
 * StudyResult result =
 *     Study.builder(model, 2, 0.5, 1, 1).sizes(50, 100).replications(1000).build().run();
 * }</pre>
 *
 * <p>A sample depends only on the true distribution, the censoring, the seed, its size and its
 * number. So all methods see the same samples, and more sizes or replications only add samples.
 */
public final class Study {
  private final Model model;
  private final Design design;

  private Study(Model model, Design design) {
    this.model = model;
    this.design = design;
    design.check(model);
  }

  /** Starts a study of the model at these true parameter values, in the model's order. */
  public static Builder builder(Model model, double... truth) {
    return new Builder(model, truth);
  }

  /** Rebuilds a study that was saved, or sent from another process. */
  static Study of(Design design) {
    Catalogue catalogue =
        design.definitions().isEmpty()
            ? Catalogue.standard()
            : Catalogue.standard().withDefinitions(design.definitions());
    return new Study(catalogue.model(design.model()), design);
  }

  /** Runs the study on all processors, without saving. A {@link StudyRunner} offers more. */
  public StudyResult run() {
    return StudyRunner.on(Engine.allProcessors()).run(this);
  }

  /** Returns the model that is sampled and fitted. */
  public Model model() {
    return model;
  }

  /** Returns the true parameter values, in the model's order. */
  public double[] truth() {
    return Doubles.toArray(design.truth());
  }

  /** Returns the sample sizes, in the order given. */
  public List<Integer> sizes() {
    return design.sizes();
  }

  /** Returns the number of samples of each size. */
  public int replications() {
    return design.replications();
  }

  /** Returns the number of samples of all sizes together. */
  public long sampleCount() {
    return (long) replications() * sizes().size();
  }

  /** Returns the methods, in the order given. */
  public List<Method> methods() {
    return design.methods().stream().map(Method::of).toList();
  }

  /** Returns the seed from which each sample's random stream is derived. */
  public long seed() {
    return design.seed();
  }

  /** Returns how the samples are censored. */
  public Censoring censoring() {
    return Censoring.parse(design.censoring());
  }

  /** Returns the nominal level of the intervals whose coverage is measured. */
  public double level() {
    return design.level();
  }

  /** Returns the parameters that the fits hold fixed, by the names that the model gives them. */
  public Map<String, Double> fixed() {
    return design.fixed();
  }

  /** Returns the names of the parameters that are estimated, in the model's order. */
  public List<String> freeParameters() {
    return model.parameters().stream()
        .map(Parameter::name)
        .filter(name -> !fixed().containsKey(name))
        .toList();
  }

  /** Returns whether each fit is a full search, rather than a climb from the truth. */
  public boolean usesFullSearch() {
    return design.fullSearch();
  }

  /** Returns whether fits that run to a boundary enter the statistics. */
  public boolean keepsBoundaryFits() {
    return design.keepBoundaryFits();
  }

  Design design() {
    return design;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Study that && design.equals(that.design);
  }

  @Override
  public int hashCode() {
    return design.hashCode();
  }

  @Override
  public String toString() {
    return "Study of " + model + " at " + design.truth() + ", " + sampleCount() + " samples";
  }

  /** Collects the settings of a study. Only the sizes have no default. */
  public static final class Builder {
    private final Model model;
    private final List<Double> truth;
    private final Map<String, Double> fixed = new HashMap<>();
    private List<Integer> sizes = List.of();
    private int replications = 1000;
    private List<Method> methods = List.of(Method.MAXIMUM_LIKELIHOOD);
    private long seed = 1;
    private Censoring censoring = Censoring.none();
    private double level = 0.95;
    private boolean fullSearch;
    private boolean keepBoundaryFits;

    private Builder(Model model, double[] truth) {
      this.model = model;
      this.truth = List.copyOf(Doubles.asList(truth));
    }

    /** Sets the sample sizes: at most 1,000 distinct ones, from 1 to a million. */
    public Builder sizes(int... values) {
      return sizes(Ints.asList(values));
    }

    /** Sets the sample sizes: at most 1,000 distinct ones, from 1 to a million. */
    public Builder sizes(Collection<Integer> values) {
      sizes = List.copyOf(values);
      return this;
    }

    /** Sets the number of samples of each size; by default 1,000. */
    public Builder replications(int count) {
      replications = count;
      return this;
    }

    /** Sets the methods; by default, maximum likelihood alone. */
    public Builder methods(Method... values) {
      return methods(List.of(values));
    }

    /** Sets the methods; by default, maximum likelihood alone. */
    public Builder methods(Collection<Method> values) {
      methods = List.copyOf(values);
      return this;
    }

    /** Sets the seed; by default 1. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Censors the samples, which only maximum likelihood can then fit. */
    public Builder censoring(Censoring scheme) {
      censoring = scheme;
      return this;
    }

    /** Sets the level of the Wald intervals, in (0, 1); by default 0.95. */
    public Builder level(double value) {
      level = value;
      return this;
    }

    /** Holds a parameter at a value in every fit. The samples still come from the truth. */
    public Builder fixing(String parameter, double value) {
      fixed.put(parameter, value);
      return this;
    }

    /**
     * Says whether to fit as {@link org.gfamily.fit.Estimator} does, with no knowledge of the
     * truth, which takes hundreds of times as long. By default each fit climbs from the truth.
     */
    public Builder fullSearch(boolean full) {
      fullSearch = full;
      return this;
    }

    /**
     * Says whether a fit with no regular maximum enters the statistics, at the best point reached.
     * That suits a parameter whose estimate lies on a boundary, such as the end of a uniform's
     * support. By default such fits are only counted, since for a parameter that runs off to
     * infinity that point is arbitrary.
     */
    public Builder keepBoundaryFits(boolean keep) {
      keepBoundaryFits = keep;
      return this;
    }

    /**
     * Returns the study.
     *
     * @throws InvalidInputException if a setting is out of range, or they do not go together
     */
    public Study build() {
      double[] values = Problem.byIndex(model, fixed);
      Map<String, Double> named = new LinkedHashMap<>();
      IntStream.range(0, values.length)
          .filter(i -> !Double.isNaN(values[i]))
          .forEach(i -> named.put(model.parameters().get(i).name(), values[i]));
      return new Study(
          model,
          new Design(
              model.name(),
              model.definitions(),
              truth,
              sizes,
              replications,
              methods.stream().map(Method::code).toList(),
              seed,
              censoring.toString(),
              level,
              named,
              fullSearch,
              keepBoundaryFits));
    }
  }
}
