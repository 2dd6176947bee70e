package org.gfamily.internal.benchmark;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.gfamily.internal.formula.calculus.Derivative;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.numeric.kernel.Batch;
import org.gfamily.internal.numeric.kernel.PointEvaluator;
import org.gfamily.internal.numeric.kernel.Program;
import org.gfamily.internal.numeric.model.Composition;
import org.gfamily.internal.sampling.InversionTable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The cost for each observation of NOLL-Chen's log density with its gradient and Hessian. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(2)
public class KernelBenchmark {
  private static final int FEW = 100;
  private static final int MANY = 1_000_000;

  private final double[] truth = NollChen.truth();
  private final InversionTable sampler = new InversionTable(NollChen.MODEL.distribution(truth));
  private final SplittableRandom random = new SplittableRandom(1);
  private final Program hessian = logDensityUpTo(2);
  private final Batch few = hessian.over(sampler.sample(FEW, random));
  private final Batch many = hessian.over(sampler.sample(MANY, random));
  private final PointEvaluator point = logDensityUpTo(0).at(truth);
  private final double[] totals = new double[hessian.outputCount()];

  /** For JMH. */
  public KernelBenchmark() {}

  private static Program logDensityUpTo(int order) {
    Composition model = Composition.of(NollChen.MODEL);
    List<Expr> outputs = Derivative.upTo(order, model.logForms().logDensity(), model.variables());
    return Program.compile(outputs, model.variables(), List.of(Layer.X));
  }

  /** A sample of the size that studies use, on the loops that the kernel chooses by itself. */
  @Benchmark
  @OperationsPerInvocation(FEW)
  public double[] hessianOfHundred() {
    few.sum(truth, totals);
    return totals;
  }

  /** The same without the Vector API. */
  @Benchmark
  @OperationsPerInvocation(FEW)
  @Fork(value = 2, jvmArgsAppend = "-Dgfamily.kernel=scalar")
  public double[] hessianOfHundredScalar() {
    return hessianOfHundred();
  }

  /** A sample too large for the caches. */
  @Benchmark
  @OperationsPerInvocation(MANY)
  public double[] hessianOfMillion() {
    many.sum(truth, totals);
    return totals;
  }

  /** The log density alone, at one point. */
  @Benchmark
  public double[] logDensityAtPoint() {
    return point.evaluate(0.5 + random.nextDouble());
  }

  /** One value drawn through the table of quantiles. */
  @Benchmark
  @OperationsPerInvocation(FEW)
  public double[] draw() {
    return sampler.sample(FEW, random);
  }
}
