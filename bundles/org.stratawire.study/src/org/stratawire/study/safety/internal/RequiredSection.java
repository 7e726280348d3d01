package org.stratawire.study.safety.internal;

/**
 * The section that one conductor needs to survive the fault.
 *
 * @param conductor its name
 * @param make the metal, joints and section of its weakest part
 * @param current the whole fault current of its piece with the decrement factor, in amperes
 * @param required in mm²
 */
public record RequiredSection(
    String conductor, FaultData.Make make, double current, double required) {
  /** Returns the section that it needs as a share of the one that it has. */
  public double share() {
    return required / make.section();
  }

  /** Returns the conductor's name, with the part that is meant if it has several. */
  public String label() {
    return conductor + (make.role().isEmpty() ? "" : " (" + make.role() + ")");
  }

  /** Returns whether it has less than it needs. */
  public boolean isTooThin() {
    return share() > 1;
  }
}
