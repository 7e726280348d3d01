package org.stratawire.geometry;

/** The wires cannot be used as given. The message names the cause and a remedy. */
public final class GeometryException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message for the user. */
  public GeometryException(String message) {
    super(message);
  }
}
