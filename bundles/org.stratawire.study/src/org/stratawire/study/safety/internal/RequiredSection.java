package org.stratawire.study.safety.internal;

/**
 * The section that one conductor needs to survive the fault.
 *
 * @param conductor its name
 * @param make its metal, joints and section
 * @param current the whole fault current of its piece with the decrement factor, in amperes
 * @param required in mm²
 */
public record RequiredSection(
    String conductor, FaultData.Make make, double current, double required) {
  /** Returns the section that it needs as a share of the one that it has. */
  public double share() {
    return required / make.section();
  }
}
