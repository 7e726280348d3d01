package org.stratawire.green.registry;

/** A strategy is missing, or its plug-in is at fault. The message is for the user. */
public final class StrategyException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message that names the strategy or its bundle. */
  public StrategyException(String message) {
    super(message);
  }
}
