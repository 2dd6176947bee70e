package org.gfamily.internal.quadrature;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.gfamily.internal.quadrature.Growth.Form;

/**
 * The law that the depth L = −log P of a tail follows at the last points that can be read.
 *
 * <p>Every form of {@link Growth} is tried on L and on log L. Each is fitted twice: to the
 * outermost rungs of a ladder, and, as a rival, to rungs further in. The form whose rival best
 * predicts the outermost rungs wins, and the gap between the two fits is the error of all that is
 * derived.
 *
 * @param ofLogarithm whether the fits describe log L rather than L
 * @param miss the rival's relative error in L at the rungs that it did not see
 * @param ladder the readings
 */
record Asymptote(
    boolean ofLogarithm, Form form, Growth fit, Growth rival, double miss, Ladder ladder) {
  /** The gap between the fits understates an error that fades as slowly as 1/t by up to this. */
  static final double SAFETY = 10;

  private static final int HELD_OUT = 2;

  /** A later form, which has more freedom, must be this many times better. */
  private static final double PARSIMONY = 4;

  /** Misses below this are all rounding. */
  private static final double ROUNDING = 1e-13;

  /** A log-Weibull shape this near to 1 is a power law with a slow correction. */
  private static final double NEAR_ONE = 1e-4;

  static Asymptote of(Sampler sampler, double reach) {
    Ladder ladder = new Ladder(sampler, reach, Growth.RUNGS + HELD_OUT);
    Asymptote best = of(false, Form.LINEAR, ladder);
    for (Form form : Form.values()) {
      best = best.orBetter(of(false, form, ladder)).orBetter(of(true, form, ladder));
    }
    return best;
  }

  private static Asymptote of(boolean ofLogarithm, Form form, Ladder ladder) {
    double[] y = ladder.depths().map(depth -> ofLogarithm ? Math.log(depth) : depth).toArray();
    double[] inner = Arrays.copyOfRange(y, HELD_OUT, y.length);
    Growth rival = Growth.fit(form, ladder.t(HELD_OUT), ladder.step(), inner);
    double miss = ROUNDING * (ofLogarithm ? Math.max(1, Math.abs(y[0])) : 1);
    for (int j = 0; j < HELD_OUT; j++) {
      double gap = Math.abs(rival.value(ladder.t(j)) - y[j]);
      miss = Math.max(miss, ofLogarithm ? gap : gap / y[j]);
    }
    Growth fit = Growth.fit(form, ladder.t(0), ladder.step(), y);
    return new Asymptote(ofLogarithm, form, fit, rival, miss, ladder);
  }

  /** Returns the error of a coefficient. */
  double errorOf(ToDoubleFunction<Growth> coefficient) {
    return SAFETY * Math.abs(coefficient.applyAsDouble(fit) - coefficient.applyAsDouble(rival));
  }

  /** Returns a sampler that continues a side past its last point by one of the two fits. */
  Sampler continuation(Growth growth, Point last) {
    double depth = -last.logTail();
    double offset = (ofLogarithm ? Math.log(depth) : depth) - growth.value(last.t());
    return t -> {
      double y = growth.value(t) + offset;
      double logTail = ofLogarithm ? -Math.exp(y) : -y;
      double logSlope = Math.log(growth.slope(t)) + (ofLogarithm ? y : 0);
      double logWeight = Double.isInfinite(logTail) ? logTail : logTail + logSlope;
      return Point.of(last.axis(), t, logWeight, logTail);
    };
  }

  private Asymptote orBetter(Asymptote other) {
    return other.isPlausible() && !(other.miss * PARSIMONY > miss) ? other : this;
  }

  /** Refuses a fit whose leading term is absent or not significant: another form covers it. */
  private boolean isPlausible() {
    if (Double.isNaN(miss)) {
      return false;
    }
    boolean rises = fit.linear() > errorOf(Growth::linear) / SAFETY;
    return switch (form) {
      case LINEAR -> rises;
      case LINEAR_WITH_LOGARITHM -> fit.linear() > errorOf(Growth::linear);
      case LINEAR_WITH_EXPONENTIAL ->
          fit.rate() < 0 ? rival.rate() < 0 && rises : ofLogarithm && isExplosive();
      case LOGARITHMIC ->
          fit.logarithmic() > 0
              && !(ofLogarithm
                  && Math.abs(fit.logarithmic() - 1) < NEAR_ONE + errorOf(Growth::logarithmic));
    };
  }

  private boolean isExplosive() {
    return rival.rate() > 0 && fit.amplitude() * fit.rate() > Math.abs(fit.linear());
  }
}
