package org.gfamily.internal.verify.survey;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.gfamily.internal.formula.calculus.FunctionRules;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.numeric.kernel.Program;
import org.gfamily.internal.text.Numbers;
import org.gfamily.internal.verify.claim.Equation;

/**
 * Points on both sides of the places where a part of the printed formula is zero. There abs has its
 * kink, a root or a logarithm its end, and a narrow bump its centre; random points miss them.
 */
final class BreakPoints {
  private static final int MAX_PARTS = 48;
  private static final int MAX_PART_NODES = 400;
  private static final double[] OFFSETS = {1e-10, -1e-10, 1e-5, -1e-5, 0.02, -0.02};
  private static final Expr X = Equation.observation(0);

  /** The position, in the range of a variable, at which a part is zero. */
  private record Zero(
      Expr part, ClaimPoint base, Expr variable, StretchedInterval range, double position) {
    BigDecimal value(double offset) {
      return range.at(position + offset);
    }
  }

  private final ModelDomain domain;
  private final Set<Expr> kinks = new LinkedHashSet<>();
  private final List<Expr> parts;

  /** Follows the arguments of abs, then the smallest sums and logarithms that the truth lacks. */
  BreakPoints(Equation equation, ModelDomain domain) {

    this.domain = domain;
    Set<Expr> inTruth = new HashSet<>(Graphs.nodes(List.of(equation.truth(1))));
    List<Expr> nodes =
        Graphs.nodes(List.of(equation.printed(1))).stream()
            .filter(node -> node.treeSize() <= MAX_PART_NODES || node.op() == Op.ABS)
            .sorted(Comparator.comparingDouble(Expr::treeSize))
            .toList();
    nodes.stream().filter(node -> node.op() == Op.ABS).forEach(node -> kinks.add(node.arg(0)));
    Stream<Expr> sums =
        nodes.stream()
            .filter(node -> !inTruth.contains(node))
            .flatMap(
                node ->
                    Stream.concat(
                        Stream.of(node),
                        FunctionRules.domain(node).filter(edge -> !node.args().contains(edge))))
            .filter(node -> node.op() == Op.ADD || node.op() == Op.SUBTRACT || node.op() == Op.LOG);
    parts = Stream.concat(kinks.stream(), sums).distinct().limit(MAX_PARTS).toList();
  }

  /** Returns points around at most {@code limit} zeros on lines through the base points. */
  List<Probe> around(List<ClaimPoint> bases, int limit) {
    List<Zero> zeros = new ArrayList<>();
    for (Expr part : parts) {
      List<Expr> variables = List.copyOf(Graphs.variables(part));
      Program program = Program.compile(List.of(part), List.of(), variables);
      for (ClaimPoint base : isEssential(part) ? bases : bases.subList(0, 1)) {
        for (Expr variable : variables) {
          if (zeros.size() < limit && !variable.equals(Equation.COPIES)) {
            domain
                .range(variable, base)
                .ifPresent(
                    range ->
                        ZeroFinder.zeros(line(program, variables, base, variable, range)).stream()
                            .map(position -> new Zero(part, base, variable, range, position))
                            .forEach(zeros::add));
          }
        }
      }
    }
    return Stream.concat(zeros.stream().limit(limit).flatMap(this::beside), crossings(zeros))
        .filter(probe -> domain.contains(probe.point()))
        .toList();
  }

  private static DoubleUnaryOperator line(
      Program program,
      List<Expr> variables,
      ClaimPoint base,
      Expr moving,
      StretchedInterval range) {
    var compiled = program.at();
    double[] values =
        variables.stream().mapToDouble(name -> base.get(name).doubleValue()).toArray();
    int index = variables.indexOf(moving);
    return position -> {
      values[index] = range.at(position).doubleValue();
      return compiled.evaluate(values)[0];
    };
  }

  private Stream<Probe> beside(Zero zero) {
    String region = isEssential(zero.part()) ? region(zero) : "";
    return Arrays.stream(OFFSETS)
        .mapToObj(offset -> zero.base().with(zero.variable(), zero.value(offset)))
        .map(point -> Graphs.contains(zero.part(), X) ? point : recentred(point))
        .map(point -> new Probe(point, region));
  }

  /** A kink, or a fixed x, has to be reached, though it lie far in the tail of the first base. */
  private boolean isEssential(Expr part) {
    return kinks.contains(part) || dependsOnlyOnX(part);
  }

  private static boolean dependsOnlyOnX(Expr part) {
    return Graphs.variables(part).equals(Set.of(X));
  }

  private static String region(Zero zero) {
    return dependsOnlyOnX(zero.part())
        ? "around x = " + Numbers.rounded(zero.value(0).doubleValue(), 4)
        : "where an argument of abs changes its sign";
  }

  private ClaimPoint recentred(ClaimPoint point) {
    return domain.point(point.parameters(), 0.3).orElse(point);
  }

  /** Puts several variables at their zeros at once, for a region that is narrow in all of them. */
  private Stream<Probe> crossings(List<Zero> zeros) {
    Map<Expr, List<Zero>> byVariable = new LinkedHashMap<>();
    zeros.stream()
        .filter(zero -> Graphs.variables(zero.part()).size() == 1)
        .forEach(
            zero ->
                byVariable.computeIfAbsent(zero.variable(), unused -> new ArrayList<>()).add(zero));
    if (byVariable.size() < 2) {
      return Stream.empty();
    }
    SplittableRandom random = new SplittableRandom(1);
    return Stream.generate(
            () -> {
              ClaimPoint point = zeros.get(0).base();
              for (List<Zero> choices : byVariable.values()) {
                Zero zero = choices.get(random.nextInt(choices.size()));
                point =
                    point.with(
                        zero.variable(), zero.value(OFFSETS[random.nextInt(OFFSETS.length)]));
              }
              return new Probe(byVariable.containsKey(X) ? point : recentred(point), "");
            })
        .limit(Math.min(4L * zeros.size(), 48));
  }
}
