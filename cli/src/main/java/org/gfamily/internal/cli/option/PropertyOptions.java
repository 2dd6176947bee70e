package org.gfamily.internal.cli.option;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.gfamily.distribution.Distribution;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.report.result.ComputedProperty;
import org.gfamily.internal.text.Numbers;
import org.gfamily.property.Concentration;
import org.gfamily.property.Entropy;
import org.gfamily.property.Moments;
import org.gfamily.property.PropertyValue;
import org.gfamily.property.Transforms;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin that says which numerical properties to compute, beyond those that always are. */
public final class PropertyOptions {
  @Option(
      names = "--renyi",
      paramLabel = "ORDER",
      defaultValue = "1.25",
      description = "The order of Renyi's entropy (default: ${DEFAULT-VALUE}).")
  private NumberList renyi;

  @Option(
      names = "--lorenz",
      paramLabel = "P",
      defaultValue = "0.5",
      description = "Where to take the Lorenz and Bonferroni curves (default: ${DEFAULT-VALUE}).")
  private NumberList lorenz;

  @Option(
      names = "--raw",
      paramLabel = "R",
      description = "Raw moments E[X^R]; for a positive variable R may be any real number.")
  private @Nullable NumberList raw;

  @Option(names = "--central", paramLabel = "R", description = "Central moments of order R.")
  private @Nullable NumberList central;

  @Option(names = "--cumulants", paramLabel = "R", description = "Cumulants of order R.")
  private @Nullable NumberList cumulants;

  @Option(names = "--l-moments", paramLabel = "R", description = "L-moments of order R.")
  private @Nullable NumberList lMoments;

  @Option(
      names = "--incomplete",
      paramLabel = "T",
      description = "Incomplete moments E[X^R; X <= T].")
  private @Nullable NumberList incomplete;

  @Option(
      names = "--conditional",
      paramLabel = "T",
      description = "Conditional moments E[X^R | X > T].")
  private @Nullable NumberList conditional;

  @Option(
      names = "--power",
      paramLabel = "R",
      description = "The R of --incomplete and --conditional (default: 1).")
  private double power = 1;

  @Option(
      names = "--residual-life",
      paramLabel = "T",
      description = "The mean residual life E[X - T | X > T].")
  private @Nullable NumberList residualLife;

  @Option(
      names = "--mgf",
      paramLabel = "T",
      description = "The moment generating function E[exp(T X)].")
  private @Nullable NumberList mgf;

  @Option(
      names = "--cf",
      paramLabel = "T",
      description = "The characteristic function E[exp(i T X)].")
  private @Nullable NumberList cf;

  /** Computes the properties, in the order in which they are shown. */
  public List<ComputedProperty> compute(Distribution distribution) {
    Findings findings = new Findings();
    Moments moments = Moments.of(distribution);
    Concentration concentration = Concentration.of(distribution);
    addSummary(findings, moments, concentration);
    addEntropy(findings, Entropy.of(distribution));
    addConcentration(findings, concentration);
    addMoments(findings, moments);
    if (mgf != null || cf != null) {
      addTransforms(findings, Transforms.of(distribution));
    }
    return List.copyOf(findings.all);
  }

  private static void addSummary(Findings findings, Moments moments, Concentration concentration) {
    findings.add("mean", "Mean", moments::mean);
    findings.add("median", "Median", concentration::median);
    findings.add("variance", "Variance", moments::variance);
    findings.add("sd", "Standard deviation", moments::standardDeviation);
    findings.add("skewness", "Skewness", moments::skewness);
    findings.add("kurtosis", "Kurtosis (normal: 3)", moments::kurtosis);
  }

  private void addEntropy(Findings findings, Entropy entropy) {
    findings.add("shannon", "Shannon entropy", entropy::shannon);
    findings.addEach("renyi", "Renyi entropy", renyi, entropy::renyi);
  }

  private void addConcentration(Findings findings, Concentration concentration) {
    findings.add(
        "deviation_about_mean", "Mean deviation about the mean", concentration::deviationAboutMean);
    findings.add(
        "deviation_about_median",
        "Mean deviation about the median",
        concentration::deviationAboutMedian);
    findings.addEach("lorenz", "Lorenz curve", lorenz, concentration::lorenz);
    findings.addEach("bonferroni", "Bonferroni curve", lorenz, concentration::bonferroni);
    findings.add("gini", "Gini index", concentration::gini);
  }

  private void addMoments(Findings findings, Moments moments) {
    String ofOrder = " moment of order " + Numbers.exact(power);
    findings.addEach("raw", "Raw moment", raw, moments::raw);
    findings.addWhole("central", "Central moment", central, moments::central);
    findings.addWhole("cumulants", "Cumulant", cumulants, moments::cumulant);
    findings.addWhole("l_moments", "L-moment", lMoments, moments::lMoment);
    findings.addEach(
        "incomplete", "Incomplete" + ofOrder, incomplete, x -> moments.incomplete(power, x));
    findings.addEach(
        "conditional", "Conditional" + ofOrder, conditional, x -> moments.conditional(power, x));
    findings.addEach(
        "residual_life", "Mean residual life", residualLife, moments::meanResidualLife);
  }

  private void addTransforms(Findings findings, Transforms transforms) {
    String label = "Characteristic function, ";
    findings.addEach("mgf", "Moment generating function", mgf, transforms::momentGenerating);
    findings.addEach("cf_real", label + "real", cf, t -> transforms.characteristic(t).real());
    findings.addEach(
        "cf_imaginary", label + "imaginary", cf, t -> transforms.characteristic(t).imaginary());
  }

  private static final class Findings {
    private final List<ComputedProperty> all = new ArrayList<>();

    void add(String key, String label, Supplier<PropertyValue> property) {
      all.add(ComputedProperty.of(key, label, Double.NaN, property));
    }

    void addEach(
        String key, String label, @Nullable NumberList at, DoubleFunction<PropertyValue> property) {
      for (double argument : at == null ? new double[0] : at.values()) {
        addAt(key, label, argument, () -> property.apply(argument));
      }
    }

    void addWhole(
        String key,
        String label,
        @Nullable NumberList orders,
        IntFunction<PropertyValue> property) {
      for (int order : orders == null ? List.<Integer>of() : orders.wholeNumbers(option(key))) {
        addAt(key, label, order, () -> property.apply(order));
      }
    }

    private void addAt(String key, String label, double at, Supplier<PropertyValue> property) {
      try {
        all.add(ComputedProperty.of(key, label, at, property));
      } catch (InvalidInputException e) {
        throw new InvalidInputException(option(key) + ": " + e.getMessage(), e);
      }
    }

    private static String option(String key) {
      return "--" + (key.startsWith("cf_") ? "cf" : key.replace('_', '-'));
    }
  }
}
