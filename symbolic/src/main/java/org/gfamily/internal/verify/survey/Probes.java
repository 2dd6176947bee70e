package org.gfamily.internal.verify.survey;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfamily.distribution.Parameter;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.verify.claim.Equation;

/** Seeded points over a model's whole domain: the same on every run. */
final class Probes {
  private static final long SEED = 20_211;
  private static final int TRIES = 5;
  private static final double[] TAILS = {7, 28, 14, 70, 4, 230};
  private static final double[] EXTREMES = {7, -7, 4.6, -4.6, 14, -14, 21, -21};
  private static final int[] SIZES = {2, 3, 1, 5, 2, 4, 8};
  private static final int[] COPIES = {1, 2, 1, 3, 10, 1, 50, 1, 1000, 5, 4, 101};

  private final ModelDomain domain;
  private final Equation equation;
  private final SplittableRandom random = new SplittableRandom(SEED);
  private int drawn;

  Probes(ModelDomain domain, Equation equation) {
    this.domain = domain;
    this.equation = equation;
  }

  /** Returns points with moderate parameters and x in the bulk, and no special values. */
  List<Probe> central(int count) {
    return take(count, index -> at(moderate(false), bulk(), "in the bulk of the distribution"));
  }

  /**
   * Returns points in both tails, with small, large and negative parameters, and at closed ends.
   */
  List<Probe> spread(int count) {
    return take(count, index -> spread(index % 8, index / 8));
  }

  /** Returns a point, and others with small and large parameters, which move the bulk far away. */
  List<ClaimPoint> bases(ClaimPoint first) {
    Stream<ClaimPoint> others =
        DoubleStream.of(-2.9, 2.3)
            .mapToObj(
                position ->
                    parameters((parameter, range) -> range.at(position + random.nextDouble(0.5))))
            .flatMap(parameters -> domain.point(parameters, 0.3).stream());
    return Stream.concat(Stream.of(first), others).toList();
  }

  private Optional<Probe> spread(int kind, int round) {
    double tail = TAILS[round % TAILS.length];
    return switch (kind) {
      case 0 -> at(moderate(true), -tail, "in the lower tail");
      case 1 -> at(moderate(true), tail, "in the upper tail");
      case 2 -> at(wide(), bulk(), "at small and large parameters");
      case 3 -> at(wide(), random.nextDouble(-12, 12), "");
      case 4 -> at(negative(), bulk(), "at the lower parameter values");
      case 5 -> at(extreme(round), bulk(), "");
      case 6 -> at(atClosedEnds(), round % 2 == 0 ? bulk() : random.nextDouble(-12, 12), "");
      default -> atFixedScale(round);
    };
  }

  private List<Probe> take(int count, IntFunction<Optional<Probe>> source) {
    return IntStream.range(0, count)
        .mapToObj(
            index ->
                Stream.generate(() -> source.apply(index))
                    .limit(TRIES)
                    .flatMap(Optional::stream)
                    .findFirst())
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Probe> at(
      ImmutableMap<Expr, BigDecimal> parameters, double logOdds, String region) {
    int turn = drawn++;
    int size = equation.needsOneObservation() ? 1 : SIZES[turn % SIZES.length];
    int copies = equation.statement().isAboutSample() ? COPIES[turn % COPIES.length] : 1;
    double[] targets =
        DoubleStream.concat(DoubleStream.of(logOdds), DoubleStream.generate(this::bulk))
            .limit(size)
            .toArray();
    return domain
        .point(parameters, targets)
        .map(point -> new Probe(new ClaimPoint(parameters, point.observations(), copies), region));
  }

  /** Puts x at a very small or large value, wherever the probability lies. */
  private Optional<Probe> atFixedScale(int round) {
    ImmutableMap<Expr, BigDecimal> parameters = round % 4 < 2 ? moderate(true) : wide();
    double position = (round % 2 == 0 ? 1 : -1) * (3 + round * random.nextDouble(0.8, 1.4));
    return domain
        .support(parameters)
        .map(
            range ->
                new ClaimPoint(
                    parameters, ImmutableList.of(range.rounded(range.at(position), 4)), 1))
        .filter(domain::contains)
        .map(point -> new Probe(point, ""));
  }

  private double bulk() {
    return random.nextDouble(-3, 3);
  }

  private ImmutableMap<Expr, BigDecimal> moderate(boolean eitherSign) {
    return parameters(
        (parameter, range) -> {
          double position = random.nextDouble(-1.2, 1.4);
          return range.at(range.isWholeLine() && !eitherSign ? 0.3 + Math.abs(position) : position);
        });
  }

  private ImmutableMap<Expr, BigDecimal> negative() {
    return parameters((parameter, range) -> range.at(random.nextDouble(-2.5, -0.05)));
  }

  private ImmutableMap<Expr, BigDecimal> wide() {
    return parameters((parameter, range) -> range.at(random.nextDouble(-4, 4)));
  }

  /** Takes the parameters in turn far out; one on the whole line also close to 0. */
  private ImmutableMap<Expr, BigDecimal> extreme(int round) {
    int count = Math.max(1, domain.parameters().size());
    double position = EXTREMES[round / count % EXTREMES.length] * random.nextDouble(1, 1.1);
    return parameters(
        (parameter, range) -> {
          if (domain.parameters().indexOf(parameter) != round % count) {
            return range.at(random.nextDouble(-0.7, 0.7));
          }
          boolean nearZero = range.isWholeLine() && Math.abs(position) > 20;
          return range.at(nearZero ? Math.copySign(1e-9, position) : position);
        });
  }

  private ImmutableMap<Expr, BigDecimal> atClosedEnds() {
    return parameters(
        (parameter, range) -> {
          boolean lower =
              parameter.lowerIncluded() && (!parameter.upperIncluded() || random.nextBoolean());
          return (lower ? range.lower() : range.upper().filter(end -> parameter.upperIncluded()))
              .orElseGet(() -> range.at(random.nextDouble(-2.5, 2.5)));
        });
  }

  private ImmutableMap<Expr, BigDecimal> parameters(
      BiFunction<Parameter, StretchedInterval, BigDecimal> draw) {
    ImmutableMap.Builder<Expr, BigDecimal> values = ImmutableMap.builder();
    for (Parameter parameter : domain.parameters()) {
      StretchedInterval range = StretchedInterval.of(parameter);
      values.put(Expr.variable(parameter.name()), range.rounded(draw.apply(parameter, range), 4));
    }
    return values.buildOrThrow();
  }
}
