package org.stratawire.green;

/**
 * Thrown by a strategy that finds only while it computes that it cannot be accurate enough. The run
 * ends as it does if {@link GreenStrategy#declines} gives a reason.
 */
public final class DeclinedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with the reason, as a sentence for the user. */
  public DeclinedException(String reason) {
    super(reason);
  }
}
