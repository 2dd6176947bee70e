package org.gfamily.error;

/** Thrown in place of a number that could not be computed to the stated accuracy. */
public class ComputationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message for the user. */
  public ComputationException(String message) {
    super(message);
  }

  /** Creates the exception with a message for the user, and the failure behind it. */
  public ComputationException(String message, Throwable cause) {
    super(message, cause);
  }
}
