package org.stratawire.solver;

import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.Vacuum;

/**
 * Insulation around a wire.
 *
 * @param thickness in metres; 0 for bare metal
 * @param relativePermittivity of the insulation, which does not conduct
 */
public record Coating(double thickness, double relativePermittivity) {
  /** Bare metal. */
  public static final Coating NONE = new Coating(0, 1);

  /** Returns whether there is any insulation. */
  public boolean insulates() {
    return thickness > 0;
  }

  /** Returns the potential that it adds for 1 C/m, by taking the place of a medium. */
  public Complex elastance(double radius, Complex displacedPermittivity) {
    return displacedPermittivity
        .reciprocal()
        .negate()
        .add(1 / (Vacuum.PERMITTIVITY * relativePermittivity))
        .multiply(Math.log1p(thickness / radius) / (2 * Math.PI));
  }
}
