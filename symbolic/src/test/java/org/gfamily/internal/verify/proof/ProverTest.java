package org.gfamily.internal.verify.proof;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.parser.FormulaParser;
import org.gfamily.internal.numeric.precise.PreciseEvaluator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProverTest {
  private static final Set<String> NAMES = Set.of("a", "b", "u", "v", "n");

  /** a and b are positive, n is a count, and u and v may have either sign. */
  private static boolean proves(String left, String right) {
    return Prover.proves(
        parse(left), parse(right), List.of(parse("a"), parse("b"), parse("n")), Set.of(parse("n")));
  }

  private static Expr parse(String formula) {
    return FormulaParser.parse(formula, NAMES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          (u^3 - v^3)/(u - v)            = u^2 + u*v + v^2
          sqrt(a^2)                      = a
          sqrt(u^2)                      = abs(u)
          abs(u)^2                       = u^2
          abs(u*v)                       = abs(-u)*abs(v)
          log(u^2)                       = 2*log(abs(u))
          log(u*v)                       = log(abs(u)) + log(abs(v))
          log(1 - u^2)                   = log(abs(1 - u)) + log(abs(1 + u))
          (2 + u/abs(u))^a*(2 - u/abs(u))^a = 3^a
          log(12)                         = 2*log(2) + log(3)
          (a*b)^u                        = a^u*b^u
          (a^u)^v                        = a^(u*v)
          a^(u - 1)                      = exp(u*log(a))/a
          exp(u)                         = exp(u/2)*exp(u/3)*exp(u/6)
          exp(u/(1 - u))                 = exp(1/(1 - u) - 1)
          1/(1 + sqrt(2))                = sqrt(2) - 1
          sqrt(a^2 + 2*a*b + b^2)        = a + b
          Phi(u) + Phi(-u)               = 1
          2*Phi(u*sqrt(2)) - 1           = 1 - erfc(u)
          gamma(a + 2)                   = a*(a + 1)*exp(lgamma(a))
          gamma(3/2)                     = sqrt(pi)/2
          digamma(a + 1) - trigamma(a)   = digamma(a) + 1/a - trigamma(a + 1) - 1/a^2
          betaI(u, a, b)                 = 1 - betaI(1 - u, b, a)
          gammaP(a, b) + gammaQ(a, b)    = 1
          1 + tan(u)^2                   = 1/cos(-u)^2
          cosh(u)^2 - sinh(u)^2          = 1
          asin(u) + acos(u)              = pi/2
          sinh(asinh(u))                 = u
          atanh(tanh(u))                 = u
          (a*b)^n                        = a^n*b^n
          sqrt(sin(u))^2                 = sin(u)
          sqrt(u*v)*sqrt(u)*abs(v)       = sqrt(u*v)*sqrt(u)*v
          """)
  void provesIdentities(String left, String right) {
    assertThat(proves(left, right)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      textBlock =
          """
          sqrt(u^2)                      = u
          (u^2)^(1/2)                    = u
          (u^2)^(3/2)                    = u^3
          (u^4)^(1/4)                    = u
          abs(u)                         = u
          abs(u)                         = -u
          abs(a - b)                     = a - b
          abs(u + v)                     = abs(u) + abs(v)
          sqrt(u*v)^2                    = abs(u)*v
          exp(log(u^2)/2)                = u
          sqrt(u^2 - 2*u + 1)            = u - 1
          (u + abs(u))^a*sqrt(1 + u/abs(u))*0 + abs(u) = u
          atan(tan(u))                   = u
          abs(sin(u))                    = sin(u)
          sqrt(1 - sin(u)^2)             = cos(u)
          exp(lgamma(u))                 = gamma(u)
          a^u                            = a^(u*(1 + 1e-40))
          a/(a - a)                      = b/(b - b)
          log(-a)                        = log(a)
          u^n                            = abs(u)^n
          u^(4*atan(1)/pi)               = abs(u)^(4*atan(1)/pi)
          u^(v/abs(v))                   = abs(u)^(v/abs(v))
          sqrt((n - 1)*u)*0 + abs(u)     = u + 0*sqrt(n - 1)
          """)
  void provesNothingThatFailsSomewhere(String left, String right) {
    assertThat(proves(left, right)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"(a + b + u + v + 1)^900 + 1", "9^9^9^9 + a", "exp(1e900*a) - exp(a)"})
  void givesUpOnWhatWouldBlowUp(String formula) {
    assertThat(proves(formula, "0")).isFalse();
  }

  /**
   * Attacks each rule by which a sign is assumed, with claims that are right only for some signs,
   * with parts that vanish on a region by an identity that the prover does not know, and with
   * exponents that are whole in disguise.
   */
  @Property(seed = "35", tries = 1000, shrinking = ShrinkingMode.OFF)
  void neverProvesWhatAPointRefutes(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> rules =
        List.of(
            "sqrt(#^2) = #",
            "abs(#*@) = abs(#)*@",
            "(#^2*@^2)^(1/2) = #*@",
            "abs(# + @) = # + @",
            "sqrt(#*@)*abs(#) = sqrt(#*@)*#",
            "exp(log(#^2)/2) = -#",
            "(#^2)^a*abs(@) = abs(#)^(2*a)*@",
            "#^K = abs(#)^K",
            "abs(#) + 0*#^K = #",
            "(#*@)^K = abs(#)^K*abs(@)^K",
            "abs(#) + 0*sqrt(W*#) + 0*sqrt(W) = #",
            "0*sqrt(-W) + 0*(W*#)^a + abs(#) = -#",
            "0*sqrt(W^2*#) + abs(#) = #",
            "0*sqrt(abs(W)*#) + abs(#) = #",
            "0*sqrt(abs(W)^a*#) + abs(#) = #",
            "0*sqrt((W^2 + abs(W))*#) + abs(#) = #",
            "W^(b - 1) + sqrt(v^2 - 2*v + 1) - v + 1 = W^(b - 1)");
    List<String> zeros =
        List.of(
            "(atan(a) + atan(1/a) - pi/2)",
            "(atan(v) + atan(1/v) + pi/2)",
            "(sin(2*v) - 2*sin(v)*cos(v))",
            "(v + abs(v))",
            "(sqrt(v^2 - 2*v + 1) + v - 1)",
            "(n - 1)",
            "(atan(tan(v)) - v)");
    List<String> wholes =
        List.of(
            "n",
            "(2*n - 1)",
            "(v/abs(v))",
            "(2 + W)",
            "(sqrt(4)/2)",
            "((v^2 - 1)/(v - 1)/(v + 1))");
    List<String> sides =
        Splitter.on('=')
            .splitToList(
                any(rules, random)
                    .replace("K", any(wholes, random))
                    .replace("W", any(zeros, random))
                    .replace("#", part(random, random.nextInt(3)))
                    .replace("@", part(random, 2)));
    if (proves(sides.get(0), sides.get(1))) {
      for (int i = 0; i < 20; i++) {
        Map<Expr, Double> values = new HashMap<>(Map.of(parse("n"), 1.0 + random.nextInt(3)));
        Stream.of("a", "b").forEach(name -> values.put(parse(name), random.nextDouble(3)));
        Stream.of("u", "v").forEach(name -> values.put(parse(name), random.nextDouble(-3, 3)));
        PreciseEvaluator point = PreciseEvaluator.atDoubles(values, 30);
        assertThat(
                point
                    .evaluate(parse(sides.get(0)))
                    .minus(point.evaluate(parse(sides.get(1))))
                    .sign())
            .as("%s at %s", sides, values)
            .isZero();
      }
    }
  }

  private static String any(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String part(Random random, int depth) {
    List<String> leaves = List.of("a", "b", "u", "v", "1", "2");
    if (depth == 0) {
      return leaves.get(random.nextInt(leaves.size()));
    }
    List<String> shapes =
        List.of(
            "(# + @)", "(# - @)", "(#*@)", "(#/@)", "exp(#)", "log(#)", "sqrt(#)", "abs(#)",
            "(#^2)", "(#^a)", "#");
    return shapes
        .get(random.nextInt(shapes.size()))
        .replace("#", part(random, depth - 1))
        .replace("@", part(random, depth - 1));
  }
}
