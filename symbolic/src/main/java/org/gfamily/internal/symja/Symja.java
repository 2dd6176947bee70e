package org.gfamily.internal.symja;

import com.google.common.collect.ImmutableList;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gfamily.internal.expr.Expr;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Computer algebra on small formulas. Immutable and thread-safe.
 *
 * <p>A result is empty if Symja fails, passes the time limit, or answers with something that an
 * {@link Expr} cannot hold, and if the formula has more than {@link #MAX_SIZE} operations written
 * out. The first call in a process also starts Symja, which takes a second or two.
 *
 * <p>{@link #together}, {@link #factor} and {@link #expand} see only + - * / and whole powers, and
 * carry every other part through untouched, so they are right whatever the signs. The others follow
 * Symja's rules for complex numbers: check their results on the real domain that you need.
 */
public final class Symja {
  /** The most operations in a formula, with every shared term written out. */
  public static final int MAX_SIZE = 20_000;

  private final Duration limit;

  private Symja(Duration limit) {
    this.limit = limit;
  }

  /** Allows each call this much processor time, so that a busy machine changes no result. */
  public static Symja within(Duration limit) {
    return new Symja(limit);
  }

  /** Returns the formula as one fraction in lowest terms. */
  public Optional<Expr> together(Expr formula) {
    return rational(formula, written -> F.Together(written));
  }

  /** Returns the formula as one fraction, factored over the rational numbers. */
  public Optional<Expr> factor(Expr formula) {
    return rational(formula, written -> F.Factor(F.Together(written)));
  }

  /** Returns the formula with products and whole powers of sums multiplied out. */
  public Optional<Expr> expand(Expr formula) {
    return rational(formula, written -> F.ExpandAll(written));
  }

  /** Returns the shortest form that Symja's {@code Simplify} finds. */
  public Optional<Expr> simplify(Expr formula) {
    return transcendental(formula, (translation, written) -> F.Simplify(written));
  }

  /** Returns Symja's derivative, which it lacks for gammaP, gammaQ and betaI. */
  public Optional<Expr> derivative(Expr formula, Expr variable) {
    return transcendental(
        formula, (translation, written) -> F.D(written, translation.write(variable)));
  }

  /** Returns the values of {@code unknown} that Symja finds to make the formula zero. */
  public ImmutableList<Expr> solve(Expr formula, Expr unknown) {
    return run(
            formula,
            () -> {
              Translation translation = Translation.ofEverything();
              IExpr solutions =
                  F.eval(
                      F.Solve(
                          F.Equal(translation.write(formula), F.C0), translation.write(unknown)));
              return solutions.isListOfLists()
                  ? Optional.of(roots((IAST) solutions, translation))
                  : Optional.<ImmutableList<Expr>>empty();
            })
        .orElse(ImmutableList.of());
  }

  private static ImmutableList<Expr> roots(IAST solutions, Translation translation) {
    ImmutableList.Builder<Expr> roots = ImmutableList.builder();
    for (IExpr rules : solutions) {
      if (rules.isAST1() && rules.first().isRuleAST()) {
        translation.read(principalBranch(rules.first().second())).ifPresent(roots::add);
      }
    }
    return roots.build();
  }

  /** Symja inverts exp and the like with a whole number C(1) of turns; the real root has none. */
  private static IExpr principalBranch(IExpr root) {
    IExpr value = root.isConditionalExpression() ? root.first() : root;
    return F.eval(F.subst(value, F.Rule(F.C(1), F.C0)));
  }

  private Optional<Expr> rational(Expr formula, Function<IExpr, IExpr> operation) {
    return run(
        formula,
        () -> {
          Translation translation = Translation.ofRationalPart();
          return translation.read(F.eval(operation.apply(translation.write(formula))));
        });
  }

  private Optional<Expr> transcendental(
      Expr formula, BiFunction<Translation, IExpr, IExpr> operation) {
    return run(
        formula,
        () -> {
          Translation translation = Translation.ofEverything();
          return translation.read(F.eval(operation.apply(translation, translation.write(formula))));
        });
  }

  private <T> Optional<T> run(Expr formula, Supplier<Optional<T>> task) {
    return formula.treeSize() > MAX_SIZE ? Optional.empty() : Sandbox.run(task, limit);
  }
}
