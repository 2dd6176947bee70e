package org.gfamily.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.gfamily.algebra.Formula;
import org.gfamily.algebra.Formulas;
import org.gfamily.internal.algebra.quantity.Quantity;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.formula.parser.FormulaParser;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;
import org.gfamily.model.Catalogue;
import org.gfamily.model.Model;

/** What derive prints passes verify, and the same with one change of its value does not. */
class DerivedFormulasTest {
  private static final Catalogue CATALOGUE = Catalogue.standard();
  private static final List<String> REQUESTS =
      List.of("cdf", "sf", "pdf", "hazard", "quantile", "loglik", "score", "information");

  @Property(seed = "36", tries = 16, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void aDerivedFormulaHoldsAndItsMutantIsRefuted(@ForAll long seed) {
    Random random = new Random(seed);
    Model model =
        CATALOGUE.model(
            pick(CATALOGUE.generators(), random).name()
                + "("
                + pick(CATALOGUE.baselines(), random).name()
                + ")");
    Formulas derived = Formulas.derive(model, "pdf", pick(REQUESTS, random));
    Formula formula = Iterables.getLast(derived.formulas());
    ClaimAssertions.assertHolds(
        Claim.of(model, formula.of(), formula.formula(), derived.abbreviations()));

    Expr original = writtenOut(formula.formula(), derived.abbreviations(), model);
    PreciseEvaluator point = point(model);
    Expr mutant =
        Stream.generate(() -> mutated(original, random))
            .limit(100)
            .filter(changed -> point.evaluate(withoutSums(changed.minus(original))).sign() != 0)
            .findFirst()
            .orElseThrow();
    Judgement judgement = Claim.of(model, formula.of(), mutant.toString()).verify();
    assertThat(judgement.verdict()).as("%s", judgement.claim()).isEqualTo(Verdict.REFUTED);
  }

  private static Expr mutated(Expr formula, Random random) {
    Expr node = pick(Graphs.nodes(List.of(formula)), random);
    Expr changed =
        switch (random.nextInt(6)) {
          case 0 -> node.negate();
          case 1 -> node.plus(Expr.ONE);
          case 2 -> node.times(Expr.decimal(1 + 1e-12));
          case 3 -> node.pow(Expr.TWO);
          case 4 ->
              node.op() == Op.SUM || node.args().isEmpty() ? Expr.ONE : pick(node.args(), random);
          default -> Expr.of(Op.ABS, node);
        };
    return Graphs.substitute(formula, Map.of(node, changed));
  }

  private static Expr writtenOut(String formula, Map<String, String> let, Model model) {
    Set<String> names = Sets.newHashSet("x", "p", "n");
    names.addAll(let.keySet());
    names.addAll(Composition.of(model).indexByName().keySet());
    Map<Expr, Expr> meanings = new HashMap<>();
    Function<String, Expr> read =
        text -> Graphs.substitute(FormulaParser.parseWithSums(text, names), meanings);
    let.forEach((name, text) -> meanings.put(Expr.variable(name), read.apply(text)));
    return read.apply(formula);
  }

  /** A point inside every built-in range and support, with a sample of one. */
  private static PreciseEvaluator point(Model model) {
    Map<Expr, Double> values = new HashMap<>(Map.of(Quantity.N, 1.0, Quantity.P, 0.4));
    double last = 0;
    for (Expr variable : Composition.of(model).variables()) {
      last = 0.95 - 0.07 * values.size();
      values.put(variable, last);
    }
    values.put(Layer.X, last * (Composition.of(model).lower().moves() ? 1.3 : 0.7));
    return PreciseEvaluator.atDoubles(values, 25);
  }

  private static Expr withoutSums(Expr formula) {
    return Graphs.fold(
        formula,
        new HashMap<>(),
        (node, args) -> node.op() == Op.SUM ? args.get(0) : node.withArgs(args));
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
