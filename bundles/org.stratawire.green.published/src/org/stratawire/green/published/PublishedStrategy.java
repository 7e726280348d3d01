package org.stratawire.green.published;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.CaseOutline;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.LayerPair;
import org.stratawire.green.Medium;
import org.stratawire.green.PointImage;
import org.stratawire.green.QuasiStaticImages;
import org.stratawire.green.spectral.SpectralGreenFunction;
import org.stratawire.green.spectral.Spectrum;
import org.stratawire.green.spectral.TransmissionLine;

/**
 * The exact model of Arnautovski-Toseva and Grcev (2011) to the letter: K_v = G_A, K_φ = G_V and no
 * Λ.
 *
 * <p>G_V jumps when the source crosses an interface, and the paper's (3) leaves out the point terms
 * that follow. So it is right within one layer and wrong for a wire through an interface.
 */
public final class PublishedStrategy implements GreenStrategy {
  @Override
  public GreenFunction greenFunction(Medium medium) {
    return new SpectralGreenFunction(medium) {
      @Override
      protected Spectrum spectrum(LayerPair layers, Complex kRho) {
        return Spectrum.ofVerticalDipole(TransmissionLine.exact(medium, kRho), medium, layers);
      }

      @Override
      public List<PointImage> images(LayerPair layers) {
        return new QuasiStaticImages(medium).nearestDipoleImages(layers);
      }

      @Override
      public boolean hasRemainder(LayerPair layers) {
        return medium.earth().layerCount() > 1;
      }
    };
  }

  @Override
  public Optional<String> declines(CaseOutline outline) {
    return outline.isVertical()
        ? Optional.empty()
        : Optional.of("The paper's model covers vertical wires only.");
  }
}
