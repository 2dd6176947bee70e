package org.gfamily.internal.search;

import java.util.SplittableRandom;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.ParameterSpace;
import org.gfamily.internal.optimize.Termination;

/**
 * Scattered starts that still fit the data. Some parameters are thrown far from the baseline start
 * and held there, while the others bring the distribution back to the sample.
 *
 * @param generatorParameters how many of the first parameters belong to generators
 */
record ScatteredStarts(SharedObjective surface, Climb origin, int generatorParameters) {
  private static final double[] WIDTHS = {1, 2.5, 5};
  private static final double GENERATOR_SHARE = 0.8;
  private static final double BASELINE_SHARE = 0.3;
  private static final int RETREATS = 3;

  /** Returns the start with this number, the same on every run. */
  Climb start(ParameterSpace space, int number) {
    SplittableRandom random = new SplittableRandom(number);
    double[] steps = steps(space, random, WIDTHS[number % WIDTHS.length]);
    ParameterSpace others = space.holding(parameter -> steps[parameter] != 0);
    for (int retreat = 0; ; retreat++) {
      double[] values = origin.values().clone();
      for (int i : space.free()) {
        values[i] = space.axis(i).moved(values[i], Math.scalb(steps[i], -retreat));
      }
      Climb climb = surface.climb(others, values, Termination.ROUGH);
      if (!climb.failed() || retreat == RETREATS) {
        return climb;
      }
    }
  }

  private double[] steps(ParameterSpace space, SplittableRandom random, double width) {
    double[] steps = new double[origin.values().length];
    int surelyThrown = space.free(random.nextInt(space.dimension()));
    for (int i : space.free()) {
      boolean ofGenerator = i < generatorParameters;
      if (random.nextDouble() < (ofGenerator ? GENERATOR_SHARE : BASELINE_SHARE)
          || i == surelyThrown) {
        steps[i] = random.nextDouble(-1, 1) * width * (ofGenerator ? 1.5 : 1);
      }
    }
    return steps;
  }
}
