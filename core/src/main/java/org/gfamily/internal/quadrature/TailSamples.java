package org.gfamily.internal.quadrature;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The depth L = −log P of a tail at evenly spaced values of t, from its reach inward. */
final class TailSamples {
  private static final double COUNT_IN_REACH = 16;

  /** A slope of L in t that exceeds any order of moment or entropy that makes sense. */
  private static final double STEEP = 1e3;

  /** A slope that grows by this factor along the samples is taken to grow without bound. */
  private static final double ACCELERATION = 1.2;

  /** A slope of log L, or local Weibull shape, that is safely above 1. */
  private static final double LIGHT_SHAPE = 1.2;

  /** Where L gets beyond DEEP, the innermost sample must have this power of it at least. */
  private static final double LEAST_POWER = 0.2;

  private static final double DEEP = 1e15;

  private final double reach;
  private final double step;
  private final double[] depths;

  TailSamples(PointReader reader, double reach, int samples) {
    this.reach = reach;
    step = step(reader, reach, samples);
    depths = new double[samples];
    Arrays.setAll(depths, sample -> -reader.at(t(sample)).logTail());
  }

  /** A tail that starts its fall late, far from the median, needs a shorter run of samples. */
  private static double step(PointReader reader, double reach, int samples) {
    double step = reach / COUNT_IN_REACH;
    double depth = -reader.at(reach).logTail();
    double leastDepth = depth > DEEP ? Math.pow(depth, LEAST_POWER) : 0;
    while (leastDepth > 0 && -reader.at(reach - (samples - 1) * step).logTail() < leastDepth) {
      step /= 2;
    }
    return step;
  }

  double step() {
    return step;
  }

  double t(int sample) {
    return reach - sample * step();
  }

  DoubleStream depths() {
    return Arrays.stream(depths);
  }

  /** Returns whether the tail is plainly lighter than any power of z = exp(t), whatever its law. */
  boolean outrunsPowers() {
    return accelerates(depths, STEEP, ACCELERATION);
  }

  /** Returns whether it is plainly lighter than any exponential in z. */
  boolean outrunsExponentials() {
    return accelerates(depths().map(Math::log).toArray(), LIGHT_SHAPE, 1);
  }

  private boolean accelerates(double[] y, double leastSlope, double leastGain) {
    double outer = (y[0] - y[1]) / step();
    double inner = (y[y.length - 2] - y[y.length - 1]) / step();
    return outer > leastSlope && outer > leastGain * inner;
  }
}
