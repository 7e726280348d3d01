package org.stratawire.green.compleximage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.ComplexImage;
import org.stratawire.green.DeclinedException;
import org.stratawire.green.Kernel;
import org.stratawire.green.PointImage;
import org.stratawire.green.spectral.ExponentialFit;

/**
 * The complex images of one kernel in one pair of layers. Their depths are fixed, but for the
 * length of each {@link Route}. Only between two layers do their amplitudes follow the source's
 * height.
 */
final class KernelFit {
  /** The residual that a fit aims at. See {@link ErrorWeights} for its meaning. */
  private static final double TOLERANCE = 1e-4;

  /** With a larger residual than this, a case is declined. */
  private static final double LARGEST_RESIDUAL = 2e-3;

  /**
   * A weighted value below this needs no image. Even hundreds of them stay within the tolerance.
   */
  private static final double NEGLIGIBLE = TOLERANCE / 30;

  private final Kernel kernel;
  private final Complex gamma;
  private final double reach;
  private final List<Route> routes = new ArrayList<>();
  private final SpectralRemainder remainder;
  private final ExponentialFit fit;
  private final SphericalWaves waves;
  private final double residual;
  private final Map<Place, ExponentialFit.Sum> sums = new ConcurrentHashMap<>();

  private record Place(Route route, double sourceZ) {}

  /** Fits what the nearest images leave of a kernel. */
  KernelFit(SampledSpectrum sampled, Kernel kernel, List<PointImage> nearest) {
    this.kernel = kernel;
    gamma = sampled.medium.propagation(sampled.layers.observer());
    reach = Math.min(sampled.coverage.reach(), sampled.coverage.span());
    remainder = new SpectralRemainder(sampled, kernel, nearest);
    List<Route> all = Route.all(sampled.medium.earth(), sampled.layers);
    List<Double> heights = remainder.typicalHeights();
    double[] weights =
        ErrorWeights.of(
            sampled,
            kernel,
            all.stream().map(route -> remainder.values(route, heights.get(0))).toList());
    List<List<Complex>> functions = new ArrayList<>();
    var mattering = new BitSet();
    for (Route route : all) {
      List<List<Complex>> own = heights.stream().map(z -> remainder.values(route, z)).toList();
      BitSet points = matteringPoints(own, weights);
      if (!points.isEmpty()) {
        routes.add(route);
        functions.addAll(own);
        mattering.or(points);
      }
    }
    List<Complex> candidates =
        routes.isEmpty()
            ? List.of()
            : CandidateDepths.of(sampled, mattering.nextSetBit(0), mattering.length() - 1);
    fit = ExponentialFit.of(sampled.excess, weights, functions, candidates, TOLERANCE);
    waves = new SphericalWaves(gamma, fit.exponents());
    residual = functions.stream().mapToDouble(f -> fit.sum(f).residual()).reduce(0, Math::max);
  }

  /** Returns whether the fit is so near its aim that a finer one is not worth its time. */
  boolean isGood() {
    return residual <= 3 * TOLERANCE;
  }

  /** Returns the largest residual at the heights that the fit was made for. */
  double residual() {
    return residual;
  }

  /** Returns the kernel at each ρ, z and z′, the last fastest, as real and imaginary parts. */
  double[] values(double[] rho, double[] z, double[] sourceZ) {
    double[] values = new double[2 * rho.length * z.length * sourceZ.length];
    double[] each = new double[2 * fit.exponents().size()];
    for (Route route : routes) {
      double[][] amplitudes = new double[sourceZ.length][];
      Arrays.setAll(amplitudes, k -> SphericalWaves.parts(amplitudes(route, sourceZ[k])));
      int at = 0;
      for (double distance : rho) {
        for (double height : z) {
          for (int k = 0; k < sourceZ.length; k++, at += 2) {
            if (k == 0 || route.sent() != 0) {
              waves.evaluate(distance, route.length(height, sourceZ[k]), each);
            }
            SphericalWaves.addSum(amplitudes[k], each, values, at);
          }
        }
      }
    }
    return values;
  }

  /**
   * Returns the images, as the fit's observer sees them or, if the points are swapped, its source.
   *
   * @param listed the kernel to list them under
   */
  List<ComplexImage> images(Kernel listed, double z, double sourceZ, boolean swapped) {
    List<ComplexImage> images = new ArrayList<>();
    double observerZ = swapped ? sourceZ : z;
    for (Route route : routes) {
      List<Complex> amplitudes = amplitudes(route, sourceZ);
      boolean below = swapped ? route.startsDownwards() : route.rising();
      for (int n = 0; n < amplitudes.size(); n++) {
        Complex added = fit.exponents().get(n);
        Complex distance = added.add(route.length(z, sourceZ));
        Complex depth = (below ? distance : distance.negate()).subtract(observerZ);
        images.add(new ComplexImage(listed, amplitudes.get(n), depth, gamma, added));
      }
    }
    return images;
  }

  private List<Complex> amplitudes(Route route, double sourceZ) {
    ExponentialFit.Sum sum =
        sums.computeIfAbsent(
            new Place(route, route.sent() == 0 ? sourceZ : 0),
            place -> fit.sum(remainder.values(route, place.sourceZ())));
    if (!(sum.residual() <= LARGEST_RESIDUAL)) {
      throw new DeclinedException(
          String.format(
              Locale.ROOT,
              "For distances of up to %.3g m, the images fit the %s kernel only to %.3f %%, and they"
                  + " must fit it to %.2f %%. Waves or currents run too far along the layers. %s",
              reach,
              kernel.name().toLowerCase(Locale.ROOT).replace("_swapped", ""),
              100 * sum.residual(),
              100 * LARGEST_RESIDUAL,
              ComplexImageStrategy.REMEDY));
    }
    return sum.amplitudes();
  }

  /** Returns the points at which some function is not negligible, or not finite. */
  private static BitSet matteringPoints(List<List<Complex>> functions, double[] weights) {
    var points = new BitSet();
    for (List<Complex> function : functions) {
      for (int k = points.nextClearBit(0); k < weights.length; k = points.nextClearBit(k + 1)) {
        points.set(k, !(function.get(k).abs() * weights[k] <= NEGLIGIBLE));
      }
    }
    return points;
  }
}
