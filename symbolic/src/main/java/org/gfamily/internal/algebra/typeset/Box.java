package org.gfamily.internal.algebra.typeset;

/**
 * A piece of LaTeX mathematics.
 *
 * @param width an estimate, in ems, by which lines are broken
 * @param tall whether brackets around it must grow
 */
record Box(String text, double width, boolean tall) {
  static final Box EMPTY = of("", 0);

  /** The width of a letter or a digit. */
  static final double LETTER = 0.6;

  private static final double SCRIPT_SCALE = 0.75;

  static Box of(String text, double width) {
    return new Box(text, width, false);
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  Box then(Box that) {
    return new Box(text + that.text, width + that.width, tall || that.tall);
  }

  /** Joins two boxes, with the separator only if neither is empty. */
  Box then(Box separator, Box that) {
    return isEmpty() || that.isEmpty() ? then(that) : then(separator).then(that);
  }

  Box bracketed() {
    return tall
        ? new Box("\\left(" + text + "\\right)", width + 1.8, true)
        : of("(" + text + ")", width + 0.8);
  }

  Box over(Box denominator) {
    // The bar of a tall letter would merge with the line of the fraction.
    String strut = denominator.text.contains("\\bar{t}") ? "\\strut " : "";
    return new Box(
        "\\frac{" + text + "}{" + strut + denominator.text + "}",
        Math.max(width, denominator.width) + 0.3,
        true);
  }

  /** Adds a subscript and a superscript, either of which may be empty. */
  Box withScripts(Box below, Box above) {
    return new Box(
        text
            + (below.isEmpty() ? "" : "_{" + below.text + "}")
            + (above.isEmpty() ? "" : "^{" + above.text + "}"),
        width + SCRIPT_SCALE * Math.max(below.width, above.width),
        tall || above.text.contains("^"));
  }
}
