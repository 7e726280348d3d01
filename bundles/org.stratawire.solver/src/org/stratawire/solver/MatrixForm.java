package org.stratawire.solver;

import java.util.Locale;

/** How the reactions between segments are stored. */
public enum MatrixForm {
  /** The solver chooses, by the size of the mesh and by the frequency. */
  AUTO,

  /** Every reaction is kept. Memory grows with the square of the segments. */
  DENSE,

  /** Distant reactions are interpolated, and the system is solved by iteration. */
  COMPRESSED;

  /** Returns the name that users type. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
