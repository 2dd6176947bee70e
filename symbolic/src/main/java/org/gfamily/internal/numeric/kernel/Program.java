package org.gfamily.internal.numeric.kernel;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import org.gfamily.internal.formula.graph.Expr;

/**
 * Expressions compiled for evaluation in doubles. Immutable and thread-safe.
 *
 * <p>Parameters have one value for a whole call, and columns have one for each row. Where an
 * expression is undefined its value is NaN; nothing is thrown. A power whose exponent is not a
 * literal whole number needs a base that is not negative.
 */
public final class Program {
  private final FlatGraph graph;
  private final ScalarCode code;
  // Many programs are only ever evaluated at points.
  private final Supplier<BlockCode> blockCode;

  private Program(FlatGraph graph) {
    this.graph = graph;
    ScalarCode scalarCode = new ScalarCode(graph);
    code = scalarCode;
    blockCode = Suppliers.memoize(() -> new BlockCompiler(graph, scalarCode).compile());
  }

  /**
   * Compiles expressions, which may hold any operation but a sum over a sample.
   *
   * @throws IllegalArgumentException if a variable is neither a parameter nor a column
   */
  public static Program compile(List<Expr> outputs, List<Expr> parameters, List<Expr> columns) {
    List<Expr> primitive = Reciprocals.shared(Lowering.of(outputs));
    return new Program(new FlatGraph(primitive, parameters, columns));
  }

  /** Announces about so many rows times instructions, so that a long run warms up at once. */
  public static void expect(double work) {
    LoopChoice.ofProcess().expect((long) work);
  }

  /** Returns the number of expressions. */
  public int outputCount() {
    return graph.outputs().size();
  }

  /** Fixes the parameters, and computes all that depends on them alone. */
  public PointEvaluator at(double... parameters) {
    double[] slots = code.newSlots();
    code.setParameters(parameters, slots);
    return new PointEvaluator(code, slots);
  }

  /** Fixes the data, as {@link Batch#load} does. There must be at least one column. */
  public Batch over(double[]... columns) {
    return over(LoopChoice.ofProcess(), columns);
  }

  Batch over(LoopChoice loops, double[]... columns) {
    checkArgument(!graph.columns().isEmpty(), "a batch needs a column");
    Batch batch = new Batch(code, blockCode.get(), loops);
    batch.load(columns);
    return batch;
  }
}
