package org.gfamily.internal.objective;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.gfamily.internal.numeric.kernel.Batch;
import org.gfamily.internal.numeric.kernel.Program;
import org.gfamily.internal.optimize.Objective;
import org.gfamily.model.Model;

/** The sum of compiled terms over a sample. It can be loaded with one sample after another. */
public final class SumObjective implements Objective {
  /** The most rounding error, for each unit of the sample, in a value that is trusted. */
  private static final double TOLERATED_NOISE = 1e-7;

  /** An error in the whole sum that misleads no search, however small the sample. */
  private static final double HARMLESS_NOISE = 1e-3;

  private final Map<ObjectiveTerm, Batch> jets = new EnumMap<>(ObjectiveTerm.class);
  private final Map<ObjectiveTerm, Batch> bounds = new EnumMap<>(ObjectiveTerm.class);
  private final double[] inside;
  private final double[] arguments;
  private final double[] totals;
  private final double[] valueAndBound = new double[2];
  private final BiFunction<Model, ObjectiveTerm, TermPrograms> source;
  private Summands summands;

  public SumObjective(Summands summands) {
    this(summands, TermPrograms::of);
  }

  /** Returns the sum for quick fits from a good start, which need not reach huge shapes. */
  public static SumObjective quick(Summands summands) {
    return new SumObjective(summands, TermPrograms::quick);
  }

  private SumObjective(Summands summands, BiFunction<Model, ObjectiveTerm, TermPrograms> source) {
    this.source = source;
    int parameters = summands.problem().parameterCount();
    inside = new double[parameters];
    arguments = new double[2 * parameters];
    totals = new double[Objective.jetLength(parameters)];
    this.summands = summands;
    load(summands);
  }

  /** Replaces the sample by another, laid out for the same problem. */
  public void load(Summands next) {
    summands = next;
    for (TermRows block : next.blocks()) {
      load(jets, block, TermPrograms::jet);
      load(bounds, block, TermPrograms::bounded);
    }
  }

  private void load(
      Map<ObjectiveTerm, Batch> batches, TermRows block, Function<TermPrograms, Program> which) {
    Batch batch = batches.get(block.term());
    if (batch == null) {
      batches.put(block.term(), which.apply(programs(block)).over(block.columns()));
    } else {
      batch.load(block.columns());
    }
  }

  public Summands summands() {
    return summands;
  }

  private TermPrograms programs(TermRows block) {
    return source.apply(summands.problem().model(), block.term());
  }

  @Override
  public double size() {
    return summands.size();
  }

  @Override
  public void evaluate(double[] values, double[] units, double[] jet) {
    summands.problem().moveOffEnds(values, inside);
    TermPrograms.arguments(inside, units, arguments);
    Arrays.fill(jet, 0);
    jet[0] = summands.constant();
    for (TermRows block : summands.blocks()) {
      sum(jets, block, arguments, totals);
      for (int i = 0; i < jet.length; i++) {
        jet[i] += totals[i];
      }
    }
  }

  @Override
  public double trustedValue(double[] values) {
    return valueWithin(values, trustedNoise());
  }

  /** Returns whether the rounding error is over a hundredth of what stops a climb. */
  public boolean isNoisyAt(double[] values) {
    return Double.isNaN(valueWithin(values, trustedNoise() / 100));
  }

  private double trustedNoise() {
    return Math.max(TOLERATED_NOISE, HARMLESS_NOISE / size()) / summands.strictness();
  }

  /** Returns the value, or NaN unless its rounding error for each unit is within a tolerance. */
  public double valueWithin(double[] values, double tolerance) {
    double value = summands.constant();
    double noise = 0;
    summands.problem().moveOffEnds(values, inside);
    for (TermRows block : summands.blocks()) {
      sum(bounds, block, inside, valueAndBound);
      value += valueAndBound[0];

      noise += Math.abs(valueAndBound[1]);
    }
    // Far below the top, an error that is large in itself can still mislead no comparison.
    return noise <= tolerance * Math.max(size(), -value / 1e3) ? value : Double.NaN;
  }

  private static void sum(
      Map<ObjectiveTerm, Batch> batches, TermRows block, double[] arguments, double[] to) {
    requireNonNull(batches.get(block.term())).sum(arguments, block.weights(), to);
  }

  /**
   * Returns the gradients of the terms, one to a row. Their rank is the number of parameters that
   * the data can separate.
   */
  public double[][] sensitivities(double[] values, double[] units) {
    List<double[]> rows = new ArrayList<>();
    summands.problem().moveOffEnds(values, inside);
    for (TermRows block : summands.blocks()) {
      double[][] outputs = new double[totals.length][block.rows()];
      requireNonNull(jets.get(block.term()))
          .evaluate(TermPrograms.arguments(inside, units, arguments), outputs);
      for (int row = 0; row < block.rows(); row++) {
        double[] gradient = new double[values.length];
        for (int i = 0; i < values.length; i++) {
          gradient[i] = outputs[1 + i][row];
        }
        rows.add(gradient);
      }
    }
    return rows.toArray(double[][]::new);
  }
}
