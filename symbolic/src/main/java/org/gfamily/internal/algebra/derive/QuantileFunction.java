package org.gfamily.internal.algebra.derive;

import static org.gfamily.internal.algebra.quantity.Quantity.P;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gfamily.internal.algebra.derive.Abbreviation.Kind;
import org.gfamily.internal.algebra.tidy.NoClosedFormException;
import org.gfamily.internal.algebra.tidy.Solver;
import org.gfamily.internal.algebra.tidy.Terms;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.model.Domain;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;

/** Inverts a model layer by layer, from the outside. */
final class QuantileFunction implements Solver.Inverses {
  private static final int POINTS = 36;
  private static final int DIGITS = 20;
  private static final int DIGIT_LIMIT = 120;

  private final DerivedLayers levels;

  /** For each inverse that has been given a name, its value in terms of the layer's input. */
  private final Map<Expr, Expr> inverseValues = new HashMap<>();

  QuantileFunction(DerivedLayers levels) {
    this.levels = levels;
  }

  /**
   * Returns the quantile function, with a symbol for the quantile of each generator.
   *
   * @throws NoClosedFormException if a layer does not invert
   */
  Expr formula() {
    List<DerivedLayer> outward = levels.list();
    Expr probability = P;
    for (int index = 0; index < levels.model.layers().size(); index++) {
      DerivedLayer level = outward.get(outward.size() - 1 - index);
      Expr inverse = invert(index, level, probability);
      if (level.input().equals(Layer.X)) {
        return inverse;
      }
      probability =
          levels.glossary.entries().containsKey(inverse)
              ? inverse
              : levels.glossary.define(levels.glossary.fresh("q"), Kind.FORMULA, "", inverse);
    }
    return levels.glossary.define(
        levels.glossary.fresh("z"),
        Kind.BASELINE_QUANTILE,
        "the quantile function of the baseline",
        probability);
  }

  /** Returns a derivative of the quantile function. */
  Terms derivative(Expr formula, List<Expr> variables) {
    Map<Expr, Expr> written = new HashMap<>();
    for (Abbreviation step : FormulaSheet.neededBy(List.of(formula), levels.glossary.entries())) {
      if (step.kind() != Kind.FORMULA) {
        throw new NoClosedFormException("the derivative of " + step.meaning());
      }
      written.put(step.variable(), Graphs.substitute(step.parts().get(0), written));
    }
    Terms result = levels.algebra.read(Graphs.substitute(formula, written));
    for (Expr variable : variables) {
      result = levels.factoring.grouped(levels.calculus.derivative(result, variable));
    }
    return result;
  }

  private Expr invert(int index, DerivedLayer level, Expr probability) {
    levels.algebra.assumePositive(probability);
    levels.algebra.assumePositive(Expr.ONE.minus(probability));
    return Solver.candidates(
            levels.algebra, level.cdf(), levels.algebra.read(probability), level.input(), this)
        .stream()
        .map(root -> levels.algebra.write(levels.factoring.grouped(root)))
        .filter(root -> inverts(index, level, probability, root))
        .findFirst()
        .orElseThrow(
            () ->
                new NoClosedFormException(
                    "the inverse of " + levels.model.layers().get(index).name()));
  }

  @Override
  public Expr name(Expr call, Terms value) {
    Kind kind =
        switch (call.op()) {
          case GAMMA_P -> Kind.GAMMA_QUANTILE;
          case BETA_I -> Kind.BETA_QUANTILE;
          default -> Kind.NORMAL_QUANTILE;
        };
    List<Expr> parts = new ArrayList<>(call.args());
    Expr inverted = parts.remove(call.op() == Op.GAMMA_P ? 1 : 0);
    parts.add(0, levels.algebra.write(value));
    Expr variable =
        levels.glossary.define(
            levels.glossary.fresh("z"),
            kind,
            "the inverse of " + call.op().symbol(),
            parts.toArray(Expr[]::new));
    inverseValues.put(variable, inverted);
    return variable;
  }

  /** A branch is given the value of w only where w lies on it, so a wrong one fails the check. */
  @Override
  public List<Expr> nameLambert(Terms w, Terms value) {
    Expr argument = levels.algebra.write(value);
    Expr fromBranchPoint = Expr.of(Op.ABS, levels.algebra.write(w).plus(Expr.ONE));
    return List.of(
        nameBranch(Kind.LAMBERT_LOWER, argument, fromBranchPoint.negate().minus(Expr.ONE)),
        nameBranch(Kind.LAMBERT_PRINCIPAL, argument, fromBranchPoint.minus(Expr.ONE)));
  }

  private Expr nameBranch(Kind branch, Expr argument, Expr value) {
    Expr variable =
        levels.glossary.define(levels.glossary.fresh("y"), branch, "Lambert's W", argument);
    inverseValues.put(variable, value);
    return variable;
  }

  /** Checks a root at seeded points of the layer's domain, since it may be on a wrong branch. */
  private boolean inverts(int index, DerivedLayer level, Expr probability, Expr root) {
    Map<Expr, Expr> known = new HashMap<>();
    known.put(probability, levels.cdfAsTyped(index, level.input()));
    inverseValues.forEach(known::putIfAbsent);
    // The argument of a named inverse is written in the input and its complement.
    Expr back = Graphs.substitute(Graphs.substitute(root, known), levels.complementOfInput(level));
    Domain domain = new Domain(levels.model.layers().get(index));
    Random random = new Random(index);
    int confirmed = 0;
    for (int point = 0; point < POINTS; point++) {
      double[] parameters = domain.parameters(point, random);
      Map<Expr, Double> values = new HashMap<>();
      values.put(level.input(), domain.support(parameters).at(Domain.coordinate(point, random)));
      for (int i = 0; i < parameters.length; i++) {
        values.put(level.parameters().get(i), parameters[i]);
      }
      PreciseEvaluator evaluator = PreciseEvaluator.atDoubles(values, DIGITS + 10);
      Ball input = evaluator.evaluate(level.input());
      Ball miss =
          evaluator.refine(
              back.minus(level.input()),
              ball -> ball.sign() != 0 || ball.isNegligibleBeside(input, DIGITS),
              DIGIT_LIMIT);
      if (miss.sign() != 0
          || (miss.kind() == Ball.Kind.UNDEFINED
              && evaluator.evaluate(known.get(probability)).sign() > 0)) {
        return false;
      }
      confirmed += miss.isNegligibleBeside(input, DIGITS) ? 1 : 0;
    }
    return confirmed >= POINTS / 3;
  }
}
