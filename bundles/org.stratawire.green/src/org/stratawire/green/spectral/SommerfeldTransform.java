package org.stratawire.green.spectral;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.Kernel;
import org.stratawire.green.KernelGrid;
import org.stratawire.green.LayerPair;
import org.stratawire.green.LayeredEarth;
import org.stratawire.green.Medium;
import org.stratawire.green.PointImage;
import org.stratawire.green.Vacuum;
import org.stratawire.green.spectral.SommerfeldPath.Panel;
import org.stratawire.numerics.ConvergenceException;

/** Integrates the spectrum of one pair of layers, less its images, for whole grids of points. */
final class SommerfeldTransform {
  private static final double TOLERANCE = 1e-6;

  /** Nearly on one vertical line J0 does not oscillate, so the panels' parts do not cancel. */
  private static final double PLUMB_TOLERANCE = 1e-4;

  /** Rounding leaves noise of this size, relative to the kernels before images are taken off. */
  private static final double NOISE = 1e-12;

  /** So many panels take 2 MB. */
  private static final int MOST_KEPT = 500;

  private final Medium medium;
  private final LayerPair layers;
  private final Function<Complex, Spectrum> spectrum;
  private final List<PointImage> reflections = new ArrayList<>();
  private final List<PointImage> subtractedInSpace = new ArrayList<>();
  private final Map<Panel, SpectralSamples> recurring = new ConcurrentHashMap<>();
  private final double chargeWeight;

  SommerfeldTransform(
      Medium medium,
      LayerPair layers,
      List<PointImage> images,
      Function<Complex, Spectrum> spectrum) {
    this.medium = medium;
    this.layers = layers;
    this.spectrum = spectrum;
    LayeredEarth earth = medium.earth();
    int layer = layers.source();
    for (PointImage image : images) {
      boolean inOwnInterface =
          image.mirrored()
              && (image.offset() == 2 * earth.top(layer)
                  || image.offset() == 2 * earth.bottom(layer));
      if (layers.isSame()
          && inOwnInterface
          && image.propagation().equals(medium.propagation(layer))) {
        // In air at low frequency the rest is far below the quadrature error of the image.
        reflections.add(image);
      } else if (!layers.isSame() || !image.isDirect()) {
        subtractedInSpace.add(image.negate());
      }
    }
    chargeWeight =
        1
            / Math.max(
                medium.permittivity(layer).abs(), medium.permittivity(layers.observer()).abs());
  }

  void addTo(KernelGrid grid) {
    var sum = new SpectralSum(medium.earth(), grid);
    if (Double.isFinite(sum.shortestPath())) {
      for (SpectralSamples samples : converge(grid, sum)) {
        sum.add(samples);
      }
      sum.finish();
    }
    subtractedInSpace.forEach(image -> grid.add(image::addTo));
  }

  /** Splits panels until the error estimates at the grid's corners are small. */
  private List<SpectralSamples> converge(KernelGrid grid, SpectralSum sum) {
    double[] rho = grid.rho();
    double farthest = rho[rho.length - 1];
    double[] allowed = noise(grid.kernels(), Math.hypot(farthest, sum.shortestPath()));
    double tolerance =
        SommerfeldPath.isPlumb(farthest, sum.longestPath()) ? PLUMB_TOLERANCE : TOLERANCE;
    Deque<SpectralSum.Estimate> pending = new ArrayDeque<>();
    for (Panel panel :
        SommerfeldPath.panels(medium, rho[0], farthest, sum.shortestPath(), sum.longestPath())) {
      SpectralSum.Estimate estimate = sum.estimate(samples(panel));
      Arrays.setAll(allowed, k -> allowed[k] + tolerance * estimate.magnitudes()[k]);
      pending.add(estimate);
    }
    int budget = 4 * pending.size() + 2000;
    List<SpectralSamples> accepted = new ArrayList<>();
    while (!pending.isEmpty()) {
      SpectralSum.Estimate estimate = pending.removeFirst();
      if (estimate.isWithin(allowed)) {
        accepted.add(estimate.samples());
      } else if (budget-- > 0 && estimate.isFinite()) {
        estimate
            .samples()
            .panel()
            .split()
            .forEach(half -> pending.add(sum.estimate(samples(half))));
      } else {
        throw new ConvergenceException(
            String.format(
                Locale.ROOT,
                "the Sommerfeld integral from layer %d to layer %d, %.4g m apart, %s",
                layers.source(),
                layers.observer(),
                farthest,
                estimate.isFinite() ? "does not converge" : "is not finite"));
      }
    }
    return accepted;
  }

  private double[] noise(List<Kernel> kernels, double distance) {
    double inverse = 1 / distance + medium.propagation(layers.source()).abs();
    return kernels.stream()
        .mapToDouble(
            kernel ->
                switch (kernel) {
                  case HORIZONTAL, VERTICAL -> NOISE * Vacuum.PERMEABILITY * inverse;
                  case COUPLING, COUPLING_SWAPPED -> NOISE * Vacuum.PERMEABILITY;
                  case CHARGE -> NOISE * chargeWeight * inverse;
                })
        .toArray();
  }

  /** Cells that differ only in height have the same path, so they share its samples. */
  private SpectralSamples samples(Panel panel) {
    return recurring.size() < MOST_KEPT || recurring.containsKey(panel)
        ? recurring.computeIfAbsent(panel, this::evaluate)
        : evaluate(panel);
  }

  private SpectralSamples evaluate(Panel panel) {
    return new SpectralSamples(
        panel, spectrum, reflections, 2 * medium.earth().top(layers.source()));
  }
}
