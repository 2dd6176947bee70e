package org.gfamily.internal.special;

/**
 * asinh z = log(z + √(z² + 1)), acosh z = log(z + √(z² − 1)) and atanh z = ½ log((1 + z)/(1 − z)),
 * each through log1p. Those of Commons Math overflow past 1e154, and acosh loses digits near 1.
 */
public final class InverseHyperbolic {
  /** Beyond this, 1 is lost beside z². */
  private static final double LARGE = 0x1p28;

  private static final double LOG_TWO = StrictMath.log(2);

  private InverseHyperbolic() {}

  public static double asinh(double z) {
    double size = Math.abs(z);
    return Math.copySign(
        size > LARGE
            ? LOG_TWO + StrictMath.log(size)
            : StrictMath.log1p(size + z * z / (1 + Math.sqrt(1 + z * z))),
        z);
  }

  public static double acosh(double z) {
    return 2 * asinh(Math.sqrt((z - 1) / 2));
  }

  public static double atanh(double z) {
    double size = Math.abs(z);
    return Math.copySign(StrictMath.log1p(2 * size / (1 - size)) / 2, z);
  }
}
