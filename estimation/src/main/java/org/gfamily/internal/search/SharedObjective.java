package org.gfamily.internal.search;

import java.util.Collection;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.Climber;
import org.gfamily.internal.optimize.Objective;
import org.gfamily.internal.optimize.ParameterSpace;
import org.gfamily.internal.optimize.Termination;

/** One objective that any number of threads can climb, each with a work space lent from a pool. */
final class SharedObjective {
  private static final int STAGE = 80;
  private static final double LEAST_GAIN = 1e-6;
  private static final double STAGES_OF_HOPE = 20;

  private final Supplier<Objective> objectives;
  private final int parameters;
  private final boolean parallel;
  private final Queue<Climber> idle = new ConcurrentLinkedQueue<>();

  SharedObjective(Supplier<Objective> objectives, int parameters, boolean parallel) {
    this.objectives = objectives;
    this.parameters = parameters;
    this.parallel = parallel;
  }

  Climb climb(ParameterSpace space, double[] start, Termination termination) {
    return with(climber -> climber.climb(space, start, termination));
  }

  /**
   * Goes on with a climb in stages, for as long as it gains enough to matter: a ridge can rise for
   * thousands of steps by ever less.
   *
   * @param target a height that the climb must have some hope of passing
   */
  Climb pursue(ParameterSpace space, double[] start, double target, int evaluations) {
    Termination stage = Termination.FULL.atMost(Math.min(STAGE, evaluations));
    Climb climb = climb(space, start, stage);
    double gain = climb.height() - height(start);
    for (int spent = STAGE;
        spent < evaluations && climb.outcome() == Climb.Outcome.UNFINISHED;
        spent += STAGE) {
      if (gain < LEAST_GAIN || climb.height() + STAGES_OF_HOPE * gain < target) {
        break;
      }
      Climb next = climb(space, climb.values(), stage);
      gain = next.height() - climb.height();
      climb = next;
    }
    return climb;
  }

  /**
   * Climbs from the next point of a path: from where the free parameters would be if they went on
   * as they came, unless they are better left as they are.
   *
   * @param stretch the next step over the one from {@code before} to {@code here}
   */
  Climb climbAhead(
      ParameterSpace space,
      double[] before,
      double[] here,
      double stretch,
      Termination termination) {
    double[] ahead = here.clone();
    for (int i : space.free()) {
      ahead[i] = space.axis(i).moved(here[i], stretch * space.shift(i, before, here));
    }
    return climb(space, height(ahead) > height(here) ? ahead : here, termination);
  }

  /** Returns the objective, or negative infinity where it is undefined or in doubt. */
  double height(double[] values) {
    double height = with(climber -> climber.objective().trustedValue(values));
    return Double.isFinite(height) ? height : Double.NEGATIVE_INFINITY;
  }

  double size() {
    return with(climber -> climber.objective().size());
  }

  ParameterSpace centred(ParameterSpace space, double[] values) {
    return with(climber -> space.centredOn(values, climber.objective()));
  }

  /** Runs independent tasks, and returns their results in the order of the inputs. */
  <T, R> List<R> each(Collection<T> inputs, Function<T, R> task) {
    return (parallel ? inputs.parallelStream() : inputs.stream()).map(task).toList();
  }

  <R> R with(Function<Climber, R> task) {
    Climber climber = idle.poll();
    if (climber == null) {
      climber = new Climber(objectives.get(), parameters);
    }
    R result = task.apply(climber);
    idle.add(climber);
    return result;
  }
}
