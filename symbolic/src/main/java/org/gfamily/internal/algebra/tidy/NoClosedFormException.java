package org.gfamily.internal.algebra.tidy;

/** Says that something cannot be written with the functions that a formula may call. */
public final class NoClosedFormException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String what;

  /** Takes what has no closed form, as a noun phrase. */
  public NoClosedFormException(String what) {
    super("no closed form was found for " + what);
    this.what = what;
  }

  /** Returns what has no closed form. */
  public String what() {
    return what;
  }
}
