package org.gfamily.property;

import java.util.ArrayList;
import java.util.List;
import org.gfamily.distribution.TailLaw;
import org.gfamily.internal.quadrature.TailDecay;
import org.gfamily.internal.text.Numbers;

/** Writes the law of a tail in terms of x. */
record TailFormula(TailDecay decay, boolean isUpper, double end) {
  private static final int MOST_DIGITS = 7;

  /** The power of a logarithm is the least precise of a law's numbers. */
  private static final int LOG_EXPONENT_DIGITS = 3;

  /** Beyond this logarithm a coefficient is written as an exponential. */
  private static final double LOG_RANGE = 700;

  TailBehaviour behaviour() {
    TailLaw law = decay.law();
    return law == TailLaw.UNSETTLED
        ? new TailBehaviour(law, Double.NaN, Double.NaN, Double.NaN, text())
        : new TailBehaviour(
            law, decay.logCoefficient(), decay.exponent(), decay.logExponent(), text());
  }

  private String text() {
    String tail = isUpper ? "S(x)" : "F(x)";
    double k = decay.exponent();
    String logFactor = power(logZ(), decay.logExponent(), LOG_EXPONENT_DIGITS);
    return switch (decay.law()) {
      case LOGARITHMIC -> law(tail, power(logZ(), -k, exponentDigits()));
      case POWER -> law(tail, powerOfZ(-k), logFactor);
      case LOG_WEIBULL -> law("-log " + tail, power(logZ(), k, exponentDigits()));
      case WEIBULL -> law("-log " + tail, powerOfZ(k), logFactor);
      case DOUBLE_EXPONENTIAL -> law("log(-log " + tail + ")", powerOfZ(k));
      case UNSETTLED ->
          decay.isLighterThanAnyPower()
              ? tail + " falls faster than any power, by no simple law"
              : tail + " follows no simple law within the range of doubles";
    };
  }

  private String law(String left, String... factors) {
    List<String> right = new ArrayList<>(List.of(coefficient()));
    right.addAll(List.of(factors));
    right.removeIf("1"::equals);
    return left + " ~ " + String.join("*", right);
  }

  private String coefficient() {
    double log = decay.logCoefficient();
    double error = decay.logCoefficientError();
    if (!(error < 0.5)) {
      return "c";
    }
    return Math.abs(log) < LOG_RANGE
        ? Numbers.rounded(Math.exp(log), digits(error))
        : "exp(" + Numbers.rounded(log, digits(error / Math.abs(log))) + ")";
  }

  private String powerOfZ(double exponent) {
    String base = distance().equals("x") ? "x" : "(" + distance() + ")";
    return power(base, Double.isInfinite(end) ? exponent : -exponent, exponentDigits());
  }

  private String logZ() {
    return Double.isInfinite(end) ? "log(" + distance() + ")" : "(-log(" + distance() + "))";
  }

  /** Returns |x| toward an infinite end, and otherwise the distance from the end. */
  private String distance() {
    if (Double.isInfinite(end) || end == 0) {
      return isUpper == (end != 0) ? "x" : "-x";
    }
    if (isUpper) {
      return Numbers.exact(end) + " - x";
    }
    return "x " + (end > 0 ? "- " : "+ ") + Numbers.exact(Math.abs(end));
  }

  private int exponentDigits() {
    return digits(decay.exponentError() / decay.exponent());
  }

  private static String power(String base, double exponent, int digits) {
    String written = Numbers.rounded(exponent, digits);
    return switch (written) {
      case "0" -> "1";
      case "1" -> base;
      default -> base + "^" + (exponent < 0 ? "(" + written + ")" : written);
    };
  }

  private static int digits(double relativeError) {
    return (int) Math.max(1, Math.min(MOST_DIGITS, -Math.log10(relativeError)));
  }
}
