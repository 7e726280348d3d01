package org.stratawire.green;

import org.apache.commons.math3.complex.Complex;

/** What a layer is made of. Equal soils must be {@code equals}, so that their layers merge. */
public interface Soil {
  /** The air. */
  Soil AIR = constant(0, 1);

  /** A perfect conductor. */
  Soil PERFECT = constant(Double.POSITIVE_INFINITY, 1);

  /** Returns a soil whose conductivity, in S/m, and permittivity do not depend on frequency. */
  static Soil constant(double conductivity, double relativePermittivity) {
    return new ConstantSoil(conductivity, relativePermittivity);
  }

  /** Returns the conductivity at 0 Hz in S/m, which is infinite for perfect ground. */
  double conductivity();

  /** Returns ε0 εr + σ/s, in F/m. */
  Complex permittivity(Complex s);
}
