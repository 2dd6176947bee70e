package org.gfamily.internal.formula.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.StringLength;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.formula.function.Functions;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.formula.graph.Operation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the text, the parser gives a formula that prints back, or a short complaint. */
class FormulaParserFuzzTest {
  private static final Set<String> NAMES = Set.of("x", "a", "gamma", "E", "θ", "my-layer.b");
  private static final List<String> TOKENS =
      List.of(
          "x",
          "a",
          "gamma",
          "E",
          "θ",
          "my-layer.b",
          "my-layer",
          "pi",
          "exp",
          "sum",
          "betaI",
          "Import",
          "0",
          "1",
          "2.5",
          ".5",
          "1e-3",
          "1e",
          "1e99999999999",
          "9".repeat(300),
          "٣",
          "+",
          "-",
          "*",
          "/",
          "^",
          "**",
          "(",
          ")",
          "(",
          ")",
          ",",
          ".",
          " ",
          "\n",
          "\0",
          "[",
          "]",
          "{",
          "}",
          "²",
          "⁻",
          "e",
          "𝑥",
          "Gamma",
          "ln",
          "\"",
          "−",
          "×",
          "\ud83d\ude00",
          "\ud83d");

  @Property(seed = "31", tries = 1500)
  void anySequenceOfTokensIsReadOrRefused(@ForAll("tokens") String text) {
    readOrRefuse(text);
  }

  @Property(seed = "32", tries = 200)
  void anyTextIsReadOrRefused(@ForAll @StringLength(max = 60) String text) {
    readOrRefuse(text);
  }

  @Property(seed = "33", tries = 600)
  void aDamagedFormulaIsReadOrRefused(@ForAll("formulas") Expr formula, @ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(formula.toString());
    int at = random.nextInt(text.length());
    text.replace(at, at + random.nextInt(3), TOKENS.get(random.nextInt(TOKENS.size())));
    readOrRefuse(text.toString());
  }

  @Property(seed = "34", tries = 400)
  void aPrintedFormulaReadsBackWithTheSameMeaning(@ForAll("formulas") Expr formula) {
    assertRoundTrip(formula);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "-", "exp(", "2^", "x+", "x*"})
  void depthPastTheLimitIsRefused(String piece) {
    String text = piece.repeat(4000) + "x";
    assertThatThrownBy(() -> FormulaParser.parse(text, NAMES))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("limit");
  }

  private static void readOrRefuse(String text) {
    Expr formula;
    try {
      formula = FormulaParser.parseWithSums(text, NAMES);
    } catch (InvalidInputException refusal) {
      assertThat(refusal.getMessage())
          .contains("position")
          .hasSizeLessThan(200)
          .doesNotContain("\0", "\n");
      return;
    }
    assertThat(Graphs.nodes(List.of(formula))).allMatch(node -> node.op().canBeTyped());
    assertThat(Graphs.variables(formula)).allMatch(variable -> NAMES.contains(variable.name()));
    assertRoundTrip(formula);
  }

  private static void assertRoundTrip(Expr formula) {
    assertThat(normal(FormulaParser.parseWithSums(formula.toString(), NAMES)))
        .isEqualTo(normal(formula));
  }

  /** Moves signs out of products, since -a*b may be printed for both (-a)*b and -(a*b). */
  private static Expr normal(Expr formula) {
    return Graphs.fold(
        formula,
        new HashMap<>(),
        (node, args) -> {
          boolean product = node.op() == Op.MULTIPLY || node.op() == Op.DIVIDE;
          return product
              ? signOutside(node.op(), args.get(0), args.get(1))
              : args.isEmpty() ? node : Expr.of(node.operation(), args);
        });
  }

  private static Expr signOutside(Op op, Expr left, Expr right) {
    return left.op() == Op.NEGATE
        ? Expr.of(Op.NEGATE, signOutside(op, left.arg(0), right))
        : Expr.of(op, left, right);
  }

  @Provide
  Arbitrary<String> tokens() {
    return Arbitraries.of(TOKENS).list().ofMaxSize(9).map(tokens -> String.join("", tokens));
  }

  @Provide
  Arbitrary<Expr> formulas() {
    return Arbitraries.longs().map(seed -> formula(new Random(seed), 5));
  }

  private static Expr formula(Random random, int depth) {
    if (depth == 0 || random.nextInt(6) == 0) {
      List<String> names = NAMES.stream().sorted().toList();
      return switch (random.nextInt(5)) {
        case 0 -> Expr.number(BigDecimal.valueOf(random.nextInt(5000), random.nextInt(-20, 20)));
        case 1 -> Expr.PI;
        default -> Expr.variable(names.get(random.nextInt(names.size())));
      };
    }
    List<Operation> choices = new ArrayList<>(EnumSet.range(Op.ADD, Op.NEGATE));
    if (random.nextInt(4) == 0) {
      choices.add(Op.SUM);
      choices.addAll(Functions.byName().values());
    }
    Operation op = choices.get(random.nextInt(choices.size()));
    return Expr.of(
        op, Stream.generate(() -> formula(random, depth - 1)).limit(op.arity()).toList());
  }
}
