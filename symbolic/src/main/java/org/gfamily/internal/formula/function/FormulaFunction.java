package org.gfamily.internal.formula.function;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.formula.graph.Operation;
import org.gfamily.internal.numeric.ball.Ball;

/**
 * All that is known of one function of the formula language. Its facts are formulas in that
 * language, in the names of its {@link #arguments}. The argument {@code z} is the variable; any
 * others are shapes, which stay fixed as a distribution's variable runs.
 *
 * @param op the constant by which algorithms know it by heart, or else {@link Op#CALL}
 * @param domain formulas that are nowhere negative where it has a real value
 * @param derivative its derivative in z, unless that cannot be typed
 * @param relations the other formulas that are known for it
 * @param exactValues its rational values at whole z
 * @param inDoubles its value; NaN outside the domain, and the same bits on every machine
 * @param inBalls its value, if that has a routine and is not left to a formula
 */
public record FormulaFunction(
    Op op,
    String symbol,
    ImmutableList<String> arguments,
    ImmutableList<String> domain,
    Optional<String> derivative,
    ImmutableMap<Relation, String> relations,
    ImmutableSet<Trait> traits,
    ImmutableMap<BigFraction, BigFraction> exactValues,
    InDoubles inDoubles,
    Optional<Function<List<Ball>, Ball>> inBalls,
    Notation notation)
    implements Operation {

  /** What a formula says of a function f. */
  public enum Relation {
    /** f in more basic functions. Proofs, series and stable forms work on this in its place. */
    DEFINITION,
    /** f without cancellation, for balls. For an odd function it is used at positive z only. */
    ACCURATE_FORM,
    /** 1 − f. */
    COMPLEMENT,
    /** log f, where f is positive. */
    LOGARITHM,
    /** An argument at which f has the value z. */
    INVERSE,
    /** The limit of f as z grows, if f can be expanded in powers of 1/z there. */
    LIMIT,
    /** What papers print for f by mistake. */
    LOOKALIKE
  }

  /** A property of a function f. */
  public enum Trait {
    /** f(−z) = −f(z). */
    ODD,
    /** f is positive, but at isolated points. */
    POSITIVE,
    /** f is positive where z is. */
    POSITIVE_AT_POSITIVE,
    /** f(z)/z tends to 1 at 0. */
    TANGENT_AT_ZERO,
    /** Its definition cancels in a way that no rewriting removes, so stable forms keep the call. */
    CANCELS_WHEN_EXPANDED,
    /** Its routine in doubles transforms its arguments first, and so rounds them. */
    ROUNDS_ARGUMENT
  }

  /** A function of up to three doubles; it ignores those past its arity. */
  public interface InDoubles {
    double apply(double first, double second, double third);
  }

  @Override
  public int arity() {
    return arguments.size();
  }

  /** Returns the place of z among the arguments. */
  public int variableIndex() {
    return arguments.indexOf("z");
  }

  /** Returns those of a call's arguments that are shapes. */
  public <T> List<T> shapes(List<T> args) {
    return IntStream.range(0, arity())
        .filter(i -> i != variableIndex())
        .mapToObj(args::get)
        .toList();
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  @Override
  public String toString() {
    return symbol;
  }
}
