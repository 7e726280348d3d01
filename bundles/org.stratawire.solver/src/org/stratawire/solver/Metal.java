package org.stratawire.solver;

import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.Vacuum;
import org.stratawire.numerics.Bessel;

/**
 * What a conductor is made of.
 *
 * @param conductivity in S/m; infinite for a perfect conductor
 * @param relativePermeability 1 for copper and aluminium, 100 or more for steel
 */
public record Metal(double conductivity, double relativePermeability) {
  /** A conductor with no loss and no field inside. */
  public static final Metal PERFECT = new Metal(Double.POSITIVE_INFINITY, 1);

  /** Returns whether the conductivity is infinite. */
  public boolean isPerfect() {
    return Double.isInfinite(conductivity);
  }

  /** Returns the internal impedance of a solid round wire, with skin effect, in Ω/m. */
  public Complex internalImpedance(double radius, Complex s) {
    if (isPerfect()) {
      return Complex.ZERO;
    }
    Complex gamma = s.multiply(Vacuum.PERMEABILITY * relativePermeability * conductivity).sqrt();
    return Bessel.modifiedRatio(gamma.multiply(radius))
        .divide(2 * Math.PI * radius * radius * conductivity);
  }
}
