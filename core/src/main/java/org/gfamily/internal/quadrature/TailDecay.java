package org.gfamily.internal.quadrature;

import static org.gfamily.internal.quadrature.Existence.CONVERGES;
import static org.gfamily.internal.quadrature.Existence.DIVERGES;
import static org.gfamily.internal.quadrature.Existence.UNKNOWN;

import org.gfamily.distribution.TailLaw;
import org.gfamily.internal.quadrature.GrowthRate.Form;

/**
 * How fast a tail probability P falls in z, which is |x| toward an infinite end and the inverse
 * distance toward a finite one; and from that, which integrals over the tail converge.
 */
public final class TailDecay {
  /** A law that mispredicts −log P by more than this share has not set in. */
  private static final double WORST_MISS = 1e-4;

  /** An exponent known this well that cannot be told from a critical value is taken to be it. */
  private static final double SHARP = 1e-6;

  /** The same for the power of a logarithm, which is much harder to measure. */
  private static final double SHARP_LOGARITHM = 1e-2;

  private static final double ROUNDING = 1e-12;

  private record Measured(double value, double error) {
    static Measured exactly(double value) {
      return new Measured(value, 0);
    }

    boolean mayBe(double target) {
      return Math.abs(value - target) <= error + ROUNDING * Math.abs(target);
    }
  }

  private final Asymptote asymptote;
  private final GrowthRate fit;
  private final SupportPoint last;

  TailDecay(Asymptote asymptote, SupportPoint last) {
    this.asymptote = asymptote;
    this.last = last;
    fit = asymptote.fit();
  }

  /** Returns the law that the tail follows. */
  public TailLaw law() {
    if (!(asymptote.miss() <= WORST_MISS && fit.slope(last.t()) > 0)) {
      return TailLaw.UNSETTLED;
    }
    if (asymptote.form() == Form.LOGARITHMIC) {
      return asymptote.ofLogarithm() ? TailLaw.LOG_WEIBULL : TailLaw.LOGARITHMIC;
    }
    if (fit.rate() > 0) {
      return TailLaw.DOUBLE_EXPONENTIAL;
    }
    return asymptote.ofLogarithm() ? TailLaw.WEIBULL : TailLaw.POWER;
  }

  /** Returns the k of the law. */
  public double exponent() {
    return leading(fit);
  }

  /** Returns the error of that k. */
  public double exponentError() {
    return asymptote.errorOf(this::leading) + ROUNDING * exponent();
  }

  /** Returns the m of the law. */
  public double logExponent() {
    boolean absent = asymptote.form() == Form.LOGARITHMIC || logarithmic().mayBe(0);
    return absent ? 0 : asymptote.ofLogarithm() ? fit.logarithmic() : -fit.logarithmic();
  }

  /** Returns the logarithm of the c of the law. */
  public double logCoefficient() {
    return logCoefficient(fit);
  }

  /** Returns the error of that logarithm. */
  public double logCoefficientError() {
    return asymptote.errorOf(this::logCoefficient) + ROUNDING;
  }

  /** Returns whether the tail is known to fall faster than every power of z. */
  public boolean isLighterThanAnyPower() {
    return index().value() == Double.POSITIVE_INFINITY;
  }

  /** Returns whether E[z^order] is finite over this tail. */
  public Existence ofPower(double order) {
    return of(order, 1, 0);
  }

  /** Returns whether E[log z], and with it Shannon's entropy, is finite over this tail. */
  public Existence ofLogarithm() {
    return of(0, 1, 1);
  }

  /** Returns whether the integral of f(x)^order is finite over this tail. */
  public Existence ofDensityPower(double order) {
    return of(last.axis().sign() * (1 - order), order, 0);
  }

  /**
   * Returns the s below which E[exp(s z)] is finite over this tail and above which it is infinite,
   * or NaN if that is unknown. Its relative error is {@link #logCoefficientError}.
   */
  public double exponentialRate() {
    return switch (law()) {
      case LOGARITHMIC, POWER, LOG_WEIBULL -> 0;
      case DOUBLE_EXPONENTIAL -> Double.POSITIVE_INFINITY;
      case WEIBULL -> weibullRate();
      case UNSETTLED ->
          asymptote.samples().outrunsExponentials() ? Double.POSITIVE_INFINITY : Double.NaN;
    };
  }

  private double weibullRate() {
    double excess = exponent() - 1;
    if (Math.abs(excess) <= exponentError()) {
      if (exponentError() > SHARP) {
        return Double.NaN;
      }
      excess = logExponent();
    }
    return excess == 0 ? Math.exp(logCoefficient()) : excess > 0 ? Double.POSITIVE_INFINITY : 0;
  }

  /** Judges the integral over t of exp(growth · t) · t^degree · (density in t)^power. */
  private Existence of(double growth, double power, double degree) {
    Measured index = index();
    if (!index.mayBe(growth / power)) {
      return index.value() > growth / power ? CONVERGES : DIVERGES;
    }
    if (index.error() > SHARP * index.value()) {
      return UNKNOWN;
    }
    Measured logIndex = logIndex();
    double critical = (1 + degree) / power;
    if (!logIndex.mayBe(critical)) {
      return logIndex.value() > critical ? CONVERGES : DIVERGES;
    }
    return logIndex.error() > SHARP_LOGARITHM ? UNKNOWN : DIVERGES;
  }

  /** Returns α, where the density in t falls as exp(−α t) · t^−β. */
  private Measured index() {
    return switch (law()) {
      case POWER -> new Measured(exponent(), exponentError());
      case LOGARITHMIC -> Measured.exactly(0);
      case LOG_WEIBULL -> Measured.exactly(exponent() < 1 ? 0 : Double.POSITIVE_INFINITY);
      case WEIBULL, DOUBLE_EXPONENTIAL -> Measured.exactly(Double.POSITIVE_INFINITY);
      case UNSETTLED ->
          asymptote.samples().outrunsPowers()
              ? Measured.exactly(Double.POSITIVE_INFINITY)
              : new Measured(0, Double.MAX_VALUE);
    };
  }

  /** Returns that β. */
  private Measured logIndex() {
    return switch (law()) {
      case POWER -> logarithmic();
      case LOGARITHMIC -> new Measured(1 + exponent(), exponentError());
      default -> Measured.exactly(Double.POSITIVE_INFINITY);
    };
  }

  private Measured logarithmic() {
    return new Measured(fit.logarithmic(), asymptote.errorOf(GrowthRate::logarithmic));
  }

  private double leading(GrowthRate growth) {
    if (asymptote.form() == Form.LOGARITHMIC) {
      return growth.logarithmic();
    }
    return fit.rate() > 0 ? growth.rate() : growth.linear();
  }

  private double logCoefficient(GrowthRate growth) {
    LogDistance axis = last.axis();
    double logUnit = axis.sign() * Math.log(axis.unit()); // log z = t + logUnit
    if (fit.rate() > 0) {
      return Math.log(growth.amplitude()) - growth.rate() * (growth.last() + logUnit);
    }
    double constant = growth.constant() - growth.linear() * logUnit;
    return asymptote.ofLogarithm() ? constant : -constant;
  }
}
