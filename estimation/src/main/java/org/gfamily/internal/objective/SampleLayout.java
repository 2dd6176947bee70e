package org.gfamily.internal.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gfamily.data.Observation;
import org.gfamily.data.ObservationException;
import org.gfamily.data.Sample;
import org.gfamily.error.InvalidInputException;
import org.gfamily.internal.text.Numbers;

/** Checks a sample against a problem, and turns it into the summands of the problem's criterion. */
public final class SampleLayout {
  /** Below this relative width, subtracting two cdfs loses more than the midpoint rule does. */
  private static final double NARROW = 1e-8;

  private final Problem problem;
  private final WidestSupport support;
  private final int expectedRows;
  private final Map<ObjectiveTerm, TermRows> blocks = new EnumMap<>(ObjectiveTerm.class);
  private double constant;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;
  private double acceptedEnd = Double.NaN;

  private SampleLayout(Problem problem, int expectedRows) {
    this.problem = problem;
    this.support = problem.support();
    this.expectedRows = expectedRows;
  }

  /**
   * Lays out a sample of any kind.
   *
   * @throws InvalidInputException if the criterion cannot take it, or the model cannot give it
   */
  public static Summands of(Problem problem, Sample sample) {
    if (problem.criterion() != Criterion.ML) {
      return of(problem, exactValues(problem.criterion(), sample));
    }
    List<Observation> rows = sample.observations();
    SampleLayout layout = new SampleLayout(problem, rows.size());
    double span = span(rows);
    for (int i = 0; i < rows.size(); i++) {
      layout.addObservation(i, rows.get(i), span);
    }
    return layout.finish(sample.totalWeight());
  }

  /** Lays out exactly observed values, for any criterion that is a sum. */
  public static Summands of(Problem problem, double[] values) {
    SampleLayout layout = new SampleLayout(problem, values.length);
    double[] inside = layout.inside(values);
    if (problem.criterion() != Criterion.ML) {
      Arrays.sort(inside);
    }
    switch (problem.criterion()) {
      case ML -> layout.addDensities(inside);
      case MPS -> layout.addSpacings(inside);
      default -> layout.addDistances(inside);
    }
    return layout.finish(values.length);
  }

  /** Returns the values of a sample, or says that the criterion takes nothing else. */
  public static double[] exactValues(Criterion criterion, Sample sample) {
    if (!sample.isComplete()) {
      throw new InvalidInputException(
          "the method %s cannot take %s data; use ml"
              .formatted(
                  criterion.code(),
                  sample.censoredCount() > 0
                      ? "censored"
                      : sample.isTruncated() ? "truncated" : "weighted"));
    }
    return sample.values();
  }

  private static double span(List<Observation> rows) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Observation row : rows) {
      low = Math.min(low, Double.isFinite(row.left()) ? row.left() : row.right());
      high = Math.max(high, Double.isFinite(row.right()) ? row.right() : row.left());
    }
    return high - low;
  }

  private void addObservation(int index, Observation row, double span) {
    double count = row.totalWeight();
    if (row.kind() == Observation.Kind.EXACT) {
      add(ObjectiveTerm.LOG_DENSITY, inside(index, row.left()), 0, count);
    } else if (row.right() <= support.lower() || row.left() >= support.upper()) {
      throw outside(index, row);
    } else {
      // A unit that entered at some time cannot have failed before it.
      addInterval(Math.max(row.left(), row.entry()), row.right(), count, span);
      cover(row.right(), Math.max(row.left(), row.entry()));
    }
    if (row.entry() > support.lower()) {
      add(ObjectiveTerm.LOG_SURVIVAL, row.entry(), 0, -count);
    }
  }

  private void addInterval(double left, double right, double weight, double span) {
    boolean openBelow = left <= support.lower();
    boolean openAbove = right >= support.upper();
    if (openBelow && openAbove) {
      return;
    }
    if (openBelow || openAbove) {
      add(
          openBelow ? ObjectiveTerm.LOG_CDF : ObjectiveTerm.LOG_SURVIVAL,
          openBelow ? right : left,
          0,
          weight);
    } else if (right - left < NARROW * Math.min(span, Math.abs(left))) {
      add(ObjectiveTerm.LOG_DENSITY, left + (right - left) / 2, 0, weight);
      constant += weight * Math.log(right - left);
    } else {
      add(ObjectiveTerm.LOG_INTERVAL, left, right, weight);
    }
  }

  private void addDensities(double[] values) {
    TermRows block = block(ObjectiveTerm.LOG_DENSITY);
    for (double value : values) {
      block.add(value, 0, 1);
    }
  }

  /** The product of spacings is the likelihood of the intervals between neighbours. */
  private void addSpacings(double[] sorted) {
    double span = sorted[sorted.length - 1] - sorted[0];
    for (int i = 0; i <= sorted.length; i++) {
      double left = i == 0 ? Double.NEGATIVE_INFINITY : sorted[i - 1];
      double right = i == sorted.length ? Double.POSITIVE_INFINITY : sorted[i];
      if (left == right || (i == 0 && right == support.justAboveLower())) {
        add(ObjectiveTerm.LOG_DENSITY, right, 0, 1);
      } else if (i == sorted.length && left == support.justBelowUpper()) {
        add(ObjectiveTerm.LOG_DENSITY, left, 0, 1);
      } else {
        addInterval(left, right, 1, span);
      }
    }
  }

  private void addDistances(double[] sorted) {
    double n = sorted.length;
    Criterion criterion = problem.criterion();
    for (int i = 0; i < sorted.length; i++) {
      double mean = (i + 1) / (n + 1);
      double middle = (i + 0.5) / n;
      switch (criterion) {
        case LS -> add(ObjectiveTerm.SQUARED_ERROR, sorted[i], mean, 1);
        case WLS ->
            add(ObjectiveTerm.SQUARED_ERROR, sorted[i], mean, (n + 2) / (mean * (1 - mean) * n));
        case CVM -> add(ObjectiveTerm.SQUARED_ERROR, sorted[i], middle, 1);
        case AD -> add(ObjectiveTerm.BOTH_TAILS, sorted[i], middle, 1);
        case RTAD -> add(ObjectiveTerm.RIGHT_TAIL, sorted[i], middle, 1);
        default -> throw new IllegalArgumentException(criterion + " is no distance");
      }
    }
    constant =
        switch (criterion) {
          case CVM -> -1 / (12 * n);
          case AD -> n;
          case RTAD -> -n / 2;
          default -> 0;
        };
  }

  private double[] inside(double[] values) {
    double[] inside = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      inside[i] = inside(i, values[i]);
    }
    return inside;
  }

  /** Returns an exact value, moved just inside the support if it is at an end that allows it. */
  private double inside(int index, double value) {
    cover(value, value);
    if (value > support.lower() && value < support.upper()) {
      return value;
    }
    boolean atLower = value == support.lower();
    if (!atLower && value != support.upper()) {
      throw outside(index, Observation.exact(value));
    }
    if (value != acceptedEnd && !allowsEnd(value, atLower)) {
      throw atEnd(index, value, atLower);
    }
    acceptedEnd = value;
    return atLower ? support.justAboveLower() : support.justBelowUpper();
  }

  private boolean allowsEnd(double end, boolean atLower) {
    Criterion criterion = problem.criterion();
    if (!criterion.isLikelihood()) {
      return !(atLower ? criterion.needsLowerCover() : criterion.needsUpperCover());
    }
    return IntStream.range(0, 2)
        .mapToObj(variant -> problem.model().distribution(problem.genericValues(variant)))
        .allMatch(distribution -> Double.isFinite(distribution.logDensity(end)));
  }

  private void cover(double atOrAboveUnit, double atOrBelowUnit) {
    least = Math.min(least, atOrAboveUnit);
    most = Math.max(most, atOrBelowUnit);
  }

  private ObservationException outside(int index, Observation row) {
    String value =
        switch (row.kind()) {
          case EXACT -> text(row.left());
          case RIGHT_CENSORED -> "over " + text(row.left());
          case LEFT_CENSORED -> "at most " + text(row.right());
          case INTERVAL -> "in (%s, %s]".formatted(text(row.left()), text(row.right()));
        };
    return new ObservationException(
        index, row, "%s, outside the support %s of %s".formatted(value, support, problem.model()));
  }

  private ObservationException atEnd(int index, double end, boolean atLower) {
    String why =
        problem.criterion().isLikelihood()
            ? "the density of " + problem.model() + " is 0 or infinite"
            : "the criterion of " + problem.criterion().code() + " is infinite";
    String interval = atLower ? "(" + text(end) + ", d]" : "(d, " + text(end) + "]";
    return new ObservationException(
        index,
        Observation.exact(end),
        ("exactly %s, the end of the support, where %s; for ml, enter it as the interval %s in"
                + " columns left,right%s, d being the nearest value that could have been recorded")
            .formatted(text(end), why, interval, atLower ? " (in a list, as <d)" : ""));
  }

  private static String text(double value) {
    return Numbers.exact(value);
  }

  private void add(ObjectiveTerm term, double x, double y, double weight) {
    block(term).add(x, y, weight);
  }

  private TermRows block(ObjectiveTerm term) {
    return blocks.computeIfAbsent(term, key -> new TermRows(key, expectedRows));
  }

  private Summands finish(double size) {
    List<TermRows> filled = new ArrayList<>(blocks.values());
    filled.forEach(TermRows::trim);
    Criterion criterion = problem.criterion();
    return new Summands(
        problem,
        filled,
        constant,
        size,
        criterion.needsLowerCover() ? least : Double.POSITIVE_INFINITY,
        criterion.needsUpperCover() ? most : Double.NEGATIVE_INFINITY);
  }
}
