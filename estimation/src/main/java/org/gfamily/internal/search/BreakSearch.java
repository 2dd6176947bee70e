package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.objective.Constraint;
import org.gfamily.internal.objective.Problem;
import org.gfamily.internal.objective.Spikes;
import org.gfamily.internal.objective.SumObjective;
import org.gfamily.internal.optimize.ActiveSet;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Climber;
import org.gfamily.internal.optimize.ParameterSpace;
import org.gfamily.internal.optimize.Termination;

/**
 * Maximizes an objective whose model has cases, with breaks that move. It is smooth while no break
 * passes an observation. So each break is held on either side of each observation in turn while the
 * other parameters climb, and from the best of those edges a plain climb enters the cell beside it.
 * An instance serves one search.
 */
final class BreakSearch {
  /** Edges are tried this many strides to either side, before the stride is cut. */
  private static final int WINDOW = 8;

  private static final int STRIDE_CUT = 4;
  private static final int MOST_ROUNDS = 3;
  private static final int RELEASED = 6;
  private static final double SEED_GAP = 1e-6;
  private static final double JUMP = 1e-4;

  /** A break on one side of the observation with some rank. */
  private record Position(int rank, int side) {}

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Edge(List<Position> positions, double[] start, Climb climb) {}

  private final SumObjective objective;
  private final Problem problem;
  private final ParameterSpace space;
  private final Spikes spikes;
  private final double[] places;

  /** The conditions of the breaks that a free parameter moves, no two for the same break. */
  private final List<Expr> breaks = new ArrayList<>();

  private final Map<List<Position>, Edge> edges = new LinkedHashMap<>();
  private final List<Climb> others = new ArrayList<>();

  BreakSearch(SumObjective objective, ParameterSpace space) {
    this.objective = objective;
    this.space = space;
    problem = objective.summands().problem();
    spikes = new Spikes(objective.summands());
    places = objective.summands().places();
  }

  /** Tries every edge. */
  void everywhere(double[] start) {
    search(start, 1, places.length);
  }

  /** Tries the edges around a start: from about so many over the whole sample, to every one. */
  void around(double[] start, int resolution) {
    search(start, Math.max(1, places.length / resolution), WINDOW);
  }

  private void search(double[] start, int firstStride, int window) {
    if (edges.isEmpty()) {
      findBreaks(start);
    }
    Edge best =
        new Edge(
            breaks.stream().map(condition -> nearest(condition, start)).toList(),
            start,
            Climb.failure(start));
    for (int stride = firstStride;
        stride > 0;
        stride = stride == 1 ? 0 : Math.max(1, stride / STRIDE_CUT)) {
      for (int round = 0; round < MOST_ROUNDS; round++) {
        double before = best.climb().height();
        for (int index = 0; index < breaks.size(); index++) {
          best = scan(best, index, stride, window);
        }
        if (!(best.climb().height() > before + EdgeSearch.NO_GAIN)) {
          break;
        }
      }
    }
  }

  /** abs(x − m) and abs((m − x)/s) are one break: they change sign at the same observation. */
  private void findBreaks(double[] start) {
    breaks.clear();
    for (Expr condition : problem.movingBreaks()) {
      List<Constraint> held =
          Stream.concat(breaks.stream(), Stream.of(condition))
              .map(
                  each ->
                      Constraint.ofBreak(
                          problem.model(), each, places[nearest(each, start).rank()], 1))
              .toList();
      if (ActiveSet.of(objective, space, held, start).isPresent()) {
        breaks.add(condition);
      }
    }
  }

  private Position nearest(Expr condition, double[] values) {
    ToDoubleFunction<Integer> distance =
        rank ->
            Math.abs(
                Constraint.ofBreak(problem.model(), condition, places[rank], 1)
                    .trustedValue(values));
    return new Position(
        IntStream.range(0, places.length)
            .boxed()
            .min(Comparator.comparingDouble(distance))
            .orElseThrow(),
        1);
  }

  /** Moves one break outward both ways, each climb starting from the last maximum. */
  private Edge scan(Edge centre, int index, int stride, int window) {
    Edge best = centre;
    for (int direction : new int[] {1, -1}) {
      double[] from = centre.climb().values();
      int rank = centre.positions().get(index).rank();
      for (int i = 0;
          i <= window && rank >= 0 && rank < places.length;
          i++, rank += direction * stride) {
        for (int side : new int[] {1, -1}) {
          Edge edge = edge(with(centre.positions(), index, new Position(rank, side)), from);
          if (edge.climb().isRegular()) {
            from = edge.climb().values();
            best = edge.climb().height() > best.climb().height() ? edge : best;
          }
        }
      }
    }
    return best;
  }

  private static List<Position> with(List<Position> positions, int index, Position position) {
    List<Position> changed = new ArrayList<>(positions);
    changed.set(index, position);
    return changed;
  }

  private Edge edge(List<Position> positions, double[] from) {
    Edge known = edges.get(positions);
    if (known != null && known.climb().isRegular()) {
      return known;
    }
    Climb climb = climb(constraints(positions), from, Termination.USUAL.atMost(60));
    // A break just beside an observation can squeeze a spike into the gap.
    boolean isSpike = climb.isRegular() && spikes.isSharp(climb.values());
    Edge edge = new Edge(positions, from, isSpike ? climb.as(Climb.Outcome.STALLED) : climb);
    edges.put(positions, edge);
    return edge;
  }

  private Climb climb(List<Constraint> held, double[] from, Termination termination) {
    return ActiveSet.of(objective, space, held, from)
        .map(set -> set.climb(from, termination))
        .orElse(Climb.failure(from));
  }

  private List<Constraint> constraints(List<Position> positions) {
    return IntStream.range(0, breaks.size())
        .mapToObj(
            i ->
                Constraint.ofBreak(
                    problem.model(),
                    breaks.get(i),
                    places[positions.get(i).rank()],
                    positions.get(i).side()))
        .toList();
  }

  /** Returns the highest edge from which no plain climb rises, and keeps the climbs that do. */
  Optional<Maximum> corner() {
    Climber climber = new Climber(objective, problem.parameterCount());
    Optional<Maximum> corner = Optional.empty();
    for (Edge edge : highest(true, RELEASED)) {
      Climb top = climb(constraints(edge.positions()), edge.climb().values(), EdgeSearch.EFFORT);
      Climb free = climber.climb(space, top.values(), EdgeSearch.EFFORT);
      if (free.height() > top.height() + EdgeSearch.NO_GAIN) {
        others.add(free);
      } else if (corner.isEmpty() && top.isRegular()) {
        corner =
            Optional.of(
                Corner.of(objective, space, constraints(edge.positions()), top, jumpsAt(edge)));
      }
    }
    highest(false, RELEASED).stream()
        .map(Edge::climb)
        .filter(climb -> !spikes.isSharp(climb.values()))
        .forEach(others::add);
    return corner;
  }

  /** Returns the climbs that ended elsewhere than at a corner, once {@link #corner} has run. */
  List<Climb> otherClimbs() {
    return others;
  }

  /**
   * Returns points on the spikes that a break squeezes against an observation, not yet too sharp.
   */
  List<double[]> spikeSeeds() {
    double room = SEED_GAP * (places[places.length - 1] - places[0]);
    return highest(false, RELEASED).stream()
        .filter(edge -> spikes.isSharp(edge.climb().values()))
        .map(
            edge ->
                climb(
                        constraints(edge.positions()).stream()
                            .map(each -> each.withMargin(room))
                            .toList(),
                        edge.start(),
                        Termination.USUAL)
                    .values())
        .toList();
  }

  /**
   * The two sides of a kink are equally high, and then the one with the break on the value leads.
   */
  private List<Edge> highest(boolean regular, int count) {
    return edges.values().stream()
        .filter(edge -> !edge.climb().failed() && edge.climb().isRegular() == regular)
        .sorted(
            Comparator.comparingDouble(
                edge ->
                    -edge.climb().height()
                        - 1e-9 * edge.positions().stream().mapToInt(Position::side).sum()))
        .limit(count)
        .toList();
  }

  private boolean jumpsAt(Edge edge) {
    return IntStream.range(0, breaks.size())
        .allMatch(
            i -> {
              Position at = edge.positions().get(i);
              Climb across =
                  edge(
                          with(edge.positions(), i, new Position(at.rank(), -at.side())),
                          edge.climb().values())
                      .climb();
              return !across.failed() && Math.abs(across.height() - edge.climb().height()) > JUMP;
            });
  }
}
