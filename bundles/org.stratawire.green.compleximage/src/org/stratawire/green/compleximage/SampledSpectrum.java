package org.stratawire.green.compleximage;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.DeclinedException;
import org.stratawire.green.LayerPair;
import org.stratawire.green.LayeredEarth;
import org.stratawire.green.Medium;
import org.stratawire.green.spectral.Spectrum;

/**
 * The exact spectrum of one pair of layers, on a path in the plane of kρ. The path leaves the
 * origin at 45 degrees, and then runs level above the branch points and poles.
 */
final class SampledSpectrum {
  /** More points than this stand for more wavelengths than a fit can follow. */
  private static final int MOST_POINTS = 4000;

  /** The weight of an error at the first point. What lies nearer to the origin counts less. */
  private static final double FIRST_WEIGHT = 1e-5;

  final Medium medium;
  final LayerPair layers;
  final Coverage coverage;
  final Fineness fineness;

  /** The values of kρ. */
  final List<Complex> path = new ArrayList<>();

  final List<Spectrum> spectra;

  /** The vertical propagation constant in the observer's layer, less its value at kρ = 0. */
  final List<Complex> excess = new ArrayList<>();

  /** The largest |γ| of the layers. */
  final double largestGamma;

  /** Samples the spectrum, or throws a {@link DeclinedException} if the path is too long. */
  SampledSpectrum(Medium medium, LayerPair layers, Coverage coverage, Fineness fineness) {
    this.medium = medium;
    this.layers = layers;
    this.coverage = coverage;
    this.fineness = fineness;
    LayeredEarth earth = medium.earth();
    double thinnest = Double.POSITIVE_INFINITY;
    for (int layer = 0; layer < earth.layerCount(); layer++) {
      thinnest = Math.min(thinnest, earth.top(layer) - earth.bottom(layer));
    }
    largestGamma = Coverage.largestGamma(medium);
    Complex gamma = medium.propagation(layers.observer());
    // A good conductor on a poor one carries the current far beyond the structure.
    double spread = coverage.span() * contrast(medium);
    double least = FIRST_WEIGHT / Math.max(spread, 1 / largestGamma);
    // At the end, all that the nearest images leave has died out, and so have the fitted ones.
    double end = Math.max(3e4 * Math.max(1, largestGamma), 1e3 / thinnest);
    for (double x = Math.max(least, Math.sqrt(least * gamma.abs())); x < end; x += step(x)) {
      if (path.size() == MOST_POINTS) {
        throw new DeclinedException(
            "Its distances are too many wavelengths long for images. "
                + ComplexImageStrategy.REMEDY);
      }
      path.add(new Complex(x, Math.min(x, coverage.lift())));
    }
    spectra = path.stream().map(k -> Spectrum.exact(medium, layers, k)).toList();
    for (int k = 0; k < path.size(); k++) {
      // This form of the difference keeps its digits at small kρ.
      excess.add(
          path.get(k).multiply(path.get(k)).divide(spectra.get(k).observerGamma().add(gamma)));
    }
  }

  /** Poles of guided waves lie before a branch point, so steps grow only beyond it, and slowly. */
  private double step(double x) {
    // Below the observer's |γ| the excess grows as kρ², so it needs half the step.
    boolean quadratic = x < 2 * medium.propagation(layers.observer()).abs();
    double step = fineness.growth * x * (quadratic ? 0.5 : 1);
    for (int layer = 0; layer < medium.earth().layerCount(); layer++) {
      Complex gamma = medium.propagation(layer);
      double beyond = Math.max(0, x - 1.5 * gamma.getImaginary());
      double clearance = coverage.lift() + gamma.getReal();
      if (gamma.getImaginary() > clearance) {
        step = Math.min(step, fineness.step * Math.hypot(clearance, 0.1 * beyond));
      }
    }
    return step;
  }

  private static double contrast(Medium medium) {
    DoubleSummaryStatistics sizes =
        IntStream.range(1, medium.earth().layerCount())
            .mapToDouble(layer -> medium.permittivity(layer).abs())
            .summaryStatistics();
    return sizes.getMax() / sizes.getMin();
  }
}
