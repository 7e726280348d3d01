package org.stratawire.study;

/** A run failed for a reason that is not in the case. The message is for the user. */
public final class SolveException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message that names the strategy. */
  public SolveException(String message, Throwable cause) {
    super(message, cause);
  }
}
