package org.gfamily.internal.quadrature;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.gfamily.internal.quadrature.GrowthRate.Form;

/**
 * The law that the depth L = −log P of a tail follows at the last points that can be read.
 *
 * <p>Every form of {@link GrowthRate} is tried on L and on log L. Each is fitted twice: to the
 * outermost tail samples, and, as a rival, to samples further in. The form whose rival best
 * predicts the outermost samples wins, and the gap between the two fits is the error of all that is
 * derived.
 *
 * @param ofLogarithm whether the fits describe log L rather than L
 * @param miss the rival's relative error in L at the samples that it did not see
 * @param samples the readings
 */
record Asymptote(
    boolean ofLogarithm,
    Form form,
    GrowthRate fit,
    GrowthRate rival,
    double miss,
    TailSamples samples) {
  /** The gap between the fits understates an error that fades as slowly as 1/t by up to this. */
  static final double SAFETY = 10;

  private static final int HELD_OUT = 2;

  /** A later form, which has more freedom, must be this many times better. */
  private static final double PARSIMONY = 4;

  /** Misses below this are all rounding. */
  private static final double ROUNDING = 1e-13;

  /** A log-Weibull shape this near to 1 is a power law with a slow correction. */
  private static final double NEAR_ONE = 1e-4;

  static Asymptote of(PointReader reader, double reach) {
    TailSamples samples = new TailSamples(reader, reach, GrowthRate.MOST_SAMPLES + HELD_OUT);
    Asymptote best = of(false, Form.LINEAR, samples);
    for (Form form : Form.values()) {
      best = best.orBetter(of(false, form, samples)).orBetter(of(true, form, samples));
    }
    return best;
  }

  private static Asymptote of(boolean ofLogarithm, Form form, TailSamples samples) {
    double[] y = samples.depths().map(depth -> ofLogarithm ? Math.log(depth) : depth).toArray();
    double[] inner = Arrays.copyOfRange(y, HELD_OUT, y.length);
    GrowthRate rival = GrowthRate.fit(form, samples.t(HELD_OUT), samples.step(), inner);
    double miss = ROUNDING * (ofLogarithm ? Math.max(1, Math.abs(y[0])) : 1);
    for (int j = 0; j < HELD_OUT; j++) {
      double gap = Math.abs(rival.value(samples.t(j)) - y[j]);
      miss = Math.max(miss, ofLogarithm ? gap : gap / y[j]);
    }
    GrowthRate fit = GrowthRate.fit(form, samples.t(0), samples.step(), y);
    return new Asymptote(ofLogarithm, form, fit, rival, miss, samples);
  }

  /** Returns the error of a coefficient. */
  double errorOf(ToDoubleFunction<GrowthRate> coefficient) {
    return SAFETY * Math.abs(coefficient.applyAsDouble(fit) - coefficient.applyAsDouble(rival));
  }

  /** Returns a sampler that continues a side past its last point by one of the two fits. */
  PointReader continuation(GrowthRate growth, SupportPoint last) {
    double depth = -last.logTail();
    double offset = (ofLogarithm ? Math.log(depth) : depth) - growth.value(last.t());
    return t -> {
      double y = growth.value(t) + offset;
      double logTail = ofLogarithm ? -Math.exp(y) : -y;
      double logSlope = Math.log(growth.slope(t)) + (ofLogarithm ? y : 0);
      double logWeight = Double.isInfinite(logTail) ? logTail : logTail + logSlope;
      return SupportPoint.of(last.axis(), t, logWeight, logTail);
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
    boolean rises = fit.linear() > errorOf(GrowthRate::linear) / SAFETY;
    return switch (form) {
      case LINEAR -> rises;
      case LINEAR_WITH_LOGARITHM -> fit.linear() > errorOf(GrowthRate::linear);
      case LINEAR_WITH_EXPONENTIAL ->
          fit.rate() < 0 ? rival.rate() < 0 && rises : ofLogarithm && isExplosive();
      case LOGARITHMIC ->
          fit.logarithmic() > 0
              && !(ofLogarithm
                  && Math.abs(fit.logarithmic() - 1) < NEAR_ONE + errorOf(GrowthRate::logarithmic));
    };
  }

  private boolean isExplosive() {
    return rival.rate() > 0 && fit.amplitude() * fit.rate() > Math.abs(fit.linear());
  }
}
