package org.gfamily.internal.numeric.kernel;

/**
 * The exponential and the logarithm, to about one unit in the last place, from additions,
 * multiplications, divisions and bit operations alone.
 *
 * <p>exp(k log 2 + r) = 2^k exp r, and log(2^k (1 + f)) = k log 2 + 2 atanh(f/(2 + f)), each by a
 * Taylor polynomial (Cody and Waite, 1980).
 *
 * <p>The Vector API's own versions change their last bit when the JIT compiler takes over. These
 * are repeated operation for operation in {@code VectorLoops}, and so must change with it. They do
 * without fused multiply-add, which the JDK emulates very slowly on processors that lack it.
 */
final class ExpLog {
  static final int FRACTION_BITS = 52;
  static final long FRACTION_MASK = (1L << FRACTION_BITS) - 1;

  /** A sum with this is rounded to a whole number, which then stands in the low bits. */
  static final double ROUNDER = 0x1.8p52;

  /** The same, but the low bits are the exponent field of 2 to that number. */
  static final double BIASED_ROUNDER = ROUNDER + Double.MAX_EXPONENT;

  /** Beyond this, in either direction, the exponential is 0 or infinite. */
  static final double EXP_LIMIT = 746;

  private static final double MODERATE = 600;

  static final double LOG2_E = 1.4426950408889634;

  /** The first 32 bits of log 2, so that a product with an exponent is exact. */
  static final double LOG_2_HIGH = 0x1.62e42feep-1;

  static final double LOG_2_LOW = 0x1.a39ef35793c76p-33;
  static final long SQRT_HALF_BITS = Double.doubleToRawLongBits(Math.sqrt(0.5));

  /** Added to a double's bits, this carries into the exponent from a significand of sqrt 2. */
  static final long CARRY_BITS = Double.doubleToRawLongBits(1) - SQRT_HALF_BITS;

  static final long ROUNDER_BITS = Double.doubleToRawLongBits(ROUNDER);
  static final int SUBNORMAL_SHIFT = 54;
  static final double SUBNORMAL_SCALE = 0x1p54;

  // The Taylor coefficients of exp.
  static final double E2 = 1.0 / 2;
  static final double E3 = 1.0 / 6;
  static final double E4 = 1.0 / 24;
  static final double E5 = 1.0 / 120;
  static final double E6 = 1.0 / 720;
  static final double E7 = 1.0 / 5_040;
  static final double E8 = 1.0 / 40_320;
  static final double E9 = 1.0 / 362_880;
  static final double E10 = 1.0 / 3_628_800;
  static final double E11 = 1.0 / 39_916_800;
  static final double E12 = 1.0 / 479_001_600;
  static final double E13 = 1.0 / 6_227_020_800L;

  // The Taylor coefficients of 2 atanh.
  static final double L3 = 2.0 / 3;
  static final double L5 = 2.0 / 5;
  static final double L7 = 2.0 / 7;
  static final double L9 = 2.0 / 9;
  static final double L11 = 2.0 / 11;
  static final double L13 = 2.0 / 13;
  static final double L15 = 2.0 / 15;
  static final double L17 = 2.0 / 17;
  static final double L19 = 2.0 / 19;
  static final double L21 = 2.0 / 21;

  private ExpLog() {}

  /** Returns exp(argument) - offset, for an offset of 0 or 1. */
  static double expMinus(double argument, double offset) {
    boolean moderate = Math.abs(argument) < MODERATE;
    double x = moderate ? argument : Math.max(-EXP_LIMIT, Math.min(EXP_LIMIT, argument));
    // x = k log 2 + r, with |r| at most log(2) / 2.
    double k = x * LOG2_E + ROUNDER - ROUNDER;
    double high = x - k * LOG_2_HIGH;
    double low = k * LOG_2_LOW;
    double r = high - low;
    double r2 = r * r;
    double r4 = r2 * r2;
    double first = (r * E5 + E4) * r2 + (r * E3 + E2);
    double second = (r * E9 + E8) * r2 + (r * E7 + E6);
    double third = (r * E13 + E12) * r2 + (r * E11 + E10);
    double expm1 = (((third * r4 + second) * r4 + first) * r2 - low) + high;
    if (moderate) {
      // A short cut: far from overflow and underflow, scaling by a power of 2 changes no bit.
      double power = powerOfTwo(k + BIASED_ROUNDER);
      return expm1 * power + (power - offset);
    }
    // 2^k is applied in two halves, as it may itself be out of range.
    double biasedHalf = k * 0.5 + BIASED_ROUNDER;
    double rest = k - (biasedHalf - BIASED_ROUNDER);
    double half = powerOfTwo(biasedHalf);
    double scaledOffset = powerOfTwo(BIASED_ROUNDER - rest) * offset;
    return (expm1 * half + (half - scaledOffset)) * powerOfTwo(rest + BIASED_ROUNDER);
  }

  private static double powerOfTwo(double biased) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(biased) << FRACTION_BITS);
  }

  /** Returns log(x + shift), for a shift of 0 or 1. */
  static double logOfSum(double x, double shift) {
    double u = x + shift;
    if (!(u > 0 && u < Double.POSITIVE_INFINITY)) {
      return u == 0 ? Double.NEGATIVE_INFINITY : u < 0 ? Double.NaN : u;
    }
    double roundedAway = shift == 0 ? 0 : (x - (u - shift)) / u;
    // u = 2^k (1 + f), with 1 + f between sqrt(1/2) and sqrt 2.
    boolean subnormal = u < Double.MIN_NORMAL;
    long bits = Double.doubleToRawLongBits(subnormal ? u * SUBNORMAL_SCALE : u) + CARRY_BITS;
    double k =
        Double.longBitsToDouble((bits >>> FRACTION_BITS) + ROUNDER_BITS)
            - (subnormal ? BIASED_ROUNDER + SUBNORMAL_SHIFT : BIASED_ROUNDER);
    double f = Double.longBitsToDouble((bits & FRACTION_MASK) + SQRT_HALF_BITS) - 1;
    // log(1 + f) = 2 atanh s = 2s + s tail, and 2s = f - s f.
    double s = f / (f + 2);
    double s2 = s * s;
    double s4 = s2 * s2;
    double odd = (((s4 * L19 + L15) * s4 + L11) * s4 + L7) * s4 + L3;
    double even = (((s4 * L21 + L17) * s4 + L13) * s4 + L9) * s4 + L5;
    double tail = odd * s2 + even * s4;
    return k * LOG_2_HIGH + (f - ((f - tail) * s - (k * LOG_2_LOW + roundedAway)));
  }
}
