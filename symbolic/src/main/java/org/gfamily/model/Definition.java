package org.gfamily.model;

import java.util.List;
import org.gfamily.distribution.Parameter;
import org.gfamily.internal.formula.definition.Layer;

/** A generator or a baseline of a {@link Catalogue}. */
public final class Definition {
  private final Layer layer;

  Definition(Layer layer) {
    this.layer = layer;
  }

  /** Returns the name that models use for it. */
  public String name() {
    return layer.name();
  }

  /** Returns its parameters, in order. */
  public List<Parameter> parameters() {
    return layer.parameters();
  }

  /** Returns its cdf: in G, the inner cdf, for a generator, and in x for a baseline. */
  public String cdf() {
    return layer.cdf().toString();
  }

  /** Returns the interval on which the cdf rises from 0 to 1, such as {@code (0, theta)}. */
  public String support() {
    return "("
        + layer.lower().formula().map(Object::toString).orElse("-inf")
        + ", "
        + layer.upper().formula().map(Object::toString).orElse("inf")
        + ")";
  }

  /** Returns its long name, such as {@code Marshall-Olkin}, or an empty string. */
  public String title() {
    return layer.title();
  }

  /** Returns where it was published, or an empty string. */
  public String citation() {
    return layer.citation();
  }

  @Override
  public String toString() {
    return name() + ": " + cdf();
  }
}
