package org.gfamily.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gfamily.algebra.TestLayers.CATALOGUE;

import com.google.common.collect.Streams;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.gfamily.internal.algebra.derive.Abbreviation;
import org.gfamily.internal.algebra.derive.Deriver;
import org.gfamily.internal.algebra.derive.FormulaSheet;
import org.gfamily.internal.algebra.derive.Requests;
import org.gfamily.internal.algebra.quantity.Quantity;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.numeric.model.Domain;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the tidy formulas with plain derivatives of the cdf as typed, to 25 digits. */
class DerivedValuesTest {
  private static final int DIGITS = 25;

  /** Every layer once, the generators by turns outermost and within another. */
  static Stream<String> models() {
    return Stream.concat(
        CATALOGUE.baselines().stream().map(baseline -> "exp(" + baseline.name() + ")"),
        Streams.mapWithIndex(
            CATALOGUE.generators().stream().map(generator -> generator.name() + "(exponential)"),
            (model, index) -> index % 2 == 0 ? model : "lehmann2(" + model + ")"));
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyFormulaHasTheRightValue(String name) {
    Composition model = Composition.of(CATALOGUE.model(name));
    List<String> requests =
        Stream.concat(Requests.USUAL.stream(), Stream.of("logcdf", "cumhazard", "d(pdf, x)"))
            .toList();
    FormulaSheet sheet = Deriver.derive(model, Requests.read(model, requests)).inClaimsSyntax();
    assertThat(sheet.formulas()).containsKey(Quantity.of(Quantity.Kind.LOGLIK));
    check(sheet);
  }

  @ParameterizedTest
  @MethodSource("otherDerivatives")
  void otherDerivativesHaveTheRightValue(String name, String quantity) {
    Composition model = Composition.of(CATALOGUE.model(name));
    FormulaSheet sheet =
        Deriver.derive(model, Requests.read(model, List.of(quantity))).inClaimsSyntax();
    assertThat(sheet.formulas()).hasSize(1);
    check(sheet);
  }

  static String[][] otherDerivatives() {
    return new String[][] {
      {"noll(chen)", "d(cdf, lambda)"},
      {"noll(chen)", "d(sf, beta, gamma)"},
      {"noll(chen)", "d(loglik, beta, delta, beta)"},
      {"poisson(oll(ghn))", "d(pdf, alpha, x, theta)"},
      {"poisson(oll(ghn))", "d(hazard, beta, lambda)"},
      {"kw(mo(weibull))", "d(logsf, shape, delta, a, scale)"},
      {"kw(mo(weibull))", "d(logcdf, delta, delta)"},
      {"beta(lomax)", "d(cumhazard, shape)"},
      {"geometric(odd-burr(frechet))", "d(logpdf, p, n)"}
    };
  }

  private static void check(FormulaSheet sheet) {
    Map<Expr, Expr> written = new HashMap<>();
    for (Abbreviation abbreviation : sheet.neededBy(sheet.formulas().values())) {
      written.put(abbreviation.variable(), Graphs.substitute(abbreviation.parts().get(0), written));
    }
    Map<Expr, Expr> renaming = new HashMap<>();
    sheet.parameters().forEach((name, variable) -> renaming.put(Expr.variable(name), variable));
    Expr cdf = Graphs.substitute(sheet.model().cdf(), renaming);
    PreciseEvaluator point = point(sheet);
    sheet
        .formulas()
        .forEach(
            (quantity, formula) -> {
              Expr derived = onEqualValues(Graphs.substitute(formula, written), cdf);
              Expr truth = truth(sheet, quantity, cdf);
              Ball scale =
                  point.refine(
                      Expr.of(Op.ABS, truth).plus(Expr.decimal(1e-30)),
                      ball -> ball.isAccurateTo(1));
              Ball miss =
                  point.refine(
                      derived.minus(truth),
                      ball -> ball.sign() != 0 || ball.isNegligibleBeside(scale, DIGITS));
              assertThat(miss.isNegligibleBeside(scale, DIGITS))
                  .as("%s is off by %s", quantity, miss)
                  .isTrue();
            });
  }

  /** Takes a sample of two equal values, so that n and a sum are told from a single term. */
  private static Expr onEqualValues(Expr formula, Expr cdf) {
    return Graphs.fold(
        formula,
        new HashMap<>(Map.of(Quantity.N, Expr.TWO, Quantity.P, cdf)),
        (node, args) ->
            node.op() == Op.SUM
                ? Expr.TWO.times(args.get(0))
                : args.isEmpty() ? node : Expr.of(node.operation(), args));
  }

  private static Expr truth(FormulaSheet sheet, Quantity quantity, Expr cdf) {
    Expr pdf = Derivative.of(cdf, Layer.X);
    Expr survival = Expr.ONE.minus(cdf);
    Expr truth =
        switch (quantity.kind()) {
          case CDF -> cdf;
          case SF -> survival;
          case PDF -> pdf;
          case HAZARD -> pdf.over(survival);
          case LOGCDF -> cdf.log();
          case LOGSF -> survival.log();
          case CUMHAZARD -> survival.log().negate();
          case LOGPDF -> pdf.log();
          case LOGLIK -> Expr.TWO.times(pdf.log());
          case QUANTILE -> Layer.X;
        };
    for (String name : quantity.variables()) {
      truth = Derivative.of(truth, sheet.variable(quantity, name));
    }
    return truth;
  }

  private static PreciseEvaluator point(FormulaSheet sheet) {
    Random random = new Random(sheet.model().name().hashCode());
    Map<Expr, Double> values = new HashMap<>();
    for (Layer layer : sheet.model().layers()) {
      Domain domain = new Domain(layer);
      double[] parameters = domain.parameters(0, random);
      for (double parameter : parameters) {
        values.put(sheet.parameters().values().asList().get(values.size()), parameter);
      }
      if (layer.kind() == Layer.Kind.BASELINE) {
        values.put(Layer.X, domain.support(parameters).at(Domain.coordinate(0, random) - 0.5));
      }
    }
    return PreciseEvaluator.atDoubles(values, 2 * DIGITS);
  }
}
