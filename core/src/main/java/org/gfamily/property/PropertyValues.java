package org.gfamily.property;

import java.util.Optional;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.quadrature.Approximation;
import org.gfamily.internal.text.Numbers;
import org.gfamily.property.PropertyValue.Status;

/** Turns the findings of quadrature into results, and checks arguments. */
final class PropertyValues {
  private static final double TOLERANCE = 1e-8;

  /** An estimate with a larger relative error is withheld. */
  private static final double WORTHLESS = 1e-3;

  private PropertyValues() {}

  /** Judges the accuracy of a quantity that the tails allow to exist. */
  static PropertyValue of(Approximation approximation) {
    double value = approximation.value();
    if (Double.isInfinite(value)) {
      return tooLarge();
    }
    if (value == 0 && approximation.error() == 0) {
      // Far below the smallest double, the relative error no longer matters.
      return new PropertyValue(Status.FINITE, 0, 0, "");
    }
    if (!(approximation.relativeError() < WORTHLESS) || Double.isNaN(value)) {
      return doubtful("the quadrature does not converge");
    }
    return approximation.relativeError() <= TOLERANCE
        ? new PropertyValue(Status.FINITE, value, approximation.error(), "")
        : new PropertyValue(Status.DOUBTFUL, value, approximation.error(), "few digits are right");
  }

  static PropertyValue infinite(double sign, String reason) {
    return new PropertyValue(Status.INFINITE, sign * Double.POSITIVE_INFINITY, 0, reason);
  }

  static PropertyValue undefined(String reason) {
    return new PropertyValue(Status.UNDEFINED, Double.NaN, Double.NaN, reason);
  }

  static PropertyValue doubtful(String reason) {
    return new PropertyValue(Status.DOUBTFUL, Double.NaN, Double.NaN, reason);
  }

  static PropertyValue tooLarge() {
    return doubtful("it is finite, but beyond the range of a double");
  }

  /** Returns the result of a property that is defined only where another is finite. */
  static Optional<PropertyValue> lacking(String name, Optional<PropertyValue> obstacle) {
    return obstacle.map(
        found ->
            found.status() == Status.DOUBTFUL
                ? found
                : undefined("the " + name + " is not finite"));
  }

  static void requireFinite(String name, double value) {
    require(Double.isFinite(value), name, "be a finite number", value);
  }

  static void require(boolean holds, String name, String rule, double value) {
    if (!holds) {
      throw new InvalidInputException(name + " must " + rule + ", but is " + Numbers.exact(value));
    }
  }
}
