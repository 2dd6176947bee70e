package org.gfamily.internal.algebra.symja;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gfamily.internal.formula.graph.Expr;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** The operations of {@link Symja}, on the side of the class loader where Symja's classes are. */
public final class SymjaTasks implements Symja.Tasks {
  /** For {@link Symja}, which calls it by reflection. */
  public SymjaTasks() {}

  @Override
  public Optional<Expr> factor(Expr formula, Duration limit) {
    return run(
        Translation::ofRationalPart,
        translation -> F.Factor(F.Together(translation.write(formula))),
        limit);
  }

  @Override
  public Optional<Expr> derivative(Expr formula, Expr variable, Duration limit) {
    return run(
        Translation::ofEverything,
        translation -> F.D(translation.write(formula), translation.write(variable)),
        limit);
  }

  /** Nothing touches Symja outside the sandbox, which is what starts it. */
  private static Optional<Expr> run(
      Supplier<Translation> translations, Function<Translation, IExpr> task, Duration limit) {
    return Sandbox.run(
        () -> {
          Translation translation = translations.get();
          return translation.read(F.eval(task.apply(translation)));
        },
        limit);
  }
}
