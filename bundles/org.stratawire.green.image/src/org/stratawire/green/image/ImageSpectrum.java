package org.stratawire.green.image;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.ComplexImage;
import org.stratawire.green.LayerPair;
import org.stratawire.green.Medium;
import org.stratawire.green.PointImage;
import org.stratawire.green.QuasiStaticImages;
import org.stratawire.green.spectral.SpectralGreenFunction;
import org.stratawire.green.spectral.Spectrum;
import org.stratawire.green.spectral.TransmissionLine;

/** The image model for any layers, by integrating its spectrum. */
final class ImageSpectrum extends SpectralGreenFunction {
  /** The series has no end, so about this many of its images are listed. */
  private static final int LISTED = 200;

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

  @Override
  public List<ComplexImage> allImages(LayerPair layers, double rho, double z, double sourceZ) {
    List<PointImage> farther = RayTracer.fartherImages(medium(), layers, LISTED, LISTED);
    return Stream.concat(images(layers).stream(), farther.stream())
        .flatMap(image -> image.at(sourceZ).stream())
        .toList();
  }
}
