package org.gfamily.internal.algebra.quantity;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.text.Spelling;

/**
 * A function of a model, or a partial derivative of one.
 *
 * @param variables the names in which it is differentiated, in order; empty for the function itself
 */
public record Quantity(Kind kind, ImmutableList<String> variables) {
  /** The highest order of a derivative. */
  public static final int MAX_ORDER = 4;

  /** The variable of a quantile function. */
  public static final Expr P = Expr.variable("p");

  /** The sample size in a log-likelihood. */
  public static final Expr N = Expr.variable("n");

  private static final int MAX_LENGTH = 500;
  private static final Pattern DERIVATIVE = Pattern.compile("[dD]\\s*\\(([^()]*)\\)");

  /** The functions of a model. */
  public enum Kind {
    PDF,
    LOGPDF,
    CDF,
    LOGCDF,
    SF,
    LOGSF,
    HAZARD,
    CUMHAZARD,
    QUANTILE,
    LOGLIK;

    /** Returns the name that users type. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the variable that its formulas have besides the parameters: x, p or n. */
    public Expr argument() {
      return switch (this) {
        case QUANTILE -> P;
        case LOGLIK -> N;
        default -> Layer.X;
      };
    }
  }

  /** Returns a function, differentiated in the variables named. */
  public static Quantity of(Kind kind, String... variables) {
    return new Quantity(kind, ImmutableList.copyOf(variables));
  }

  /** Reads {@code pdf} or {@code d(loglik, a, theta)}, without looking at the variables' names. */
  public static Quantity parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new InvalidInputException("a quantity may have at most " + MAX_LENGTH + " characters");
    }
    Matcher derivative = DERIVATIVE.matcher(text.strip());
    if (!derivative.matches()) {
      return of(kind(text.strip()));
    }
    List<String> parts = Splitter.on(',').trimResults().splitToList(derivative.group(1));
    Kind kind = kind(parts.get(0));
    if (parts.size() == 1 || parts.size() > MAX_ORDER + 1 || parts.contains("")) {
      throw new InvalidInputException(
          "a derivative names 1 to " + MAX_ORDER + " parameters, as in d(loglik, a, theta)");
    }
    return new Quantity(kind, ImmutableList.copyOf(parts.subList(1, parts.size())));
  }

  private static Kind kind(String word) {
    List<String> words = Arrays.stream(Kind.values()).map(Kind::word).toList();
    int index = words.indexOf(word.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InvalidInputException(
          "unknown quantity '"
              + word
              + "' (there are "
              + String.join(", ", words)
              + ", and derivatives such as d(loglik, a))"
              + Spelling.suggestion(word, words));
    }
    return Kind.values()[index];
  }

  /**
   * Returns this quantity with each parameter under the name that the model gives it. Besides
   * parameters, the x of a function of x and the p of a quantile function may be named.
   *
   * @throws InvalidInputException if a name is unknown or ambiguous in the model
   */
  public Quantity in(Composition model) {
    return new Quantity(
        kind,
        variables.stream()
            .map(
                name ->
                    isArgument(name) ? name : model.parameters().get(model.indexOf(name)).name())
            .collect(ImmutableList.toImmutableList()));
  }

  /** Returns whether a name after the comma stands for x or p rather than for a parameter. */
  public boolean isArgument(String name) {
    return kind != Kind.LOGLIK && name.equals(kind.argument().name());
  }

  /** Returns the quantity as users type it. */
  @Override
  public String toString() {
    return variables.isEmpty()
        ? kind.word()
        : "d(" + kind.word() + ", " + String.join(", ", variables) + ")";
  }
}
