package org.gfamily.internal.numeric.model;

/**
 * Lets a public class carry an internal value that other modules of gfamily can reach through
 * {@link Composition#of} or {@link Registry#of}, without a public accessor on that class.
 */
public abstract class Wrapper<T> {
  final T wrapped;

  protected Wrapper(T wrapped) {
    this.wrapped = wrapped;
  }
}
