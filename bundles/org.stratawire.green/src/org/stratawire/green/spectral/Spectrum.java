package org.stratawire.green.spectral;

import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.LayerPair;
import org.stratawire.green.Medium;
import org.stratawire.green.Vacuum;

/**
 * The kernels at one radial wavenumber.
 *
 * @param observerGamma the vertical propagation constant of the waves at the observer
 * @param sourceGamma that of the waves at the source
 * @param horizontal K_h
 * @param vertical K_v
 * @param coupling Λ(r, r′)
 * @param couplingSwapped Λ(r′, r)
 * @param charge K_φ
 */
public record Spectrum(
    Complex observerGamma,
    Complex sourceGamma,
    Waves horizontal,
    Waves vertical,
    Waves coupling,
    Waves couplingSwapped,
    Waves charge) {

  /**
   * Returns the potentials of a vertical dipole: K_v = G_A = μ I_v / (s ε′) and K_φ = G_V = s V_i /
   * γ′², with K_h = μ ε G_V and no Λ.
   *
   * @param line the layers at one wavenumber
   */
  public static Spectrum ofVerticalDipole(TransmissionLine line, Medium medium, LayerPair layers) {
    Complex gamma = line.gamma(layers.observer());
    Complex sourceGamma = line.gamma(layers.source());
    Waves charge =
        line.transverseMagnetic(layers)
            .times(
                sourceGamma
                    .multiply(medium.permittivity(layers.source()))
                    .multiply(2)
                    .reciprocal());
    Waves horizontal =
        charge.times(medium.permittivity(layers.observer()).multiply(Vacuum.PERMEABILITY));
    Waves vertical = horizontal.times(sourceGamma.divide(gamma)).asCurrent().fromSeriesSource();
    return new Spectrum(gamma, sourceGamma, horizontal, vertical, Waves.NONE, Waves.NONE, charge);
  }
}
