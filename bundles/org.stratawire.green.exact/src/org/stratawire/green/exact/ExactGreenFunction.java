package org.stratawire.green.exact;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.LayerPair;
import org.stratawire.green.Medium;
import org.stratawire.green.PointImage;
import org.stratawire.green.QuasiStaticImages;
import org.stratawire.green.spectral.SpectralGreenFunction;
import org.stratawire.green.spectral.Spectrum;

/** The kernels of docs/theory.md, "The exact model". All are continuous across interfaces. */
final class ExactGreenFunction extends SpectralGreenFunction {
  ExactGreenFunction(Medium medium) {
    super(medium);
  }

  @Override
  protected Spectrum spectrum(LayerPair layers, Complex kRho) {
    return Spectrum.exact(medium(), layers, kRho);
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
    return new QuasiStaticImages(medium()).exactImage(layers, ray, gamma);
  }
}
