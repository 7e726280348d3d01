package org.stratawire.solver;

import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.Vacuum;
import org.stratawire.numerics.Bessel;

/**
 * What a conductor is made of.
 *
 * @param conductivity in S/m; infinite for a perfect conductor
 * @param relativePermeability 1 for copper and aluminium, 100 or more for steel
 * @param section of a tape, a tube or a strip of a plate, in m²; 0 for a solid round wire
 * @param perimeter of that section in metres, as far as the skin effect draws the current to it
 */
public record Metal(
    double conductivity, double relativePermeability, double section, double perimeter) {
  /** A conductor with no loss and no field inside. */
  public static final Metal PERFECT = new Metal(Double.POSITIVE_INFINITY, 1);

  /** Creates the metal of a solid round wire. */
  public Metal(double conductivity, double relativePermeability) {
    this(conductivity, relativePermeability, 0, 0);
  }

  /** Returns whether the conductivity is infinite. */
  public boolean isPerfect() {
    return Double.isInfinite(conductivity);
  }

  /** Returns the internal impedance of a wire, with skin effect, in Ω/m. */
  public Complex internalImpedance(double radius, Complex s) {
    if (isPerfect()) {
      return Complex.ZERO;
    }
    Complex gamma = s.multiply(Vacuum.PERMEABILITY * relativePermeability * conductivity).sqrt();
    if (section > 0) {
      // A flat wall of this depth has the right resistance at 0 Hz, and the right skin.
      Complex depth = gamma.multiply(section / perimeter);
      Complex skin =
          depth.abs() < 1e-3 ? depth.multiply(depth).divide(3).add(1) : depth.divide(depth.tanh());
      return skin.divide(section * conductivity);
    }
    return Bessel.modifiedRatio(gamma.multiply(radius))
        .divide(2 * Math.PI * radius * radius * conductivity);
  }
}
