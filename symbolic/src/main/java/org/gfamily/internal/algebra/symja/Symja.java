package org.gfamily.internal.algebra.symja;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.gfamily.internal.formula.graph.Expr;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Computer algebra on small formulas. Immutable and thread-safe.
 *
 * <p>A result is empty if Symja fails, passes the time limit, or answers with something that an
 * {@link Expr} cannot hold, and if the formula has more than {@value #MAX_SIZE} operations written
 * out. The first call in a process also starts Symja, which takes a second or two.
 */
public final class Symja {
  /** The most operations in a formula, with every shared term written out. */
  private static final int MAX_SIZE = 20_000;

  private final Duration limit;

  private Symja(Duration limit) {
    this.limit = limit;
  }

  /** Allows each call this much processor time, so that a busy machine changes no result. */
  public static Symja within(Duration limit) {
    return new Symja(limit);
  }

  /**
   * Returns the formula as one fraction, factored over the rational numbers. Symja sees only the
   * four operations and whole powers, and carries every other part through untouched, so the result
   * is right whatever the signs.
   */
  public Optional<Expr> factor(Expr formula) {
    return run(
        formula,
        Translation.ofRationalPart(),
        translation -> F.Factor(F.Together(translation.write(formula))));
  }

  /**
   * Returns Symja's derivative, as a check on that of the graphs. Symja has none for gammaP, gammaQ
   * and betaI.
   */
  Optional<Expr> derivative(Expr formula, Expr variable) {
    return run(
        formula,
        Translation.ofEverything(),
        translation -> F.D(translation.write(formula), translation.write(variable)));
  }

  private Optional<Expr> run(
      Expr formula, Translation translation, Function<Translation, IExpr> task) {
    return formula.treeSize() > MAX_SIZE
        ? Optional.empty()
        : Sandbox.run(() -> translation.read(F.eval(task.apply(translation))), limit);
  }
}
