package org.stratawire.green.compleximage;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.Kernel;
import org.stratawire.green.Medium;
import org.stratawire.green.Vacuum;

/**
 * Weights that turn the error of a fitted spectrum into the relative error of a kernel in space.
 *
 * <p>An error δ in the factor on 1/2u gives the error δK. By Parseval's theorem for the Hankel
 * transform, ∫ |4πρ δK|² d(ln ρ) = ∫ |δ kρ / u|² d(ln kρ). So the weighted residual is the error at
 * all distances together, against the static kernel at each.
 */
final class ErrorWeights {
  /** In air, K_φ is judged against at least this share of 1/ε0. Rounding hides smaller errors. */
  private static final double ROUNDING = 1e-9;

  /** Near the earth its images nearly cancel K_h, so errors count against this share of it. */
  private static final double HORIZONTAL_SHARE = 0.1;

  /** Λ has no 1/R, so its part of a reaction is about this share of that of K_v. */
  private static final double COUPLING_SHARE = 0.1;

  /** Λ grows as ln R towards an interface. The fit follows it up to this kρ, in 1/m. */
  private static final double FINEST_COUPLING = 300;

  /** K_φ is judged against at least its size in the source's own soil, divided by this. */
  private static final double MOST_CONTRAST = 100;

  /** Wires near perfect ground hardly radiate, so their sharp resonances magnify every error. */
  private static final double ON_PERFECT_GROUND = 20;

  private ErrorWeights() {}

  /**
   * Returns the weight at each point of the path.
   *
   * @param functions the remainder on each route, for a source as near to the observer as can be
   */
  static double[] of(SampledSpectrum sampled, Kernel kernel, List<List<Complex>> functions) {
    boolean coupling = kernel == Kernel.COUPLING || kernel == Kernel.COUPLING_SWAPPED;
    // All wavenumbers down to γ add to the logarithm in Λ, however small the structure is.
    double span = Math.max(sampled.coverage.span(), coupling ? 1 / sampled.largestGamma : 0);
    double decay = sampled.medium.propagation(sampled.layers.observer()).getReal();
    double height = Math.min(span, 1 / Math.abs(decay));
    double least =
        switch (kernel) {
          case CHARGE -> 1 / permittivity(sampled);
          case HORIZONTAL -> horizontalShare(sampled) * Vacuum.PERMEABILITY;
          case VERTICAL, COUPLING, COUPLING_SWAPPED -> Vacuum.PERMEABILITY;
        };
    double strictness = sampled.medium.earth().hasPerfectGround() ? ON_PERFECT_GROUND : 1;
    List<Complex> path = sampled.path;
    double[] weights = new double[path.size()];
    for (int n = 0; n < weights.length; n++) {
      double k = path.get(n).abs();
      double sine = k / sampled.spectra.get(n).observerGamma().abs();
      // Waves that are longer than the span add only a constant, which counts for less.
      double beside = sine * Math.min(1, k * span);
      // Far above the source, the waves that leave it almost vertically are the whole field.
      double above = Math.min(1, sine * k * height);
      int next = Math.max(n, 1);
      double step = Math.log(path.get(next).getReal() / path.get(next - 1).getReal());
      double size = least;
      // A good conductor on a poor one raises K_φ far away, and larger errors may go with it.
      for (int f = 0; kernel == Kernel.CHARGE && f < functions.size(); f++) {
        size = Math.max(size, functions.get(f).get(n).abs() * beside / MOST_CONTRAST);
      }
      weights[n] = strictness * Math.max(beside, above) * Math.sqrt(step) / size;
      if (coupling) {
        double fineness = k / (FINEST_COUPLING + 30 * sampled.largestGamma);
        weights[n] *=
            COUPLING_SHARE * Math.hypot(k, sampled.largestGamma) / (1 + Math.pow(fineness, 3));
      }
    }
    return weights;
  }

  /**
   * Returns the share of the static K_h that is left at the farthest observer. Along an interface,
   * beyond a skin depth, that is 2 (1 + γ0 ρ) / (γρ)². It alone couples two distant wires that lie
   * side by side.
   */
  private static double horizontalShare(SampledSpectrum sampled) {
    double reach = Math.min(sampled.coverage.reach(), sampled.coverage.span());
    double inAir = sampled.medium.propagation(0).abs() * reach;
    return Math.min(HORIZONTAL_SHARE, 2 * (1 + inAir) / Math.pow(sampled.largestGamma * reach, 2));
  }

  /**
   * Returns 1 over the size of K_φ. Far away the best conductor among the layers sets the
   * potential, which is then smallest. In air, the soil's share is the whole of the resistance.
   */
  private static double permittivity(SampledSpectrum sampled) {
    Medium medium = sampled.medium;
    double largest =
        IntStream.range(0, medium.earth().layerCount())
            .mapToDouble(layer -> medium.permittivity(layer).abs())
            .reduce(0, Math::max);
    int source = sampled.layers.source();
    largest = Math.min(largest, MOST_CONTRAST * medium.permittivity(Math.max(source, 1)).abs());
    return Math.min(largest, medium.permittivity(sampled.layers.source()).abs() / ROUNDING);
  }
}
