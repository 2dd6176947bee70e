package org.gfamily.study;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.gfamily.data.Observation;
import org.gfamily.data.Sample;
import org.gfamily.distribution.Distribution;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.random.Uniform;
import org.gfamily.internal.sampling.InversionTable;
import org.gfamily.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** How the samples of a study are right-censored. Immutable. */
public final class Censoring {
  private static final Censoring NONE = new Censoring(Scheme.NONE, 0);

  private enum Scheme {
    NONE,
    RANDOM,
    TYPE1,
    TYPE2,
    TIME;

    String code() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Scheme scheme;
  private final double value;

  private Censoring(Scheme scheme, double value) {
    this.scheme = scheme;
    this.value = value;
  }

  /** Returns the scheme that censors nothing. */
  public static Censoring none() {
    return NONE;
  }

  /**
   * Censors each unit at an independent time of its own, so that the expected fraction p in [0, 1)
   * is censored. That time has the survival function S^(p / (1 − p)), S being the true one.
   */
  public static Censoring random(double fraction) {
    return of(Scheme.RANDOM, fraction);
  }

  /** Ends the test at the time that the expected fraction, in [0, 1), outlives. */
  public static Censoring typeOne(double fraction) {
    return of(Scheme.TYPE1, fraction);
  }

  /**
   * Ends the test at the failure that leaves the fraction, in [0, 1), of the units, rounded to the
   * nearest whole number. At least one unit fails.
   */
  public static Censoring typeTwo(double fraction) {
    return of(Scheme.TYPE2, fraction);
  }

  /** Ends the test at a given time. */
  public static Censoring atTime(double time) {
    return of(Scheme.TIME, time);
  }

  /**
   * Reads {@code none}, {@code random:0.2} (or just {@code 0.2}), {@code type1:0.2}, {@code
   * type2:0.2} or {@code time:3.5}, as {@link #toString} writes them.
   *
   * @throws InvalidInputException for anything else
   */
  public static Censoring parse(String text) {
    String plain = text.strip().toLowerCase(Locale.ROOT);
    if (plain.equals(Scheme.NONE.code())) {
      return NONE;
    }
    int colon = plain.indexOf(':');
    String name = colon < 0 ? Scheme.RANDOM.code() : plain.substring(0, colon);
    Double number = Doubles.tryParse(plain.substring(colon + 1).strip());
    for (Scheme scheme : Scheme.values()) {
      if (scheme != Scheme.NONE && scheme.code().equals(name) && number != null) {
        return of(scheme, number);
      }
    }
    throw new InvalidInputException(
        "'" + text + "' is no censoring; write random:0.2, type1:0.2, type2:0.2 or time:3.5");
  }

  private static Censoring of(Scheme scheme, double value) {
    if (scheme == Scheme.TIME) {
      if (!Double.isFinite(value)) {
        throw new InvalidInputException("the time of censoring must be finite, but is " + value);
      }
      return new Censoring(scheme, value);
    }
    if (!(value >= 0 && value < 1)) {
      throw new InvalidInputException(
          "the censored fraction must lie in [0, 1), but is " + Numbers.exact(value));
    }
    return value == 0 ? NONE : new Censoring(scheme, value);
  }

  /** Refuses a time at which nothing would have failed. */
  void check(Distribution truth) {
    if (scheme == Scheme.TIME && value <= truth.lowerBound()) {
      throw new InvalidInputException(
          "censoring at %s leaves no failures: the support begins at %s"
              .formatted(Numbers.exact(value), Numbers.exact(truth.lowerBound())));
    }
  }

  /** Censors the lifetimes that the same stream gives without censoring. */
  Sample draw(int size, InversionTable truth, RandomGenerator random) {
    double[] lifetimes = truth.sample(size, random);
    return switch (scheme) {
      case NONE -> Sample.of(lifetimes);
      case RANDOM -> censorAtRandom(lifetimes, truth, random);
      case TYPE1 -> endAt(lifetimes, truth.quantile(1 - value));
      case TYPE2 -> {
        Arrays.sort(lifetimes);
        yield endAt(lifetimes, lifetimes[Math.max(0, size - 1 - (int) Math.round(value * size))]);
      }
      case TIME -> endAt(lifetimes, value);
    };
  }

  private Sample censorAtRandom(double[] lifetimes, InversionTable truth, RandomGenerator random) {
    List<Observation> rows = new ArrayList<>(lifetimes.length);
    for (double lifetime : lifetimes) {
      double logSurvival = Math.log(Uniform.draw(random)) * (1 - value) / value;
      double time = truth.quantile(-Math.expm1(logSurvival));
      rows.add(lifetime <= time ? Observation.exact(lifetime) : Observation.rightCensored(time));
    }
    return Sample.of(rows);
  }

  private static Sample endAt(double[] lifetimes, double time) {
    List<Observation> rows = new ArrayList<>(lifetimes.length);
    for (double lifetime : lifetimes) {
      if (lifetime <= time) {
        rows.add(Observation.exact(lifetime));
      }
    }
    if (rows.size() < lifetimes.length) {
      rows.add(Observation.rightCensored(time).withCount(lifetimes.length - (long) rows.size()));
    }
    return Sample.of(rows);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Censoring that
        && scheme == that.scheme
        && Double.compare(value, that.value) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(scheme, value);
  }

  @Override
  public String toString() {
    return scheme == Scheme.NONE ? scheme.code() : scheme.code() + ":" + Numbers.exact(value);
  }
}
