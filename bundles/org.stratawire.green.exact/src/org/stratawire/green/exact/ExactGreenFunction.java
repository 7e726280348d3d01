package org.stratawire.green.exact;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.LayerPair;
import org.stratawire.green.LayeredEarth;
import org.stratawire.green.Medium;
import org.stratawire.green.PointImage;
import org.stratawire.green.QuasiStaticImages;
import org.stratawire.green.Vacuum;
import org.stratawire.green.spectral.SpectralGreenFunction;
import org.stratawire.green.spectral.Spectrum;
import org.stratawire.green.spectral.TransmissionLine;
import org.stratawire.green.spectral.Waves;

/** The kernels of docs/theory.md, "The exact model". All are continuous across interfaces. */
final class ExactGreenFunction extends SpectralGreenFunction {
  private static final Complex MU = new Complex(Vacuum.PERMEABILITY);

  ExactGreenFunction(Medium medium) {
    super(medium);
  }

  @Override
  protected Spectrum spectrum(LayerPair layers, Complex kRho) {
    var line = TransmissionLine.exact(medium(), kRho);
    Waves tm = line.transverseMagnetic(layers);
    Waves te = line.transverseElectric(layers);
    Complex gamma = line.gamma(layers.observer());
    Complex sourceGamma = line.gamma(layers.source());
    Complex sourceEpsilon = medium().permittivity(layers.source());
    Complex half = kRho.multiply(kRho).multiply(2).reciprocal();
    Complex halfMu = half.multiply(Vacuum.PERMEABILITY);
    // The observer's admittance over the source's, on each line.
    Complex teRatio = gamma.divide(sourceGamma);
    Complex tmRatio =
        medium().permittivity(layers.observer()).divide(sourceEpsilon).divide(teRatio);

    // V_i^h / s
    Waves horizontal = te.times(MU.divide(sourceGamma.multiply(2)));
    // s μ² (I_v^h - I_v^e) / kρ²
    Waves vertical =
        te.times(gamma)
            .minus(tm.times(medium().propagationSquared(layers.observer()).divide(gamma)))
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
            .minus(te.times(medium().propagationSquared(layers.source()).divide(sourceGamma)))
            .times(half.divide(sourceEpsilon));
    return new Spectrum(gamma, sourceGamma, horizontal, vertical, coupling, swapped, charge);
  }

  @Override
  public List<PointImage> images(LayerPair layers) {
    return new QuasiStaticImages(medium())
        .nearest(layers).stream().map(ray -> image(layers, ray)).toList();
  }

  @Override
  public boolean hasRemainder(LayerPair layers) {
    return medium().earth().layerCount() > 1;
  }

  private PointImage image(LayerPair layers, QuasiStaticImages.Ray ray) {
    // The wave of the lossier layer: the image then never outlasts the field that it stands for.
    Complex gamma = medium().propagation(layers.source());
    Complex other = medium().propagation(layers.observer());
    if (other.getReal() > gamma.getReal()) {
      gamma = other;
    }
    Complex charge = ray.amplitude().divide(medium().permittivity(layers.source()));
    if (!ray.mirrored()) {
      return new PointImage(false, 0, gamma, MU, MU, charge);
    }
    // At short range currents see no interface, as μ is the same everywhere, unless it is perfect.
    LayeredEarth earth = medium().earth();
    boolean perfect = ray.offset() == 2 * earth.bottom(earth.layerCount() - 1);
    Complex current = perfect ? MU : Complex.ZERO;
    return new PointImage(true, ray.offset(), gamma, current.negate(), current, charge);
  }
}
