package org.gfamily.internal.verify.claim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gfamily.internal.algebra.quantity.Quantity;
import org.gfamily.internal.formula.definition.Layer;
import org.gfamily.internal.formula.graph.Expr;
import org.gfamily.internal.formula.graph.Graphs;
import org.gfamily.internal.formula.graph.Op;
import org.gfamily.internal.verify.proof.Prover;

/**
 * A statement as two formulas without sums, in the parameters, {@link #observation}s and {@link
 * #COPIES}. A claim about a quantile function is read at p = F(x), where the true quantile is x.
 */
public final class Equation {
  /** How often each observation occurs in the sample, which lets n be large at no cost. */
  public static final Expr COPIES = Expr.variable("#copies");

  private final Statement statement;
  private final Truth truth;
  private final Expr trueTerm;
  private final Map<Integer, Map<Expr, Expr>> instancesBySize = new HashMap<>();

  public Equation(Statement statement) {
    this.statement = statement;
    truth = new Truth(statement.model());
    Expr term = truth.of(statement.quantity());
    trueTerm = statement.isAboutSample() ? Expr.of(Op.SUM, term) : term;
  }

  /** Returns the variable for one of the distinct values of a sample, or with 0, for x. */
  public static Expr observation(int index) {
    return Expr.variable("#x" + index);
  }

  public Statement statement() {
    return statement;
  }

  /** Returns the true formula; that of a quantile function is in x, which stands for Q(p). */
  public Expr trueFormula() {
    return trueTerm;
  }

  /** Returns the printed side, for a sample of this many distinct values. */
  public Expr printed(int size) {
    return instance(statement.formula(), size);
  }

  /** Returns the true side, for a sample of this many distinct values. */
  public Expr truth(int size) {
    return instance(trueTerm, size);
  }

  /** Returns the cdf at the first observation. */
  public Expr cdf() {
    return instance(truth.cdf(), 1);
  }

  /** Returns the density at the first observation. */
  public Expr density() {
    return instance(truth.density(), 1);
  }

  /** Returns whether samples with one distinct value decide the claim. */
  public boolean needsOneObservation() {
    return SampleSums.isLinear(statement.formula());
  }

  /** Returns whether the two sides are shown to be equal wherever both are defined. */
  public boolean isProved() {
    List<Expr> positives = new ArrayList<>(List.of(COPIES));
    truth.positives().forEach(positive -> positives.add(instance(positive, 1)));
    return needsOneObservation() && Prover.proves(printed(1), truth(1), positives, Set.of(COPIES));
  }

  /** Returns any formula in the statement's variables as one in this equation's. */
  public Expr instance(Expr formula, int size) {
    return Graphs.substitute(withoutSums(formula, size), Map.of(Layer.X, observation(0)));
  }

  private Expr withoutSums(Expr formula, int size) {
    return Graphs.fold(
        formula,
        instancesBySize.computeIfAbsent(size, this::arguments),
        (node, args) -> node.op() == Op.SUM ? total(args.get(0), size) : rebuilt(node, args));
  }

  private Map<Expr, Expr> arguments(int size) {
    Map<Expr, Expr> arguments = new HashMap<>();
    if (statement.isAboutSample()) {
      arguments.put(Quantity.N, Expr.number(size).times(COPIES));
    } else if (statement.isAboutQuantile()) {
      arguments.put(Quantity.P, Graphs.fold(truth.cdf(), new HashMap<>(), Equation::rebuilt));
    }
    return arguments;
  }

  private static Expr total(Expr term, int size) {
    return COPIES.times(
        IntStream.range(0, size)
            .mapToObj(index -> Graphs.substitute(term, Map.of(Layer.X, observation(index))))
            .reduce(Expr.ZERO, Expr::plus));
  }

  /** Only 1 - (1 - u) is simplified: it costs most of the digits lost in a tail. */
  private static Expr rebuilt(Expr node, List<Expr> args) {
    Expr result = args.isEmpty() ? node : Expr.of(node.operation(), args);
    return isComplement(result) && isComplement(result.arg(1)) ? result.arg(1).arg(1) : result;
  }

  private static boolean isComplement(Expr node) {
    return node.op() == Op.SUBTRACT && node.arg(0).equals(Expr.ONE);
  }
}
