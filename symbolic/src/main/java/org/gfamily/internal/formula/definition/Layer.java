package org.gfamily.internal.formula.definition;

import com.google.common.collect.ImmutableList;
import java.util.Locale;
import java.util.regex.Pattern;
import org.gfamily.distribution.Parameter;
import org.gfamily.internal.formula.graph.Expr;

/**
 * A generator or a baseline, as defined.
 *
 * @param cdf the formula as typed, in the kind's argument and the parameters' own names
 * @param lower the lower end of a baseline's support, in the parameters; 0 for a generator
 * @param upper the upper end; 1 for a generator
 * @param title its long name, such as Marshall-Olkin, or empty
 * @param citation author and year, or empty
 * @param builtIn whether the standard catalogue has it
 */
public record Layer(
    String name,
    Kind kind,
    ImmutableList<Parameter> parameters,
    Expr cdf,
    End lower,
    End upper,
    String title,
    String citation,
    boolean builtIn) {
  /** What a layer may be called. */
  public static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_-]{0,63}");

  /** The variable of a baseline's formula, and of a model's. */
  public static final Expr X = Expr.variable("x");

  /** The variable of a generator's formula: the inner cdf. */
  public static final Expr G = Expr.variable("G");

  /** Whether a layer maps a cdf or a value to a cdf. */
  public enum Kind {
    GENERATOR,
    BASELINE;

    /** Returns the variable in which such a layer's cdf is written. */
    public Expr argument() {
      return this == GENERATOR ? G : X;
    }

    /** Returns the word for it in definitions and messages. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns the parameters as the variables of {@link #cdf}. */
  public ImmutableList<Expr> variables() {
    return parameters.stream()
        .map(parameter -> Expr.variable(parameter.name()))
        .collect(ImmutableList.toImmutableList());
  }
}
