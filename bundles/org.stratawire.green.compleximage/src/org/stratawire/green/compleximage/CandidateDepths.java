package org.stratawire.green.compleximage;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.stratawire.green.Medium;

/** The complex depths that a fit may choose from. All have a positive real part. */
final class CandidateDepths {
  /** The exponents by which the terms of a Fourier series have decayed at their wavenumber. */
  private static final double[] DAMPINGS = {3, 8};

  /** The step in phase from one such term to the next, at that wavenumber. */
  private static final double PHASE_STEP = 2;

  /** An image nearer to the imaginary axis would be almost singular on a ring. */
  private static final double LEAST_REAL_SHARE = 0.05;

  private CandidateDepths() {}

  /**
   * Returns the depths for functions that matter between two points of the path.
   *
   * @param first the index of the point nearer to the origin
   */
  static List<Complex> of(SampledSpectrum sampled, int first, int last) {
    List<Complex> depths = new ArrayList<>();
    Fineness fineness = sampled.fineness;
    List<Complex> excess = sampled.excess;
    int point = excess.size() - 1;
    double deepest = 3 / excess.get(first).abs();
    for (double size = 0.3 / excess.get(last).abs(); size < deepest; size *= fineness.ratio) {
      while (point > 0 && excess.get(point).abs() * size > 3) {
        point--;
      }
      // At this angle the exponential does not oscillate where it dies out.
      double level = -excess.get(point).getArgument();
      for (int k = 0; k < fineness.angles.size(); k++) {
        double angle = level + Math.toRadians(fineness.angles.get(k));
        double staggered = size * Math.pow(fineness.ratio, k % 2 / 2.0);
        depths.add(ComplexUtils.polar2Complex(staggered, angle));
      }
    }
    for (int layer = 0; layer < sampled.medium.earth().layerCount(); layer++) {
      addOscillating(sampled, layer, depths);
    }
    return depths.stream()
        .filter(depth -> depth.getReal() > LEAST_REAL_SHARE * depth.abs())
        .toList();
  }

  /**
   * Up to the wavenumber of a layer with little loss, the spectrum has the poles of guided waves
   * and a branch point. These depths give a Fourier series along the path there.
   */
  private static void addOscillating(SampledSpectrum sampled, int layer, List<Complex> depths) {
    Medium medium = sampled.medium;
    double lift = sampled.coverage.lift();
    double clearance = lift + medium.propagation(layer).getReal();
    Complex square = medium.propagationSquared(sampled.layers.observer());
    for (double x = medium.propagation(layer).getImaginary(); x > 0.7 * clearance; x /= 2) {
      var k = new Complex(x, lift);
      // The exponentials are in u, which changes by kρ/u times as much as kρ.
      Complex unit = k.multiply(k).add(square).sqrt().divide(k).divide(x);
      double longest = sampled.fineness.extent * x / clearance;
      for (double phase = PHASE_STEP; phase < longest; phase += PHASE_STEP) {
        for (double damping : DAMPINGS) {
          depths.add(new Complex(damping, -phase).multiply(unit));
        }
      }
    }
  }
}
