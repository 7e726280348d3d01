package org.stratawire.study.safety.design;

/** No layout passes, or none was found. The message says why, and what else would help. */
public final class NoDesignException extends RuntimeException {
  private static final long serialVersionUID = 1;

  NoDesignException(String message) {
    super(message);
  }
}
