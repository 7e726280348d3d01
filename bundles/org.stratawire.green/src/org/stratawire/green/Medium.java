package org.stratawire.green;

import org.apache.commons.math3.complex.Complex;

/** A layered earth at one complex frequency. */
public final class Medium {
  private final LayeredEarth earth;
  private final Complex s;
  private final Complex[] permittivities;
  private final Complex[] squares;
  private final Complex[] propagations;

  Medium(LayeredEarth earth, Complex s) {
    this.earth = earth;
    this.s = s;
    permittivities = new Complex[earth.layerCount()];
    squares = new Complex[earth.layerCount()];
    propagations = new Complex[earth.layerCount()];
    for (int layer = 0; layer < earth.layerCount(); layer++) {
      Complex permittivity = earth.soil(layer).permittivity(s);
      // Taking s out of the root keeps a lossless layer off the branch cut.
      Complex gamma = s.multiply(permittivity.multiply(Vacuum.PERMEABILITY).sqrt());
      permittivities[layer] = permittivity;
      squares[layer] = s.multiply(s).multiply(permittivity).multiply(Vacuum.PERMEABILITY);
      propagations[layer] = gamma;
    }
  }

  /** Returns the layers. */
  public LayeredEarth earth() {
    return earth;
  }

  /** Returns the complex frequency, in 1/s. */
  public Complex s() {
    return s;
  }

  /** Returns ε = ε0 εr + σ/s of a layer. */
  public Complex permittivity(int layer) {
    return permittivities[layer];
  }

  /** Returns γ = sqrt(s² μ ε) of a layer. A spherical wave is exp(-γR) / (4πR). */
  public Complex propagation(int layer) {
    return propagations[layer];
  }

  /** Returns γ² = s² μ ε of a layer. */
  public Complex propagationSquared(int layer) {
    return squares[layer];
  }
}
