package org.gfamily.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gfamily.property.PropertyValue.Status;

/** Assertions on results. */
final class Results {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  private Results() {}

  /** Asserts 11 digits, or as many decimals of a value that should be 0. */
  static void assertValue(PropertyValue result, double expected) {
    assertValue(result, expected, 1e-11);
  }

  /**
   * Also asserts that the stated error covers the true one, up to the rounding of the reference.
   */
  static void assertValue(PropertyValue result, double expected, double tolerance) {
    double scale = expected == 0 ? 1 : Math.abs(expected);
    assertThat(result.status()).as("%s", result).isEqualTo(Status.FINITE);
    assertThat(result.value()).isCloseTo(expected, within(tolerance * scale));
    assertThat(result.value()).isCloseTo(expected, within(result.error() + 2e-13 * scale));
  }

  static void assertInfinite(PropertyValue result, double sign) {
    assertThat(result.status()).as("%s", result).isEqualTo(Status.INFINITE);
    assertThat(result.value()).isEqualTo(sign * INFINITY);
  }

  static void assertNoNumber(PropertyValue result, Status status) {
    assertThat(result.status()).as("%s", result).isEqualTo(status);
    assertThat(result.value()).isNaN();
    assertThat(result.reason()).isNotEmpty();
  }
}
