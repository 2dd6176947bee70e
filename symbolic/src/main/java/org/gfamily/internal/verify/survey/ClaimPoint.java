package org.gfamily.internal.verify.survey;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;
import org.gfamily.internal.verify.claim.Equation;

/**
 * Exact values for all that a claim depends on.
 *
 * @param observations x, or the distinct values of a sample
 * @param copies how often each of them occurs in the sample
 */
public record ClaimPoint(
    ImmutableMap<Expr, BigDecimal> parameters, ImmutableList<BigDecimal> observations, int copies) {

  /** Returns the values of the variables of an {@link Equation}. */
  public ImmutableMap<Expr, BigDecimal> values() {
    ImmutableMap.Builder<Expr, BigDecimal> values = ImmutableMap.builder();
    values.putAll(parameters);
    for (int i = 0; i < size(); i++) {
      values.put(Equation.observation(i), observations.get(i));
    }
    return values.put(Equation.COPIES, BigDecimal.valueOf(copies)).buildOrThrow();
  }

  /** Returns the number of distinct observations. */
  public int size() {
    return observations.size();
  }

  /** Returns the value of one of an equation's variables. */
  public BigDecimal get(Expr variable) {
    return requireNonNull(values().get(variable));
  }

  /** Returns the point with another value for one of an equation's variables. */
  public ClaimPoint with(Expr variable, BigDecimal value) {
    return new ClaimPoint(
        Maps.toMap(parameters.keySet(), name -> name.equals(variable) ? value : get(name)),
        IntStream.range(0, size())
            .mapToObj(i -> Equation.observation(i).equals(variable) ? value : observations.get(i))
            .collect(toImmutableList()),
        variable.equals(Equation.COPIES) ? value.intValue() : copies);
  }

  /** Returns an evaluator at this point, which starts with this many digits. */
  public PreciseEvaluator evaluator(int digits) {
    return PreciseEvaluator.atFractions(
        Maps.transformValues(values(), value -> Expr.number(value).value()), digits);
  }
}
