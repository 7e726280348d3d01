package org.stratawire.solver.internal.mesh;

import org.stratawire.solver.Accuracy;

/**
 * The numbers behind an {@link Accuracy}.
 *
 * @param phase the most |γ| times length of a segment in lossy soil
 * @param growth how much longer a segment may be for each metre from an end, gap or crossing
 * @param perSpan the fewest segments between two junctions
 * @param endDivisor the last segment at a free end is this part of its span, or of a radian
 * @param radii the shortest segment at an end or a gap, in radii
 * @param tableTolerance the largest last coefficient of an interpolation cell
 * @param tolerance the uncertainty that the mesh may leave in a reading, as a share of it
 * @param kernelError what tables and quadrature add to that
 * @param compressionOrder the fewest nodes along the side of a box in a compressed matrix
 * @param lean whether the starting mesh leaves most of its grading to the estimate of the error
 */
public record Resolution(
    double phase,
    double growth,
    double perSpan,
    double endDivisor,
    double radii,
    double tableTolerance,
    double tolerance,
    double kernelError,
    int compressionOrder,
    boolean lean) {
  /** Returns the numbers for an accuracy. */
  public static Resolution of(Accuracy accuracy) {
    return switch (accuracy) {
      case DRAFT -> new Resolution(0.55, 1.3, 2, 25, 1.5, 5e-3, 0.04, 2e-3, 4, false);
      case NORMAL -> new Resolution(0.3, 0.8, 4, 200, 0.25, 2e-3, 0.012, 1e-3, 4, false);
      case FINE -> new Resolution(0.15, 0.45, 8, 1000, 0.08, 2e-4, 0.0035, 3e-4, 5, false);
    };
  }

  /**
   * Returns the numbers for a large structure, where each end and span is a small part of the
   * whole. A span keeps two segments, as the residual on a single one may be even, and so have no
   * slope.
   */
  Resolution leaner() {
    return new Resolution(
        phase,
        1.5 * growth,
        Math.max(2, perSpan / 2),
        Math.max(4, endDivisor / 25),
        radii,
        tableTolerance,
        tolerance,
        kernelError,
        compressionOrder,
        true);
  }
}
