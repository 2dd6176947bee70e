package org.gfamily.internal.power;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;

/**
 * The rules by which {@link Scalar}s are computed.
 *
 * @param context the precision of what is not exact
 * @param exactBits the size past which a fraction is rounded
 * @param symbolic whether a number that is not exact keeps its formula
 */
public record ScalarContext(MathContext context, int exactBits, boolean symbolic) {
  /** Enough for exponents and small numbers, while long recurrences soon turn to decimals. */
  public static final int FEW_BITS = 256;

  // Making a fraction costs a greatest common divisor, even for a whole number.
  private static final int CACHED = 2048;
  private static final ImmutableList<BigFraction> WHOLE =
      IntStream.rangeClosed(-CACHED, CACHED).mapToObj(BigFraction::new).collect(toImmutableList());

  /** Returns numeric rules with this many digits. */
  public static ScalarContext of(int digits, int exactBits) {
    return new ScalarContext(new MathContext(digits), exactBits, false);
  }

  public Scalar number(long value) {
    return number(
        Math.abs(value) <= CACHED ? WHOLE.get((int) value + CACHED) : new BigFraction(value));
  }

  /** Returns an exact number, whatever its size. */
  public Scalar number(BigFraction value) {
    return new Scalar(this, value, null, null);
  }

  /** Returns a symbol, with a typical value of it that decides signs and the order of exponents. */
  Scalar symbol(Expr variable, double typical) {
    return new Scalar(this, null, BigDecimal.valueOf(typical), variable);
  }

  /** Returns the value of a formula without variables. */
  public Scalar evaluate(Expr constant) {
    return Graphs.fold(
        constant, new HashMap<>(), (node, args) -> ScalarFunctions.of(this, node, args));
  }

  /** Returns by how many digits a result may fall short of its terms, before it counts as 0. */
  int noiseDigits() {
    return context.getPrecision() * 3 / 4;
  }
}
