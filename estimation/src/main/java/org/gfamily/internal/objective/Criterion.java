package org.gfamily.internal.objective;

import java.util.Locale;

/** What an estimator optimizes. There is one for each public method, under the same code. */
public enum Criterion {
  ML,
  LS,
  WLS,
  CVM,
  AD,
  RTAD,
  MPS,
  MOMENTS,
  LMOMENTS;

  /** Returns the criterion of a method's code, such as {@code ml}. */
  public static Criterion of(String code) {
    return valueOf(code.toUpperCase(Locale.ROOT));
  }

  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns whether the objective is a log-likelihood, with the information as its curvature. */
  public boolean isLikelihood() {
    return this == ML || this == MPS;
  }

  public boolean matchesMoments() {
    return this == MOMENTS || this == LMOMENTS;
  }

  /** Returns the criterion as the literature writes it, from the height that is maximized. */
  public double conventional(double height, double size) {
    return switch (this) {
      case ML -> height;
      case MPS -> height / (size + 1);
      case LS, CVM, AD, RTAD -> 0 - height;
      case WLS -> 0 - height * size;
      case MOMENTS, LMOMENTS -> 0 - height / size;
    };
  }

  /** Returns whether an observation below the support makes the objective infinite. */
  boolean needsLowerCover() {
    return isLikelihood() || this == AD;
  }

  /** Returns whether an observation above the support makes the objective infinite. */
  boolean needsUpperCover() {
    return needsLowerCover() || this == RTAD;
  }
}
