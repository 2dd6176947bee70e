package org.gfamily.internal.algebra.symja;

import com.google.common.base.Suppliers;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.gfamily.internal.formula.graph.Expr;

/**
 * Computer algebra on small formulas. Immutable and thread-safe.
 *
 * <p>A result is empty if Symja fails, passes the time limit, or answers with something that an
 * {@link Expr} cannot hold, and if the formula has more than {@value #MAX_SIZE} operations written
 * out. The first call in a process also starts Symja, which takes a second or two.
 *
 * <p>It is a {@linkplain PrivateLoader private copy} of Symja that starts, so the application's own
 * is left as it was.
 */
public final class Symja {
  /** The most operations in a formula, with every shared term written out. */
  private static final int MAX_SIZE = 20_000;

  /**
   * The system property by which the gfamily program says that nothing else in its JVM uses Symja.
   * It then needs no copy, and starts sooner, since class-data sharing serves only the class path.
   */
  private static final String SOLE_USER = "org.gfamily.internal.soleUser";

  private static final Supplier<Tasks> TASKS = Suppliers.memoize(Symja::load);

  private final Duration limit;

  /** What crosses between the two class loaders. It is public, as they share no package. */
  public interface Tasks {
    Optional<Expr> factor(Expr formula, Duration limit);

    Optional<Expr> derivative(Expr formula, Expr variable, Duration limit);
  }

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
    return isSmall(formula) ? TASKS.get().factor(formula, limit) : Optional.empty();
  }

  /**
   * Returns Symja's derivative, as a check on that of the graphs. Symja has none for gammaP, gammaQ
   * and betaI.
   */
  Optional<Expr> derivative(Expr formula, Expr variable) {
    return isSmall(formula) ? TASKS.get().derivative(formula, variable, limit) : Optional.empty();
  }

  private static boolean isSmall(Expr formula) {
    return formula.treeSize() <= MAX_SIZE;
  }

  private static Tasks load() {
    ClassLoader loader =
        Boolean.getBoolean(SOLE_USER) ? Symja.class.getClassLoader() : new PrivateLoader();
    try {
      return loader
          .loadClass(Symja.class.getPackageName() + ".SymjaTasks")
          .asSubclass(Tasks.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("gfamily cannot load Symja", e);
    }
  }
}
