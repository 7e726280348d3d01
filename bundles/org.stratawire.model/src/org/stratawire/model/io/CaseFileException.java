package org.stratawire.model.io;

import java.io.IOException;

/** A file is not a case that this version can read. */
public final class CaseFileException extends IOException {
  private static final long serialVersionUID = 1L;

  private final int line;

  CaseFileException(int line, String message) {
    super(message);
    this.line = line;
  }

  /** Returns the line at fault, or 0 if it is the file as a whole. */
  public int line() {
    return line;
  }
}
