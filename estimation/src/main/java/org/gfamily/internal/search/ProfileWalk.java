package org.gfamily.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.gfamily.internal.optimize.Climb;
import org.gfamily.internal.optimize.ParameterSpace;
import org.gfamily.internal.optimize.Termination;

/**
 * A walk outward along one parameter's profile. It crosses the valley that hides another maximum or
 * a rise toward a boundary, and follows ridges too narrow for any scattered start to hit.
 *
 * @param direction 1 or -1
 */
record ProfileWalk(int parameter, int direction) {
  private static final double FIRST_STEP = 0.3;
  private static final double GROWTH = 1.3;
  private static final int STEPS = 13;

  /** How far the profile may fall, for each unit of the sample, before the walk gives up. */
  private static final double DEEPEST_VALLEY = 1;

  /** Returns the walks in both directions along every free parameter. */
  static List<ProfileWalk> all(ParameterSpace space) {
    List<ProfileWalk> walks = new ArrayList<>();
    for (int parameter : space.free()) {
      walks.add(new ProfileWalk(parameter, 1));
      walks.add(new ProfileWalk(parameter, -1));
    }
    return walks;
  }

  /** Returns the points where the profile peaks, and its last point if it is rising there. */
  List<Climb> peaks(SharedObjective surface, ParameterSpace space, Climb origin) {
    double floor = origin.height() - DEEPEST_VALLEY * surface.size();
    List<Climb> peaks = new ArrayList<>();
    Climb before = origin;
    Climb here = origin;
    boolean rising = false;
    double step = FIRST_STEP;
    for (int i = 0; i < STEPS && here.height() > floor; i++, step *= GROWTH) {
      double[] moved = space.moved(here.values(), parameter, direction * step);
      Climb next =
          surface.climbAhead(
              space.holding(parameter), before.values(), moved, GROWTH, Termination.ROUGH);
      if (next.failed()) {
        break;
      }
      if (rising && next.height() < here.height()) {
        peaks.add(here);
      }
      rising = next.height() >= here.height();
      before = here;
      here = next;
    }
    if (rising) {
      peaks.add(here);
    }
    return peaks;
  }
}
