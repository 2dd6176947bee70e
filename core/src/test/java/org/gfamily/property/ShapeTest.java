package org.gfamily.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfamily.distribution.Laws.cauchy;
import static org.gfamily.distribution.Laws.chen;
import static org.gfamily.distribution.Laws.logPareto;
import static org.gfamily.distribution.Laws.lognormal;
import static org.gfamily.distribution.Laws.mixture;
import static org.gfamily.distribution.Laws.normal;
import static org.gfamily.distribution.Laws.power;
import static org.gfamily.distribution.Laws.reflectedPower;
import static org.gfamily.distribution.Laws.weibull;

import java.util.List;
import org.gfamily.distribution.Distribution;
import org.gfamily.distribution.TailLaw;
import org.junit.jupiter.api.Test;

class ShapeTest {
  @Test
  void modesInsideAndAtTheEnds() {
    assertThat(Shape.of(lognormal(3)).modes().get(0)).isCloseTo(Math.exp(-9), within(1e-13));
    assertThat(Shape.of(cauchy()).modes()).containsExactly(0.0);
    assertThat(Shape.of(weibull(1, 1)).modes()).containsExactly(0.0);
    assertThat(Shape.of(mixture(0.5, power(0.5), reflectedPower(0.5))).modes())
        .containsExactly(0.0, 1.0);
    assertThat(Shape.of(power(1)).modes()).isEmpty();
  }

  @Test
  void aNarrowSecondModeIsFound() {
    List<Double> modes = Shape.of(mixture(0.99, normal(1, 1), normal(50, 1e-4))).modes();
    assertThat(modes).hasSize(2);
    assertThat(modes.get(0)).isCloseTo(1, within(1e-10));
    assertThat(modes.get(1)).isCloseTo(50, within(1e-10));
  }

  @Test
  void hazardShapes() {
    assertThat(hazard(weibull(1, 1e-8))).isEqualTo(HazardShape.CONSTANT);
    assertThat(hazard(weibull(1.001, 1))).isEqualTo(HazardShape.INCREASING);
    assertThat(hazard(weibull(0.999, 1))).isEqualTo(HazardShape.DECREASING);
    assertThat(hazard(chen(0.5, 0.5))).isEqualTo(HazardShape.BATHTUB);
    assertThat(hazard(power(0.5))).isEqualTo(HazardShape.BATHTUB);
    assertThat(hazard(lognormal(1))).isEqualTo(HazardShape.UNIMODAL);
    assertThat(hazard(mixture(0.5, normal(0, 1), normal(6, 1)))).isEqualTo(HazardShape.OTHER);
  }

  @Test
  void aTurnCountsHoweverFarOutItLies() {
    assertThat(hazard(lognormal(0.01))).isEqualTo(HazardShape.UNIMODAL);
    assertThat(hazard(lognormal(1e-8))).isEqualTo(HazardShape.UNIMODAL);
    assertThat(hazard(lognormal(30))).isEqualTo(HazardShape.UNIMODAL);
  }

  @Test
  void chenHazardTurnsWhereItsPowerIsOneOverBetaLessOne() {
    assertThat(Shape.of(chen(2, 0.25)).hazardTurningPoints())
        .singleElement()
        .satisfies(x -> assertThat(x).isCloseTo(81, within(1e-6)));
  }

  @Test
  void tailFormulas() {
    assertTails(weibull(2, 10), "F(x) ~ 0.01*x^2", "-log S(x) ~ 0.01*x^2");
    assertTails(lognormal(1), "-log F(x) ~ 0.5*(-log(x))^2", "-log S(x) ~ 0.5*log(x)^2");
    assertTails(cauchy(), "F(x) ~ 0.3183099*(-x)^(-1)", "S(x) ~ 0.3183099*x^(-1)");
    assertTails(chen(3, 2), "F(x) ~ 3*x^2", "log(-log S(x)) ~ x^2");
    assertTails(logPareto(3, 2), "F(x) ~ 5*(x - 1)", "S(x) ~ x^(-3)*log(x)^(-2)");
    assertTails(logPareto(0, 2), "F(x) ~ 2*(x - 1)", "S(x) ~ log(x)^(-2)");
    assertTails(reflectedPower(0.3), "F(x) ~ 0.3*x", "S(x) ~ (1 - x)^0.3");
  }

  @Test
  void tailNumbers() {
    TailBehaviour tail = Shape.of(weibull(200, 1e5)).upperTail();
    assertThat(tail.law()).isEqualTo(TailLaw.WEIBULL);
    assertThat(tail.exponent()).isCloseTo(200, within(1e-9));
    assertThat(tail.logCoefficient()).isCloseTo(-200 * Math.log(1e5), within(1e-8));
    assertThat(tail.logExponent()).isZero();
  }

  private static HazardShape hazard(Distribution law) {
    return Shape.of(law).hazardShape();
  }

  private static void assertTails(Distribution law, String lower, String upper) {
    assertThat(Shape.of(law).lowerTail().formula()).isEqualTo(lower);
    assertThat(Shape.of(law).upperTail().formula()).isEqualTo(upper);
  }
}
