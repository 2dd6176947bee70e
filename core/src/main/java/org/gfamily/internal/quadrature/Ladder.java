package org.gfamily.internal.quadrature;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The depth L = −log P of a tail at evenly spaced values of t, from its reach inward. */
final class Ladder {
  private static final double RUNGS_IN_REACH = 16;

  /** A slope of L in t that exceeds any order of moment or entropy that makes sense. */
  private static final double STEEP = 1e3;

  /** A slope that grows by this factor along the ladder is taken to grow without bound. */
  private static final double ACCELERATION = 1.2;

  private final double reach;
  private final double[] depths;

  Ladder(Sampler sampler, double reach, int rungs) {
    this.reach = reach;
    depths = new double[rungs];
    Arrays.setAll(depths, rung -> -sampler.at(t(rung)).logTail());
  }

  double step() {
    return reach / RUNGS_IN_REACH;
  }

  double t(int rung) {
    return reach - rung * step();
  }

  DoubleStream depths() {
    return Arrays.stream(depths);
  }

  /** Returns whether the tail is plainly lighter than any power of z = exp(t), whatever its law. */
  boolean outrunsPowers() {
    return accelerates(depths, STEEP);
  }

  /** Returns whether it is plainly lighter than any exponential in z. */
  boolean outrunsExponentials() {
    return accelerates(depths().map(Math::log).toArray(), 1);
  }

  private boolean accelerates(double[] y, double leastSlope) {
    double outer = (y[0] - y[1]) / step();
    double inner = (y[y.length - 2] - y[y.length - 1]) / step();
    return outer > leastSlope && outer > ACCELERATION * inner;
  }
}
