package org.stratawire.solver;

/**
 * How one straight wire is made. It may stand for a strip of a plate.
 *
 * @param radius in metres, within which it joins other wires
 * @param metal what it is made of
 * @param coating what covers it; on a strip the layers are flat
 * @param fieldRadius that of the bare round wire with the same field
 * @param faceWidth the surface of a strip in m² for each metre, or 0 for a round wire
 */
public record WireMake(
    double radius, Metal metal, Coating coating, double fieldRadius, double faceWidth) {
  /** Creates a round wire. */
  public WireMake(double radius, Metal metal, Coating coating) {
    this(radius, metal, coating, radius, 0);
  }
}
