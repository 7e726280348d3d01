package org.stratawire.numerics;

/** A numerical method reached its work limit, or met a value that is not finite. */
public final class ConvergenceException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message for the user. */
  public ConvergenceException(String message) {
    super(message);
  }
}
