package org.gfamily.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gfamily.distribution.Distribution;
import org.gfamily.distribution.Parameter;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.definition.Definitions;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.numeric.evaluate.Distributions;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.numeric.model.Wrapper;
import org.jspecify.annotations.Nullable;

/** A parametric family: generators over a baseline. Immutable and thread-safe. */
public final class Model extends Wrapper<Composition> {
  private final Composition composition;
  private final Distributions distributions;

  Model(Composition composition) {
    super(composition);
    this.composition = composition;
    distributions = new Distributions(composition);
  }

  /** Returns the name, with aliases written out: {@code noll(chen)}. */
  public String name() {
    return composition.name();
  }

  /**
   * Returns the parameters, outermost layer first. A name that two layers share is written {@code
   * layer.name}, and a layer that occurs twice is numbered: {@code exp_1.a}.
   */
  public List<Parameter> parameters() {
    return composition.parameters();
  }

  /**
   * Returns the place of a parameter; {@code layer.name} is always accepted.
   *
   * @throws InvalidInputException if the name is unknown or ambiguous, with a suggestion
   */
  public int indexOf(String parameter) {
    return composition.indexOf(parameter);
  }

  /**
   * Returns the member of the family with these parameter values, in the model's order.
   *
   * @throws InvalidInputException if their number is wrong, or one is outside its range
   */
  public Distribution distribution(double... values) {
    return distributions.at(values);
  }

  /** Returns the member of the family with these parameter values, by name. */
  public Distribution distribution(Map<String, Double> values) {
    return distribution(ordered(values));
  }

  /**
   * Puts named values in the model's order.
   *
   * @throws InvalidInputException unless each parameter is named exactly once
   */
  public double[] ordered(Map<String, Double> values) {
    double[] ordered = new double[parameters().size()];
    boolean[] given = new boolean[ordered.length];
    values.forEach(
        (name, value) -> {
          int index = indexOf(name);
          if (given[index]) {
            throw new InvalidInputException(parameters().get(index).name() + " is given twice");
          }
          given[index] = true;
          ordered[index] = value;
        });
    for (int i = 0; i < given.length; i++) {
      if (!given[i]) {
        throw new InvalidInputException(
            name() + " needs a value for " + parameters().get(i).name());
      }
    }
    return ordered;
  }

  /** Returns the model without its outermost generator, or empty for a baseline. */
  public Optional<Model> inner() {
    List<Layer> layers = composition.layers();
    return layers.size() == 1
        ? Optional.empty()
        : Optional.of(new Model(new Composition(layers.subList(1, layers.size()))));
  }

  /**
   * Returns TOML for the layers of this model that are not built in; empty if all are. With {@link
   * #name}, it rebuilds the model from {@link Catalogue#standard} in another process.
   */
  public String definitions() {
    return Definitions.write(
        composition.layers().stream().filter(layer -> !layer.builtIn()).distinct());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Model that && composition.layers().equals(that.composition.layers());
  }

  @Override
  public int hashCode() {
    return composition.layers().hashCode();
  }

  @Override
  public String toString() {
    return name();
  }
}
