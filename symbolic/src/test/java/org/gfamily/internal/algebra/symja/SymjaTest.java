package org.gfamily.internal.algebra.symja;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.parser.FormulaParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

class SymjaTest {
  private static final Symja SYMJA = Symja.within(Duration.ofSeconds(20));

  private static Expr parse(String formula) {
    return FormulaParser.parse(formula, Set.of("a", "b", "c", "p", "G", "E", "I", "Quit"));
  }

  @Test
  void factorsAroundPartsThatAreNotRational() {
    assertThat(SYMJA.factor(parse("(1 - (G^a)^2)/(1 - G^a)"))).contains(parse("1 + G^a"));
    assertThat(SYMJA.factor(parse("sqrt(a)^2 - a"))).get().isNotEqualTo(Expr.ZERO);
  }

  @Test
  void namesThatSymjaKnowsStayOrdinary() {
    assertThat(SYMJA.derivative(parse("a*log(E)"), parse("a"))).contains(parse("log(E)"));
    assertThat(SYMJA.factor(parse("I*I"))).contains(parse("I^2"));
    assertThat(SYMJA.derivative(parse("Quit^2"), parse("Quit"))).contains(parse("2*Quit"));
  }

  @Test
  void hasNoAnswerWhereAGraphCannotHoldIt() {
    assertThat(SYMJA.derivative(parse("a*sqrt(-4)"), parse("a"))).isEmpty();
    assertThat(SYMJA.factor(parse("1/(a - a)"))).isEmpty();
    assertThat(SYMJA.derivative(parse("gammaP(a, G)"), parse("a"))).isEmpty();
  }

  @Test
  void computesWithOurVersionOfApfloat() {
    // Deciding these signs takes Symja through Apfloat's elementary and special functions.
    assertThat(SYMJA.derivative(parse("a*abs(1 - gamma(1/3))"), parse("a")))
        .get()
        .hasToString("gamma(1/3) - 1");
    // This starts the Symja of the class path, whose logging has no back end here.
    System.setProperty("slf4j.internal.verbosity", "ERROR");
    System.setProperty("log4j2.statusLoggerLevel", "OFF");
    IExpr digits =
        Sandbox.run(
                () -> Optional.of(F.eval(F.N(F.Plus(F.Erf(F.C1), F.Gamma(F.C1D3)), F.ZZ(30)))),
                Duration.ofSeconds(20))
            .orElseThrow();
    // mpmath: erf(1) + gamma(1/3)
    assertThat(digits.toString()).startsWith("3.52163932765746250299691357");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(a + b + c + p + 1)^40 + G", "(a^90 + b^77*c + 1)^9 + a"})
  void stopsAtTheLimitAndLeavesNoThread(String formula) {
    assertThat(Symja.within(Duration.ofMillis(1)).factor(parse(formula))).isEmpty();
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("gfamily-symja"));
  }

  @Test
  void servesManyThreads() {
    assertThat(
            IntStream.range(3, 23)
                .parallel()
                .allMatch(
                    k ->
                        SYMJA
                            .derivative(parse("a^" + k), parse("a"))
                            .equals(Optional.of(parse(k + "*a^" + (k - 1))))))
        .isTrue();
  }
}
