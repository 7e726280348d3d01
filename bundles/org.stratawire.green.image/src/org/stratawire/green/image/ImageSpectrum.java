package org.stratawire.green.image;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.LayerPair;
import org.stratawire.green.Medium;
import org.stratawire.green.PointImage;
import org.stratawire.green.QuasiStaticImages;
import org.stratawire.green.spectral.SpectralGreenFunction;
import org.stratawire.green.spectral.Spectrum;
import org.stratawire.green.spectral.TransmissionLine;

/** The image model for any layers, by integrating its spectrum. */
final class ImageSpectrum extends SpectralGreenFunction {
  ImageSpectrum(Medium medium) {
    super(medium);
  }

  @Override
  protected Spectrum spectrum(LayerPair layers, Complex kRho) {
    return Spectrum.ofVerticalDipole(
        TransmissionLine.quasiStatic(medium(), kRho, layers.observer()), medium(), layers);
  }

  @Override
  public List<PointImage> images(LayerPair layers) {
    return new QuasiStaticImages(medium()).nearestDipoleImages(layers);
  }
}
