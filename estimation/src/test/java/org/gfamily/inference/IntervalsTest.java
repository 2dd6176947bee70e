package org.gfamily.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gfamily.inference.Examples.EIGHT;
import static org.gfamily.inference.Examples.HEAVILY_CENSORED;
import static org.gfamily.inference.Examples.WEIBULL;
import static org.gfamily.inference.Examples.fit;
import static org.gfamily.inference.Examples.model;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.gfamily.data.Observation;
import org.gfamily.data.Sample;
import org.gfamily.fit.Estimator;
import org.gfamily.fit.Fit;
import org.junit.jupiter.api.Test;

/** Expected limits are from R: survreg's covariance, and uniroot on profiles by dweibull. */
class IntervalsTest {
  private static final double Z = 1.959963984540054;

  private static void assertLimits(ConfidenceInterval interval, double lower, double upper) {
    assertThat(interval.lower()).isCloseTo(lower, withinPercentage(1e-4));
    assertThat(interval.upper()).isCloseTo(upper, withinPercentage(1e-4));
  }

  @Test
  void waldWorksOnTheLogarithmOfAPositiveParameter() {
    assertLimits(
        Wald.of(WEIBULL).orElseThrow().parameter("shape", 0.95), 1.2263799957, 3.6354633642);
  }

  @Test
  void waldIsSymmetricOnTheWholeLine() {
    Wald wald = Wald.of(fit("normal", Sample.of(-1, 1, 3, 5))).orElseThrow();
    double error = Math.sqrt(5.0 / 4);
    assertLimits(wald.parameter("mu", 0.95), 2 - Z * error, 2 + Z * error);
    assertLimits(wald.quantile(0.5, 0.95), 2 - Z * error, 2 + Z * error);
  }

  @Test
  void waldStaysBetweenTwoEnds() {
    Fit fit =
        Estimator.maximumLikelihood()
            .fixing("lambda", 0.2)
            .fit(model("transmuted(exponential)"), EIGHT);
    ConfidenceInterval interval = Wald.of(fit).orElseThrow().parameter("t", 0.999);
    assertThat(List.of(-1.0, interval.lower(), interval.estimate(), interval.upper(), 1.0))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void survivalAndQuantilesHavePossibleLimitsUnderHeavyCensoring() {
    Wald wald = Wald.of(fit("weibull", HEAVILY_CENSORED)).orElseThrow();
    ConfidenceInterval survival = wald.survival(1000, 0.95);
    assertThat(survival.estimate()).isCloseTo(0.40727425554, within(1e-8));
    assertThat(Math.log(survival.lower()))
        .isCloseTo(Math.log(1.4474892124e-72), withinPercentage(1e-4));
    assertThat(survival.upper()).isCloseTo(0.995133965, within(1e-8));
    assertLimits(wald.quantile(0.01, 0.95), 29.77082045, 122.44630637);
    assertLimits(wald.quantile(0.9, 0.95), 36.073828559, 89879.090922);
    assertLimits(wald.survival(0, 0.95), 1, 1);
  }

  @Test
  void profileLimitsMatchR() {
    assertLimits(Profile.of(WEIBULL, "shape").interval(0.95), 1.128904411, 3.4318793676);
    assertLimits(Profile.of(WEIBULL, "scale").interval(0.95), 2.8414038867, 6.2801626677);
  }

  @Test
  void profileCurveIsTheClosedFormAndSpansTheInterval() {
    Profile profile = Profile.of(Examples.EXPONENTIAL, "lambda");
    List<Profile.Point> curve = profile.curve(0.95);
    assertThat(curve)
        .hasSizeGreaterThan(15)
        .isSortedAccordingTo(Comparator.comparing(Profile.Point::value));
    assertThat(curve)
        .allSatisfy(
            at ->
                assertThat(at.logLikelihood())
                    .isCloseTo(8 * Math.log(at.value()) - 30.2 * at.value(), within(1e-9)));
    assertThat(List.of(curve.get(0), curve.get(curve.size() - 1)))
        .allMatch(at -> at.logLikelihood() < profile.cutoff(0.95));
  }

  /** As a grows, exp(weibull) tends to a Fréchet law, which fits these data within the cutoff. */
  @Test
  void profileSaysWhereItHasNoLimit() {
    Fit fit = fit("exp(weibull)", EIGHT);
    Profile profile = Profile.of(fit, "a");
    assertThat(fit("frechet", EIGHT).logLikelihood()).isGreaterThan(profile.cutoff(0.95));
    ConfidenceInterval interval = profile.interval(0.95);
    assertThat(interval.upperOpen()).isTrue();
    assertThat(interval.upper()).isInfinite();
  }

  /**
   * As sigma grows, a truncated lognormal tends to a Pareto law, at a log-likelihood of −15.04. On
   * the way, log f(x) − log S(entry) cancels more and more.
   */
  @Test
  void profileTakesNoLossOfPrecisionForALimit() {
    Sample truncated =
        Sample.of(
            List.of(
                Observation.exact(3).withEntry(1).withCount(2),
                Observation.exact(4).withEntry(1.5),
                Observation.exact(5.5).withEntry(2),
                Observation.exact(9).withEntry(2),
                Observation.rightCensored(7).withEntry(2),
                Observation.rightCensored(12).withEntry(3)));
    Profile profile = Profile.of(fit("lognormal", truncated), "sigma");
    assertThat(profile.cutoff(0.95)).isLessThan(-15.04);
    assertThat(profile.interval(0.95).upperOpen()).isTrue();
  }

  /** On the way to beta = 0, gamma overflows while the profile is still above the cutoff. */
  @Test
  void profileTakesNoOverflowForALimit() throws IOException {
    assertThat(
            Profile.of(fit("exp(chen)", Examples.paperData("relief-times")), "beta")
                .interval(0.95)
                .lowerOpen())
        .isTrue();
  }

  /**
   * The branch through the estimate meets the cutoff, −17.08, at gamma = 5.3. There and at gamma =
   * 2 SciPy's Nelder-Mead reaches −16.6 on another, as delta grows.
   */
  @Test
  void profileFindsAHigherBranch() throws IOException {
    assertThat(
            Profile.of(fit("noll(chen)", Examples.paperData("relief-times")), "gamma")
                .interval(0.95)
                .lower())
        .isLessThan(2);
  }

  @Test
  void refusesWhatHasNoMeaning() {
    Fit edge = fit("uniform", EIGHT);
    assertThat(Wald.of(edge)).isEmpty();
    assertThatThrownBy(() -> Profile.of(edge, "theta")).hasMessageContaining("regular");
    assertThatThrownBy(() -> Profile.of(WEIBULL, "shape").interval(95))
        .hasMessageContaining("0.95");
  }
}
