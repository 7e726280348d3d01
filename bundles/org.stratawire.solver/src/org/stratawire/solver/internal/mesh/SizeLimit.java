package org.stratawire.solver.internal.mesh;

import java.util.Locale;
import org.stratawire.solver.InputException;
import org.stratawire.solver.MatrixForm;
import org.stratawire.solver.Solver;

/**
 * The most segments that a mesh may have.
 *
 * @param reason ends the sentence that gives the limit
 */
public record SizeLimit(int segments, String reason) {
  /** Compression gains little on a site that is wider than so many wavelengths in air. */
  private static final int MOST_WAVELENGTHS = 5;

  /** Returns the limit where the shortest wave in air turns by some radians across the site. */
  public static SizeLimit of(Layout layout, double phase) {
    if (layout.problem().matrixForm() == MatrixForm.DENSE) {
      return new SizeLimit(Solver.MOST_DENSE_SEGMENTS, " for a dense matrix");
    }
    return phase > 2 * Math.PI * MOST_WAVELENGTHS
        ? new SizeLimit(
            Solver.MOST_DENSE_SEGMENTS,
            " on a site that is over " + MOST_WAVELENGTHS + " wavelengths wide")
        : new SizeLimit(Solver.MOST_SEGMENTS, "");
  }

  /** Throws an {@link InputException} if a mesh for a frequency in Hz needs more. */
  void require(double needed, double hertz) {
    if (needed > segments) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "the mesh needs %.0f segments or more, and the limit is %d%s. Lower the %saccuracy, raise maxSegmentLength, or use fewer wires",
              needed,
              segments,
              reason,
              hertz > 0 ? "highest frequency or the " : ""));
    }
  }
}
