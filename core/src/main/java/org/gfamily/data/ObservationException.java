package org.gfamily.data;

import org.gfamily.error.InvalidInputException;

/** An observation that a model cannot have given. A reader of files can add its line. */
public final class ObservationException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final double left;
  private final double right;
  private final String fault;

  /**
   * Creates the exception.
   *
   * @param index the observation's place in its sample, from 0
   * @param fault what follows "observation 3 is", such as "−1, outside the support"
   */
  public ObservationException(int index, Observation observation, String fault) {
    super("observation " + (index + 1) + " is " + fault);
    left = observation.left();
    right = observation.right();
    this.fault = fault;
  }

  /** Returns whether an observation has the ends of the one refused. */
  public boolean concerns(Observation observation) {
    return observation.left() == left && observation.right() == right;
  }

  /** Returns the message without the place. */
  public String fault() {
    return fault;
  }
}
