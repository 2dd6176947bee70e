package org.gfamily.internal.piecewise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gfamily.distribution.Distribution;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.evaluate.CheckedProgram;
import org.gfamily.internal.numeric.evaluate.Tolerance;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.numeric.stable.LogForms;

/** The first and second derivatives of knots in the parameters, with G held fixed. */
final class KnotDerivatives {
  private static final Tolerance TOLERANCE = Tolerance.of(1e-10, 1e-9);

  /** A quantile is differentiated no nearer to an end than this, absolutely and relatively. */
  private static final double MARGIN = 1e-140;

  private static final double RELATIVE_MARGIN = 1e-14;

  /** Beyond this logit a knot is the end itself. */
  private static final double FARTHEST = 1e300;

  private final ModelParts split;
  private final CheckedProgram logCdf;
  private final CheckedProgram logSurvival;
  private final CheckedProgram quantile;

  /** The partials at one knot, each in the layout of {@link Derivative#upTo}. */
  record Values(Row logCdf, Row logSurvival, Row x) {}

  /** The partials of one quantity at one knot. */
  static final class Row {
    private final double[][] table;
    private final int row;
    private final int variables;

    private Row(double[][] table, int row, int variables) {
      this.table = table;
      this.row = row;
      this.variables = variables;
    }

    double first(int i) {
      return table[1 + i][row];
    }

    /** Needs j ≤ i. */
    double second(int i, int j) {
      return table[1 + variables + i * (i + 1) / 2 + j][row];
    }
  }

  KnotDerivatives(ModelParts split) {
    this.split = split;
    List<Expr> shapes = split.generators().variables();
    LogForms generators = split.generators().composition().logForms();
    logCdf = compile(Derivative.upTo(2, generators.logCdf(), shapes), shapes);
    logSurvival = compile(Derivative.upTo(2, generators.logSurvival(), shapes), shapes);
    quantile =
        compile(quantilePartials(split.baseline().composition()), split.baseline().variables());
  }

  private static CheckedProgram compile(List<Expr> outputs, List<Expr> parameters) {
    return CheckedProgram.compile(outputs, parameters, List.of(Layer.X));
  }

  /** Differentiates the quantile implicitly, by keeping the logit of G constant. */
  private static List<Expr> quantilePartials(Composition baseline) {
    Expr logit = baseline.logForms().logCdf().minus(baseline.logForms().logSurvival());
    Derivative inX = new Derivative(Layer.X);
    List<Derivative> inParameter = baseline.variables().stream().map(Derivative::new).toList();
    List<Expr> gradient =
        inParameter.stream()
            .map(partial -> partial.of(logit).over(inX.of(logit)).negate())
            .toList();
    List<Expr> all = new ArrayList<>(List.of(Layer.X));
    all.addAll(gradient);
    for (int i = 0; i < gradient.size(); i++) {
      for (int j = 0; j <= i; j++) {
        Expr first = gradient.get(i);
        all.add(inParameter.get(j).of(first).plus(inX.of(first).times(gradient.get(j))));
      }
    }
    return all;
  }

  Map<Knot, Values> at(List<Knot> knots, double[] parameters, Distribution baseline) {
    // At an end a tail is 0, which wipes out whatever stands in for its logarithm's derivatives.
    double[] logits =
        knots.stream().mapToDouble(k -> Math.abs(k.logit()) > FARTHEST ? 0 : k.logit()).toArray();
    double[] places = knots.stream().mapToDouble(knot -> inside(knot.x(), baseline)).toArray();
    double[] shapes = split.generatorValues(parameters);
    double[] own = split.baselineValues(parameters);
    double[][] lower = logCdf.evaluate(shapes, TOLERANCE, logits);
    double[][] upper = logSurvival.evaluate(shapes, TOLERANCE, logits);
    double[][] quantiles = quantile.evaluate(own, TOLERANCE, places);
    Map<Knot, Values> values = new HashMap<>();
    for (int n = 0; n < knots.size(); n++) {
      values.put(
          knots.get(n),
          new Values(
              new Row(lower, n, shapes.length),
              new Row(upper, n, shapes.length),
              new Row(quantiles, n, own.length)));
    }
    return values;
  }

  private static double inside(double x, Distribution baseline) {
    double margin = MARGIN + RELATIVE_MARGIN * Math.abs(x);
    return Math.min(Math.max(x, baseline.lowerBound() + margin), baseline.upperBound() - margin);
  }
}
