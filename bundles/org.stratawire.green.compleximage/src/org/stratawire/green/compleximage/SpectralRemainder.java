package org.stratawire.green.compleximage;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.Kernel;
import org.stratawire.green.LayerPair;
import org.stratawire.green.LayeredEarth;
import org.stratawire.green.PointImage;
import org.stratawire.green.spectral.Spectrum;
import org.stratawire.green.spectral.Waves;
import org.stratawire.numerics.Exponential;

/**
 * What the nearest images leave of one kernel's spectrum, as the functions that are fitted. Each is
 * the factor on exp(-u h) / 2u, which is the spectrum of a spherical wave. Here u is the vertical
 * propagation constant at the observer, and h is the length of a {@link Route}.
 */
final class SpectralRemainder {
  private final SampledSpectrum sampled;
  private final Kernel kernel;
  private final List<PointImage> nearest;

  SpectralRemainder(SampledSpectrum sampled, Kernel kernel, List<PointImage> nearest) {
    this.sampled = sampled;
    this.kernel = kernel;
    this.nearest = nearest;
  }

  /** Returns one function along the path. Within one layer it does not depend on the height. */
  List<Complex> values(Route route, double sourceZ) {
    return sampled.layers.isSame() ? reflected(route) : transmitted(route, sourceZ);
  }

  /**
   * Returns heights of the source that stand for all that are covered. The first lies on the
   * interface that faces the observer. The nearer the source is to the observer's layer, the
   * quicker its spectrum changes.
   */
  List<Double> typicalHeights() {
    LayerPair layers = sampled.layers;
    if (layers.isSame()) {
      return List.of(0.0);
    }
    LayeredEarth earth = sampled.medium.earth();
    boolean below = layers.source() > layers.observer();
    double face = below ? earth.top(layers.source()) : earth.bottom(layers.source());
    Complex gamma = sampled.medium.propagation(layers.source());
    List<Double> heights = new ArrayList<>(List.of(face));
    double shallowest = 1e-3 / Math.max(1, sampled.largestGamma);
    for (double inside = sampled.coverage.depth(); inside > shallowest; ) {
      heights.add(below ? face - inside : face + inside);
      double step = inside * (1 - 1 / sampled.fineness.ratio);
      // Waves at all angles arrive from here, so their phases must be followed.
      boolean oscillates = inside * (gamma.getReal() + sampled.coverage.lift() / 3) < 10;
      inside -= oscillates ? Math.min(step, 1.5 / gamma.abs()) : step;
    }
    return heights;
  }

  private List<Complex> reflected(Route route) {
    boolean once = route.rising() == route.sent() < 0;
    double mirror = route.rising() ? route.bottom() : route.top();
    Complex limit =
        nearest.stream()
            .filter(image -> once && image.mirrored() && image.offset() == 2 * mirror)
            .map(image -> image.weight(kernel))
            .reduce(Complex.ZERO, Complex::add);
    return sampled.spectra.stream()
        .map(
            spectrum ->
                route
                    .coefficient(spectrum.waves(kernel), route.sent() > 0)
                    .multiply(spectrum.observerGamma().multiply(2))
                    .subtract(limit))
        .toList();
  }

  private List<Complex> transmitted(Route route, double sourceZ) {
    LayeredEarth earth = sampled.medium.earth();
    double toTop = earth.top(sampled.layers.source()) - sourceZ;
    double toBottom = sourceZ - earth.bottom(sampled.layers.source());
    boolean straight = route.rising() == sampled.layers.source() > sampled.layers.observer();
    Complex limit = straight ? nearest.get(0).weight(kernel) : Complex.ZERO;
    double toLayer = Math.abs(sourceZ - (route.rising() ? route.bottom() : route.top()));
    List<Complex> values = new ArrayList<>();
    for (Spectrum spectrum : sampled.spectra) {
      Waves waves = spectrum.waves(kernel);
      Complex up = travel(route.coefficient(waves, true), spectrum.sourceGamma(), toTop);
      Complex down = travel(route.coefficient(waves, false), spectrum.sourceGamma(), toBottom);
      values.add(
          up.add(down)
              .multiply(spectrum.observerGamma().multiply(2))
              .subtract(travel(limit, spectrum.observerGamma(), toLayer)));
    }
    return values;
  }

  /** Returns a wave after a distance, which is infinite towards an interface that is missing. */
  private static Complex travel(Complex wave, Complex gamma, double distance) {
    if (Double.isInfinite(distance)) {
      return Complex.ZERO;
    }
    double[] factor = new double[2];
    Exponential.of(-gamma.getReal() * distance, -gamma.getImaginary() * distance, factor, 0);
    return wave.multiply(new Complex(factor[0], factor[1]));
  }
}
