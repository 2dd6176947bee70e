package org.gfamily.internal.power;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.calculus.FunctionRules;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.function.FormulaFunction;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.power.Series.Term;
import org.jspecify.annotations.Nullable;

/** Runs formulas in the form that {@link ElementaryForm} gives over series. Not thread-safe. */
final class SeriesEvaluator {
  /** The most terms of the series of lgamma, whose higher derivatives are dear. */
  static final int GAMMA_TERMS = 22;

  private final Series variable;
  private final ScalarContext arithmetic;
  private final UnaryOperator<Series> tidying;
  private final Map<Expr, Value> known = new HashMap<>();
  private @Nullable Scalar highestFraction;

  /** A series plus a multiple of log G, which an exponential turns back into a power. */
  private record Value(Series series, Scalar logarithms) {
    Series plain() {
      if (!logarithms.isZero()) {
        throw new NoSeries(NoSeries.Cause.LOGARITHM);
      }
      return series;
    }

    Optional<Scalar> asConstant() {
      return series.asConstant().filter(constant -> logarithms.isZero());
    }

    Value plus(Value that) {
      return new Value(series.plus(that.series), logarithms.plus(that.logarithms));
    }

    Value times(Scalar factor) {
      return new Value(series.times(factor), logarithms.times(factor));
    }
  }

  SeriesEvaluator(ScalarContext arithmetic, int limit) {
    this(arithmetic, limit, Map.of(), UnaryOperator.identity());
  }

  /** Also takes the values of symbols, and what to do to the series of each operation. */
  SeriesEvaluator(
      ScalarContext arithmetic,
      int limit,
      Map<Expr, Scalar> symbols,
      UnaryOperator<Series> tidying) {
    this.arithmetic = arithmetic;
    this.tidying = tidying;
    variable = Series.variable(arithmetic, limit);
    known.put(Layer.G, valueOf(variable));
    symbols.forEach((symbol, value) -> known.put(symbol, valueOf(variable.constant(value))));
  }

  Series evaluate(Expr formula) {
    return Graphs.fold(formula, known, this::tidied).plain();
  }

  /** Returns the highest fractional power with which any part of a formula has started. */
  Optional<Scalar> highestFraction() {
    return Optional.ofNullable(highestFraction);
  }

  private Value valueOf(Series series) {
    return new Value(series, arithmetic.number(0));
  }

  private Value tidied(Expr node, List<Value> args) {
    Value value = apply(node, args);
    if (!value.series.terms().isEmpty()) {
      Scalar start = value.series.leading().exponent();
      if (!start.isWhole() && (highestFraction == null || start.compareTo(highestFraction) > 0)) {
        highestFraction = start;
      }
    }
    return new Value(tidying.apply(value.series), value.logarithms);
  }

  private Value apply(Expr node, List<Value> args) {
    List<Scalar> constants = args.stream().flatMap(arg -> arg.asConstant().stream()).toList();
    if (constants.size() == args.size()) {
      return valueOf(variable.constant(ScalarFunctions.of(arithmetic, node, constants)));
    }
    Value first = args.get(0);
    Scalar minusOne = arithmetic.number(-1);
    return switch (node.op()) {
      case ADD -> first.plus(args.get(1));
      case SUBTRACT -> first.plus(args.get(1).times(minusOne));
      case NEGATE -> first.times(minusOne);
      case MULTIPLY -> product(first, args.get(1));
      case DIVIDE -> product(first, valueOf(SeriesFunctions.power(args.get(1).plain(), minusOne)));
      case POWER -> valueOf(SeriesFunctions.power(first.plain(), constants.get(0)));
      case EXP -> valueOf(SeriesFunctions.exp(first.series).shift(first.logarithms));
      case LOG -> log(first.plain());
      case ABS -> first.times(arithmetic.number(signNearZero(first)));
      case SIN -> valueOf(SeriesFunctions.sineAndCosine(first.plain()).get(0));
      case COS -> valueOf(SeriesFunctions.sineAndCosine(first.plain()).get(1));
      case LOG_GAMMA, DIGAMMA, TRIGAMMA -> valueOf(byDerivatives(node.op(), first.plain()));
      default -> valueOf(byIntegration(node, args, constants));
    };
  }

  private Value product(Value first, Value second) {
    return second
        .asConstant()
        .map(first::times)
        .or(() -> first.asConstant().map(second::times))
        .orElseGet(() -> valueOf(first.plain().times(second.plain())));
  }

  private static int signNearZero(Value value) {
    return value.logarithms.isZero() || value.series.isUnbounded()
        ? value.series.leading().coefficient().signum()
        : -value.logarithms.signum();
  }

  private Value log(Series argument) {
    Term leading = argument.leading();
    Series rest = SeriesFunctions.normalized(argument);
    Series logOfRest =
        SeriesFunctions.integral(SeriesFunctions.power(rest, arithmetic.number(-1)), rest);
    return new Value(logOfRest.plus(leading.coefficient().apply(Op.LOG)), leading.exponent());
  }

  /** Integrates the function's derivative, whose powers bring the branch points with them. */
  private Series byIntegration(Expr node, List<Value> args, List<Scalar> shapes) {
    int index = Functions.of(node.operation()).variableIndex();
    Series argument = args.get(index).plain();
    Scalar start;
    Optional<Expr> limit =
        FunctionRules.related(node, FormulaFunction.Relation.LIMIT)
            .filter(unused -> argument.isUnbounded());
    int direction = limit.isPresent() ? argument.leading().coefficient().signum() : 0;
    if (direction > 0
        || (direction < 0 && Functions.has(node.operation(), FormulaFunction.Trait.ODD))) {
      start = arithmetic.evaluate(limit.orElseThrow()).times(direction);
    } else {
      List<Scalar> atZero = new ArrayList<>(shapes);
      atZero.add(index, SeriesFunctions.start(argument));
      start = ScalarFunctions.apply(arithmetic, node.operation(), atZero);
    }
    return SeriesFunctions.integral(evaluate(Derivative.partial(node, index)), argument)
        .plus(start);
  }

  /** Puts a series into the Taylor series of lgamma or of one of its derivatives. */
  private Series byDerivatives(Op function, Series argument) {
    Scalar start = SeriesFunctions.start(argument);
    Series step = argument.plus(start.negate());
    Series sum = variable.constant(start.apply(function));
    Series power = step;
    int polygamma = ElementaryForm.GAMMA_FAMILY.indexOf(function);
    int count = Math.min(variable.limit(), GAMMA_TERMS);
    for (int k = 1; k < count && sum.reaches(power.leading().exponent()); k++) {
      sum = sum.plus(power.times(polygamma(start, polygamma++)));
      power = power.times(step).map(divisionBy(k + 1));
    }
    return sum.with(sum.terms(), Series.least(sum.order(), power.leading().exponent()));
  }

  private static Function<Term, Scalar> divisionBy(int divisor) {
    return term -> term.coefficient().over(divisor);
  }

  private Scalar polygamma(Scalar at, int order) {
    return order < 2
        ? at.apply(order == 0 ? Op.DIGAMMA : Op.TRIGAMMA)
        : at.apply(Op.POLYGAMMA, arithmetic.number(order));
  }
}
