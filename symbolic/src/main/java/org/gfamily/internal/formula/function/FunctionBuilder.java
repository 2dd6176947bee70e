package org.gfamily.internal.formula.function;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.gfamily.internal.formula.function.FormulaFunction.InDoubles;
import org.gfamily.internal.formula.function.FormulaFunction.Relation;
import org.gfamily.internal.formula.function.FormulaFunction.Trait;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.ball.Ball;
import org.jspecify.annotations.Nullable;

/**
 * Writes down a {@link FormulaFunction}, after whose components the methods are named. Unless told
 * otherwise, a function takes just z, and keeps its name in LaTeX, R and NumPy.
 */
final class FunctionBuilder {
  private final Op op;
  private final String symbol;
  private ImmutableList<String> arguments = ImmutableList.of("z");
  private ImmutableList<String> domain = ImmutableList.of();
  private @Nullable String derivative;
  private final Map<Relation, String> relations = new EnumMap<>(Relation.class);
  private ImmutableSet<Trait> traits = ImmutableSet.of();
  private final Map<BigFraction, BigFraction> exactValues = new HashMap<>();
  private @Nullable InDoubles inDoubles;
  private @Nullable Function<List<Ball>, Ball> inBalls;
  private String latex = "";
  private double latexWidth;
  private String gloss = "";
  private String r;
  private String rHelper = "";
  private String python;
  private String symja = "";
  private String symjaReciprocal = "";

  private FunctionBuilder(Op op, String symbol) {
    this.op = op;
    this.symbol = symbol;
    r = symbol + "(%s)";
    python = "np." + r;
  }

  static FunctionBuilder function(String symbol) {
    return new FunctionBuilder(Op.CALL, symbol).latexOperator(symbol);
  }

  /** Starts on a function that some algorithm knows by heart. */
  static FunctionBuilder function(Op op) {
    return new FunctionBuilder(op, op.symbol()).latexOperator(op.symbol());
  }

  FunctionBuilder arguments(String... names) {
    arguments = ImmutableList.copyOf(names);
    return this;
  }

  FunctionBuilder domain(String... notNegative) {
    domain = ImmutableList.copyOf(notNegative);
    return this;
  }

  FunctionBuilder derivative(String formula) {
    derivative = formula;
    return this;
  }

  FunctionBuilder with(Relation relation, String formula) {
    relations.put(relation, formula);
    return this;
  }

  FunctionBuilder is(Trait... all) {
    traits = ImmutableSet.copyOf(all);
    return this;
  }

  FunctionBuilder at(int z, double value) {
    exactValues.put(new BigFraction(z), new BigFraction(value));
    return this;
  }

  FunctionBuilder inDoubles(DoubleUnaryOperator routine) {
    return inDoublesOfAll((z, second, third) -> routine.applyAsDouble(z));
  }

  FunctionBuilder inDoublesOfAll(InDoubles routine) {
    inDoubles = routine;
    return this;
  }

  FunctionBuilder inBalls(UnaryOperator<Ball> routine) {
    return inBallsOfAll(args -> routine.apply(args.get(0)));
  }

  FunctionBuilder inBallsOfAll(Function<List<Ball>, Ball> routine) {
    inBalls = routine;
    return this;
  }

  FunctionBuilder latex(String name, double width) {
    latex = name;
    latexWidth = width;
    return this;
  }

  FunctionBuilder gloss(String sentence) {
    gloss = sentence;
    return this;
  }

  FunctionBuilder r(String pattern) {
    r = pattern;
    return this;
  }

  FunctionBuilder rHelper(String code) {
    rHelper = code;
    return this;
  }

  FunctionBuilder python(String pattern) {
    python = pattern;
    return this;
  }

  FunctionBuilder symja(String name) {
    symja = name;
    return this;
  }

  FunctionBuilder symjaReciprocal(String name) {
    symjaReciprocal = name;
    return this;
  }

  /** Sets the name upright, as LaTeX does that of the sine. */
  FunctionBuilder latexOperator(String name) {
    return latex("\\operatorname{" + name + "}", 0.55 * name.length() + 0.3);
  }

  FormulaFunction build() {
    return new FormulaFunction(
        op,
        symbol,
        arguments,
        domain,
        Optional.ofNullable(derivative),
        ImmutableMap.copyOf(relations),
        traits,
        ImmutableMap.copyOf(exactValues),
        requireNonNull(inDoubles, symbol),
        Optional.ofNullable(inBalls),
        new Notation(latex, latexWidth, gloss, r, rHelper, python, symja, symjaReciprocal));
  }
}
