package org.stratawire.solver;

/** The problem cannot be solved as given. The message names the object and a remedy. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message for the user. */
  public InputException(String message) {
    super(message);
  }
}
