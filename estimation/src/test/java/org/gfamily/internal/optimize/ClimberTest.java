package org.gfamily.internal.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.BiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.gfamily.distribution.Parameter;
import org.junit.jupiter.api.Test;

class ClimberTest {
  private static final Parameter REAL =
      new Parameter("real", Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);
  private static final ParameterSpace PLANE = ParameterSpace.of(List.of(REAL, REAL));

  /** A function of two variables, given as its value, gradient and Hessian. */
  private record Surface(BiFunction<Double, Double, double[]> function, double trustedBelow)
      implements Objective {
    @Override
    public double size() {
      return 1;
    }

    @Override
    public void evaluate(double[] values, double[] units, double[] jet) {
      double[] plain = function.apply(values[0], values[1]);
      double[] factors = {
        1, units[0], units[1], units[0] * units[0], units[0] * units[1], units[1] * units[1]
      };
      for (int i = 0; i < jet.length; i++) {
        jet[i] = plain[i] * factors[i];
      }
    }

    @Override
    public double trustedValue(double[] values) {
      return values[0] < trustedBelow ? function.apply(values[0], values[1])[0] : Double.NaN;
    }

    Climb climbFrom(double x, double y) {
      return new Climber(this, 2).climb(PLANE, new double[] {x, y}, Termination.FULL);
    }
  }

  private static double[] rosenbrock(double x, double y) {
    double side = y - x * x;
    return new double[] {
      -100 * side * side - (1 - x) * (1 - x),
      400 * x * side + 2 * (1 - x),
      -200 * side,
      400 * side - 800 * x * x - 2,
      400 * x,
      -200
    };
  }

  @Property(tries = 100, seed = "3")
  void followsACurvedRidgeToItsTop(
      @ForAll @DoubleRange(min = -20, max = 20) double x,
      @ForAll @DoubleRange(min = -20, max = 20) double y) {
    Climb climb = new Surface(ClimberTest::rosenbrock, Double.POSITIVE_INFINITY).climbFrom(x, y);
    assertThat(climb.isRegular()).isTrue();
    assertThat(climb.values()).containsExactly(new double[] {1, 1}, within(1e-9));
  }

  @Property(tries = 100, seed = "4")
  void takesNoPointOfALevelRidgeForAMaximum(
      @ForAll @DoubleRange(min = -3, max = 3) double x,
      @ForAll @DoubleRange(min = -3, max = 3) double y) {
    Surface ridge =
        new Surface(
            (a, b) -> {
              double side = b - a * a;
              return new double[] {
                -side * side, 4 * a * side, -2 * side, 4 * side - 8 * a * a, 4 * a, -2
              };
            },
            Double.POSITIVE_INFINITY);
    Climb climb = ridge.climbFrom(x, y);
    assertThat(climb.isRegular()).isFalse();
    assertThat(climb.height()).isCloseTo(0, within(1e-12));
  }

  @Test
  void takesNoAsymptoteForAMaximum() {
    Surface slope =
        new Surface(
            (x, y) -> new double[] {-1 / x - y * y, 1 / (x * x), -2 * y, -2 / (x * x * x), 0, -2},
            Double.POSITIVE_INFINITY);
    Climb climb = slope.climbFrom(1, 1);
    assertThat(climb.outcome()).isEqualTo(Climb.Outcome.STALLED);
    assertThat(climb.values()[0]).isGreaterThan(1e10);
  }

  @Test
  void stopsShortOfAMaximumThatIsNotTrusted() {
    Climb climb = new Surface(ClimberTest::rosenbrock, 0.5).climbFrom(-1, 1);
    assertThat(climb.isRegular()).isFalse();
    assertThat(climb.values()[0]).isBetween(0.4, 0.5);
  }
}
