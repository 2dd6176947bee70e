package org.gfamily.internal.algebra.symja;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.function.FormulaFunction;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.model.Registry;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;
import org.gfamily.model.Catalogue;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The graph's own derivatives of every built-in layer, against Symja's. */
class LayerDerivativesTest {
  private static final Symja SYMJA = Symja.within(Duration.ofSeconds(20));
  private static final Set<Op> BEYOND_SYMJA = Set.of(Op.GAMMA_P, Op.GAMMA_Q, Op.BETA_I);

  static Stream<String> layers() {
    return Registry.of(Catalogue.standard()).layers().keySet().stream();
  }

  /** Where Symja cannot differentiate the cdf, it still has the derivatives of the density. */
  @ParameterizedTest
  @MethodSource("layers")
  void partialDerivativesAgree(String name) {
    Layer layer = Registry.of(Catalogue.standard()).layers().get(name);
    Expr argument = layer.kind().argument();
    boolean beyond =
        Graphs.nodes(List.of(layer.cdf())).stream().map(Expr::op).anyMatch(BEYOND_SYMJA::contains);
    Expr function = beyond ? Derivative.of(layer.cdf(), argument) : layer.cdf();
    List<Expr> variables = Lists.asList(argument, layer.variables().toArray(Expr[]::new));
    PreciseEvaluator point = point(layer);
    for (Expr variable : variables) {
      assertAgree(
          point,
          Derivative.of(function, variable),
          SYMJA.derivative(function, variable).orElseThrow());
    }
  }

  static Stream<FormulaFunction> functions() {
    return Functions.byName().values().stream().filter(function -> function.arity() == 1);
  }

  @ParameterizedTest
  @MethodSource("functions")
  void eachFunctionGoesToSymjaAndBack(FormulaFunction function) {
    Expr call = Expr.of(function, Layer.X);
    PreciseEvaluator point =
        Stream.of(0.71, 1.71)
            .map(x -> PreciseEvaluator.atDoubles(Map.of(Layer.X, x), 60))
            .filter(at -> at.evaluate(call).isFinite())
            .findFirst()
            .orElseThrow();
    Expr product = Layer.X.times(call);
    assertAgree(
        point, Derivative.of(product, Layer.X), SYMJA.derivative(product, Layer.X).orElseThrow());
  }

  private static PreciseEvaluator point(Layer layer) {
    Map<Expr, Double> values = new HashMap<>();
    for (Expr variable : layer.variables()) {
      values.put(variable, 0.83 - 0.19 * values.size());
    }
    values.put(layer.kind().argument(), layer.kind() == Layer.Kind.GENERATOR ? 0.37 : 0.71);
    return PreciseEvaluator.atDoubles(values, 60);
  }

  private static void assertAgree(PreciseEvaluator point, Expr ours, Expr theirs) {
    Ball difference = point.evaluate(ours).minus(point.evaluate(theirs));
    assertThat(difference.isNegligibleBeside(point.evaluate(Expr.ONE), 45))
        .as("%s against %s", ours, theirs)
        .isTrue();
  }
}
