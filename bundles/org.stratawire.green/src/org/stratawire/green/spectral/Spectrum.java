package org.stratawire.green.spectral;

import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.Kernel;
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

  /** Returns the kernels of docs/theory.md, "The exact model", at a radial wavenumber. */
  public static Spectrum exact(Medium medium, LayerPair layers, Complex kRho) {
    var line = TransmissionLine.exact(medium, kRho);
    Waves tm = line.transverseMagnetic(layers);
    Waves te = line.transverseElectric(layers);
    Complex gamma = line.gamma(layers.observer());
    Complex sourceGamma = line.gamma(layers.source());
    Complex sourceEpsilon = medium.permittivity(layers.source());
    Complex half = kRho.multiply(kRho).multiply(2).reciprocal();
    Complex halfMu = half.multiply(Vacuum.PERMEABILITY);
    // The observer's admittance over the source's, on each line.
    Complex teRatio = gamma.divide(sourceGamma);
    Complex tmRatio = medium.permittivity(layers.observer()).divide(sourceEpsilon).divide(teRatio);

    // V_i^h / s
    Waves horizontal = te.times(new Complex(Vacuum.PERMEABILITY).divide(sourceGamma.multiply(2)));
    // s μ² (I_v^h - I_v^e) / kρ²
    Waves vertical =
        te.times(gamma)
            .minus(tm.times(medium.propagationSquared(layers.observer()).divide(gamma)))
            .times(halfMu)
            .asCurrent()
            .fromSeriesSource();
    // μ (I_i^h - I_i^e) / kρ²
    Waves coupling = te.times(teRatio).minus(tm.times(tmRatio)).times(halfMu).asCurrent();
    // The same with the points swapped: by reciprocity I_i(z′, z) = -V_v(z, z′).
    Waves swapped = tm.minus(te).times(halfMu).fromSeriesSource();
    // s (V_i^e - V_i^h) / kρ²
    Waves charge =
        tm.times(sourceGamma)
            .minus(te.times(medium.propagationSquared(layers.source()).divide(sourceGamma)))
            .times(half.divide(sourceEpsilon));
    return new Spectrum(gamma, sourceGamma, horizontal, vertical, coupling, swapped, charge);
  }

  /** Returns the waves of one kernel. */
  public Waves waves(Kernel kernel) {
    return switch (kernel) {
      case HORIZONTAL -> horizontal;
      case VERTICAL -> vertical;
      case COUPLING -> coupling;
      case COUPLING_SWAPPED -> couplingSwapped;
      case CHARGE -> charge;
    };
  }
}
