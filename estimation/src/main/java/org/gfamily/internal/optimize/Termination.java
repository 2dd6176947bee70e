package org.gfamily.internal.optimize;

/**
 * When a climb stops.
 *
 * @param tolerance the rise of the objective that is not worth another step
 * @param evaluations about the most evaluations to spend
 */
public record Termination(double tolerance, int evaluations) {
  /** Gets near the top of a slice, as a start for more. */
  public static final Termination ROUGH = new Termination(1e-3, 25);

  /** Finds a maximum to about a millionth of a standard error, or sees that none is near. */
  public static final Termination USUAL = new Termination(1e-7, 120);

  /** Goes as far as double precision allows. */
  public static final Termination FULL = new Termination(1e-12, 1500);

  /** Returns this effort with no more than so many evaluations. */
  public Termination atMost(int most) {
    return new Termination(tolerance, Math.min(evaluations, most));
  }
}
