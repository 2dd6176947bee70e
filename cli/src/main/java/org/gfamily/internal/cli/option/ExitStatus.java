package org.gfamily.internal.cli.option;

/** How a run ended, as scripts see it. */
public enum ExitStatus {
  /** Done, whatever the status of a fit. */
  DONE(0),
  /** A claim is refuted or undecided. */
  NOT_VERIFIED(1),
  /** The arguments or a file cannot be used. */
  BAD_INPUT(2),
  /** The computation failed. */
  FAILED(3);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  /** Returns the exit status of the process. */
  public int code() {
    return code;
  }
}
