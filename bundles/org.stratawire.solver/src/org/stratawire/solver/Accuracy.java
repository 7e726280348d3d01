package org.stratawire.solver;

import java.util.Locale;

/** How fine the automatic mesh and the interpolation tables are. */
public enum Accuracy {
  /** For a first look: errors of a few percent. */
  DRAFT,
  /** The default: errors of about one percent or less. */
  NORMAL,
  /** For checking: about twice the segments of {@link #NORMAL}. */
  FINE;

  /** Returns the name that users type. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
