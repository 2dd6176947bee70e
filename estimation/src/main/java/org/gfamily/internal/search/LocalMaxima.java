package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.gfamily.internal.optimize.Climb;

/** The ends of climbs on one objective. Among equal heights, the one added first counts. */
final class LocalMaxima {
  static final Comparator<Climb> HIGHEST_FIRST = Comparator.comparingDouble(c -> -c.height());

  /** Two ends of one kind whose heights are this close are taken for the same. */
  private static final double SAME_HEIGHT = 1e-5;

  private final List<Climb> climbs = new ArrayList<>();

  void addAll(Collection<Climb> more) {
    more.stream().filter(climb -> !climb.failed()).forEach(climbs::add);
    climbs.sort(HIGHEST_FIRST);
  }

  /** Returns the same climbs at other values. Their heights then tell only their order. */
  LocalMaxima moved(UnaryOperator<double[]> move) {
    LocalMaxima moved = new LocalMaxima();
    climbs.forEach(
        climb ->
            moved.climbs.add(
                new Climb(move.apply(climb.values()), climb.height(), climb.outcome())));
    return moved;
  }

  /** Puts the ends of further climbs in the place of those that they started from. */
  void replace(List<Climb> starts, List<Climb> ends) {
    for (int i = 0; i < starts.size(); i++) {
      Climb start = starts.get(i);
      if (!ends.get(i).failed()) {
        climbs.removeIf(climb -> climb.outcome() == start.outcome() && isLevel(climb, start));
      }
    }
    addAll(ends);
  }

  /** Returns the highest of a kind, no two at the same height. */
  List<Climb> best(Predicate<Climb> kind, int most) {
    List<Climb> best = new ArrayList<>();
    for (Climb climb : climbs) {
      if (best.size() < most
          && (best.isEmpty() || !isLevel(best.get(best.size() - 1), climb))
          && kind.test(climb)) {
        best.add(climb);
      }
    }
    return best;
  }

  Optional<Climb> best(Predicate<Climb> kind) {
    return climbs.stream().filter(kind).findFirst();
  }

  /** Returns the height of the best regular maximum, or negative infinity. */
  double regularHeight() {
    return best(Climb::isRegular).map(Climb::height).orElse(Double.NEGATIVE_INFINITY);
  }

  private static boolean isLevel(Climb a, Climb b) {
    return Math.abs(a.height() - b.height()) <= SAME_HEIGHT + 1e-12 * Math.abs(a.height());
  }
}
