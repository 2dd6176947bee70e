package org.gfamily.algebra;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gfamily.internal.formula.calculus.FunctionRules.Z;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.io.Resources;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.gfamily.distribution.Distribution;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.calculus.FunctionRules;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.function.FormulaFunction;
import org.gfamily.internal.formula.function.FormulaFunction.Relation;
import org.gfamily.internal.formula.function.FormulaFunction.Trait;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.parser.FormulaParser;
import org.gfamily.internal.numeric.ball.Ball;
import org.gfamily.internal.numeric.kernel.Program;
import org.gfamily.internal.numeric.kernel.RoundingError;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;
import org.gfamily.internal.verify.proof.Prover;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;
import org.gfamily.verify.Claims;
import org.gfamily.verify.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What every function of the formula language must do. The series module's {@code
 * FunctionSeriesTest} and the bridge's {@code LayerDerivativesTest} take each one too.
 */
class FunctionContractTest {
  private static final Expr STEP = Expr.number(new BigDecimal("1e-40"));

  private static final Expr X = Expr.decimal(0.3);
  private static final Map<FormulaFunction, Model> MODELS = new HashMap<>();
  private static final Map<FormulaFunction, Formulas> FORMULAS = new HashMap<>();

  /** A call at numbers, with mpmath's value. */
  private record Reference(Expr call, Expr value) {}

  @TempDir Path folder;

  static Collection<FormulaFunction> functions() {
    return Functions.byName().values();
  }

  @ParameterizedTest
  @MethodSource("functions")
  void ballsAndDoublesGiveTheReferenceValues(FormulaFunction function) throws IOException {
    assertThat(references(function)).hasSizeGreaterThanOrEqualTo(4);
    for (Reference row : references(function)) {
      assertEqual(row.call(), row.value());
      double expected = row.value().doubleValue();
      if (Double.isFinite(expected)) {
        double[] found =
            Program.compile(
                    List.of(row.call(), RoundingError.boundOf(row.call())), List.of(), List.of())
                .at()
                .evaluate();
        // Where the slope is infinite so is the bound, but the value must be right all the same.
        double bound = Double.isFinite(found[1]) ? found[1] : 0;
        assertThat(found[0])
            .as("%s", row.call())
            .isCloseTo(
                expected, within(Math.min(bound, 1e-10 * Math.abs(expected)) + Math.ulp(expected)));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("functions")
  void hasNoValueOutsideItsDomain(FormulaFunction function) {
    for (double z : new double[] {-2.5, -0.5, 0.5, 2.5}) {
      Expr call = call(function, Expr.decimal(z));
      boolean inside = FunctionRules.domain(call).allMatch(edge -> evaluate(edge).sign() >= 0);
      assertThat(evaluate(call).kind())
          .as("%s", call)
          .isEqualTo(inside ? Ball.Kind.FINITE : Ball.Kind.UNDEFINED);
      double value = Program.compile(List.of(call), List.of(), List.of()).at().evaluate()[0];
      assertThat(Double.isNaN(value)).as("%s", call).isEqualTo(!inside);
    }
  }

  @ParameterizedTest
  @MethodSource("functions")
  void derivativesAreTheLimitsOfDifferences(FormulaFunction function) {
    for (Expr call : regularCalls(function)) {
      for (int i = 0; i < function.arity(); i++) {
        Expr difference =
            moved(call, i, STEP).minus(moved(call, i, STEP.negate())).over(STEP.times(Expr.TWO));
        assertEqual(Derivative.partial(call, i), difference);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("functions")
  void whatIsSaidOfItIsTrue(FormulaFunction function) {
    for (Expr call : regularCalls(function)) {
      Expr z = call.arg(function.variableIndex());
      FunctionRules.related(call, Relation.DEFINITION).ifPresent(same -> assertEqual(same, call));
      FunctionRules.related(call, Relation.COMPLEMENT)
          .ifPresent(rest -> assertEqual(rest, Expr.ONE.minus(call)));
      FunctionRules.related(call, Relation.LOOKALIKE)
          .ifPresent(other -> assertThat(evaluate(other.minus(call)).sign()).isNotZero());
      if (evaluate(call).sign() > 0) {
        FunctionRules.related(call, Relation.LOGARITHM)
            .ifPresent(log -> assertEqual(log, call.log()));
      }
      FunctionRules.related(call(function, call), Relation.INVERSE)
          .ifPresent(back -> assertEqual(call(function, back), call));
      if (function.has(Trait.ODD)) {
        assertEqual(call(function, z.negate()), call.negate());
      }
      if (function.has(Trait.POSITIVE)
          || (function.has(Trait.POSITIVE_AT_POSITIVE) && z.doubleValue() > 0)) {
        assertThat(evaluate(call).sign()).as("%s", call).isPositive();
      }
    }
    if (function.has(Trait.TANGENT_AT_ZERO)) {
      assertEqual(call(function, STEP), STEP);
    }
    FunctionRules.template(function, Relation.LIMIT)
        .ifPresent(limit -> assertEqual(call(function, Expr.ONE.over(STEP)), limit));
    function
        .exactValues()
        .forEach((z, value) -> assertEqual(call(function, Expr.number(z)), Expr.number(value)));
  }

  @ParameterizedTest
  @MethodSource("functions")
  void itsDerivativeIsProvedFromItsDefinitionAndNoOther(FormulaFunction function) {
    Expr call = call(function, Z);
    Expr slope = Derivative.of(FunctionRules.expand(call, node -> true), Z);
    List<Expr> inside = FunctionRules.domain(call).toList();
    assertThat(Prover.proves(slope, Derivative.of(call, Z), inside, Set.of())).isTrue();
    assertThat(Prover.proves(slope, Derivative.of(call, Z).plus(STEP), inside, Set.of())).isFalse();
  }

  @ParameterizedTest
  @MethodSource("functions")
  void aLayerThatCallsItIsEvaluatedDerivedAndVerified(FormulaFunction function) {
    Distribution law = model(function).distribution();
    assertValues(function, List.of(law.cdf(0.3), law.density(0.3)));
    if (function.derivative().isPresent()) {
      assertThat(Claims.parse(derive(function).toClaims()))
          .hasSize(2)
          .allMatch(claim -> claim.verify().verdict() == Verdict.PROVED);
    } else {
      assertThatThrownBy(() -> derive(function))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("the derivative of " + function);
    }
  }

  @Test
  void rAndPythonGiveItsValues() throws Exception {
    StringBuilder r = new StringBuilder();
    StringBuilder python = new StringBuilder();
    for (FormulaFunction function : derivable()) {
      r.append(derive(function).toR())
          .append("cat(sprintf('%.17g', c(own_cdf(0.3), own_pdf(0.3))), '')\n");
      python.append(derive(function).toPython()).append("print(cdf(0.3), pdf(0.3), end=' ')\n");
    }
    for (ExternalProgram output :
        List.of(ExternalProgram.r(folder, r), ExternalProgram.python(folder, python))) {
      Iterator<List<Double>> printed = Lists.partition(output.numbers(), 2).iterator();
      derivable().forEach(function -> assertValues(function, printed.next()));
    }
  }

  @Test
  void latexSetsIt() throws Exception {
    List<String> documents =
        derivable().stream().map(function -> derive(function).toLatex()).toList();
    ExternalProgram output = ExternalProgram.latex(folder, ExternalProgram.joined(documents));
    assertThat(output.status()).as(output.text()).isZero();
  }

  /** The others are written out as the derivatives of these. */
  private static List<FormulaFunction> derivable() {
    return functions().stream().filter(function -> function.derivative().isPresent()).toList();
  }

  private static void assertValues(FormulaFunction function, List<Double> cdfAndDensity) {
    Expr slope = cdf(function, X.plus(STEP)).minus(cdf(function, X)).over(STEP);
    assertThat(cdfAndDensity.get(0))
        .as("%s", function)
        .isCloseTo(evaluate(cdf(function, X)).doubleValue(), within(1e-12));
    assertThat(cdfAndDensity.get(1))
        .as("%s", function)
        .isCloseTo(evaluate(slope).doubleValue(), within(1e-12));
  }

  /** Returns a cdf on (0, 1) from a short stretch on which the function is monotone. */
  private static Expr cdf(FormulaFunction function, Expr x) {
    Expr quarter = Expr.decimal(0.25);
    Expr from = evaluate(call(function, quarter)).isFinite() ? quarter : quarter.plus(Expr.ONE);
    Expr first = call(function, from);
    return call(function, from.plus(x.times(quarter)))
        .minus(first)
        .over(call(function, from.plus(quarter)).minus(first));
  }

  private static Model model(FormulaFunction function) {
    String definition =
        "[baseline.own]\nparameters = []\nsupport = ['0', '1']\ncdf = '%s'"
            .formatted(cdf(function, Layer.X));
    return MODELS.computeIfAbsent(
        function, unused -> Catalogue.standard().withDefinitions(definition).model("own"));
  }

  private static Formulas derive(FormulaFunction function) {
    return FORMULAS.computeIfAbsent(
        function, unused -> Formulas.derive(model(function), "cdf", "pdf"));
  }

  /** Returns the function at z, with shapes of 3/2. */
  private static Expr call(FormulaFunction function, Expr z) {
    List<Expr> args = new ArrayList<>(Collections.nCopies(function.arity(), Expr.decimal(1.5)));
    args.set(function.variableIndex(), z);
    return Expr.of(function, args);
  }

  private static List<Expr> regularCalls(FormulaFunction function) {
    List<Expr> calls =
        Stream.of(-2.3, -0.6, 0.4, 1.7)
            .map(z -> call(function, Expr.decimal(z)))
            .filter(call -> evaluate(call).isFinite())
            .toList();
    assertThat(calls).isNotEmpty();
    return calls;
  }

  private static Expr moved(Expr call, int index, Expr step) {
    List<Expr> args = new ArrayList<>(call.args());
    args.set(index, args.get(index).plus(step));
    return call.withArgs(args);
  }

  private static List<Reference> references(FormulaFunction function) throws IOException {
    return Resources.readLines(Resources.getResource(PreciseEvaluator.class, "values.tsv"), UTF_8)
        .stream()
        .filter(line -> line.startsWith(function.symbol() + "("))
        .map(line -> Splitter.on('\t').splitToList(line))
        // A value beyond doubles is left to the test of the balls.
        .filter(row -> !row.get(1).matches(".*e-?\\d{4,}"))
        .map(
            row ->
                new Reference(
                    FormulaParser.parse(row.get(0), Set.of()),
                    Expr.number(new BigDecimal(row.get(1)))))
        .toList();
  }

  private static Ball evaluate(Expr formula) {
    return PreciseEvaluator.atDoubles(Map.of(), 80).evaluate(formula);
  }

  private static void assertEqual(Expr found, Expr expected) {
    Ball scale = evaluate(expected.equals(Expr.ZERO) ? Expr.ONE : expected);
    assertThat(evaluate(found).minus(evaluate(expected)).isNegligibleBeside(scale, 30))
        .as("%s against %s", found, expected)
        .isTrue();
  }
}
