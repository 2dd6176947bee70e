package org.gfamily.internal.formula.function;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gfamily.internal.formula.graph.Operation;

/** The functions that a formula may call. */
public final class Functions {
  private static final ImmutableMap<String, FormulaFunction> BY_NAME =
      Stream.of(
              ExponentialFunctions.all(),
              CircularFunctions.all(),
              HyperbolicFunctions.all(),
              ErrorFunctions.all(),
              GammaFunctions.all())
          .flatMap(List::stream)
          .map(FunctionBuilder::build)
          .collect(ImmutableMap.toImmutableMap(FormulaFunction::symbol, function -> function));

  private Functions() {}

  public static ImmutableMap<String, FormulaFunction> byName() {
    return BY_NAME;
  }

  /** Returns the description of a function; empty for arithmetic and the stable compounds. */
  public static Optional<FormulaFunction> find(Operation operation) {
    return Optional.ofNullable(BY_NAME.get(operation.symbol()));
  }

  /** Returns the description of what must be a function. */
  public static FormulaFunction of(Operation operation) {
    return requireNonNull(BY_NAME.get(operation.symbol()), operation.symbol());
  }

  /** Returns whether an operation is a function with this trait. */
  public static boolean has(Operation operation, FormulaFunction.Trait trait) {
    return find(operation).filter(function -> function.has(trait)).isPresent();
  }
}
