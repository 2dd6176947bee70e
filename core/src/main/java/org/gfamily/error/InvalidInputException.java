package org.gfamily.error;

/** Input that cannot be used. The message names the cause and the place, and is fit to show. */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message for the user. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Creates the exception with a message for the user, and the failure behind it. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
