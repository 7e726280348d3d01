package org.stratawire.green.spectral;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.GreenFunction;
import org.stratawire.green.Kernel;
import org.stratawire.green.KernelGrid;
import org.stratawire.green.KernelValues;
import org.stratawire.green.LayerPair;
import org.stratawire.green.Medium;
import org.stratawire.green.PointImage;

/**
 * A Green function that is written in the spectral domain. This class takes it to space, by (1/2π)
 * ∫ K J0(kρ ρ) kρ dkρ.
 *
 * <p>The spectrum is asked for at complex wavenumbers. It must be analytic where that of a passive
 * earth is: above the real axis, and below it beyond the largest |γ| of the layers.
 */
public abstract class SpectralGreenFunction implements GreenFunction {
  private final Medium medium;
  private final Map<LayerPair, SommerfeldTransform> transforms = new ConcurrentHashMap<>();

  /** Creates the function for a medium. */
  protected SpectralGreenFunction(Medium medium) {
    this.medium = medium;
  }

  /** Returns the earth and the frequency. */
  protected final Medium medium() {
    return medium;
  }

  /**
   * Returns the kernels at a radial wavenumber. Within one layer they leave out the direct wave,
   * which must be among the {@link #images}. They include all other images.
   */
  protected abstract Spectrum spectrum(LayerPair layers, Complex kRho);

  /** Returns the direct wave within one layer. Naming the nearest images too makes tables small. */
  @Override
  public List<PointImage> images(LayerPair layers) {
    return layers.isSame() ? List.of(PointImage.direct(medium, layers.source())) : List.of();
  }

  @Override
  public final void remainder(
      LayerPair layers, double rho, double z, double sourceZ, KernelValues out) {
    var grid =
        new KernelGrid(
            layers,
            List.of(Kernel.values()),
            new double[] {rho},
            new double[] {z},
            new double[] {sourceZ});
    sample(grid);
    for (Kernel kernel : Kernel.values()) {
      out.add(kernel, grid.values()[2 * kernel.ordinal()], grid.values()[2 * kernel.ordinal() + 1]);
    }
  }

  @Override
  public final void sample(KernelGrid grid) {
    transforms
        .computeIfAbsent(
            grid.layers(),
            layers ->
                new SommerfeldTransform(
                    medium, layers, images(layers), kRho -> spectrum(layers, kRho)))
        .addTo(grid);
  }
}
