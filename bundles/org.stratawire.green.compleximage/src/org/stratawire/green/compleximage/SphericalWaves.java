package org.stratawire.green.compleximage;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.numerics.Exponential;

/**
 * The waves exp(-γ(R - d)) / (4πR) from some added depths d, with R² = ρ² + (h + d)². By
 * Sommerfeld's identity, each has the spectrum exp(-(u - γ) d) exp(-u h) / 2u. They are those of
 * {@link org.stratawire.green.ComplexImage}, in a form that allocates nothing.
 */
final class SphericalWaves {
  private final double gammaRe;
  private final double gammaIm;
  private final double[] depths;

  SphericalWaves(Complex gamma, List<Complex> depths) {
    gammaRe = gamma.getReal();
    gammaIm = gamma.getImaginary();
    this.depths = parts(depths);
  }

  /** Returns real and imaginary parts in turn. */
  static double[] parts(List<Complex> values) {
    double[] parts = new double[2 * values.size()];
    for (int k = 0; k < values.size(); k++) {
      parts[2 * k] = values.get(k).getReal();
      parts[2 * k + 1] = values.get(k).getImaginary();
    }
    return parts;
  }

  /** Adds the sum of amplitudes times waves at a place in an array. */
  static void addSum(double[] amplitudes, double[] waves, double[] out, int at) {
    double re = 0;
    double im = 0;
    for (int k = 0; k < waves.length; k += 2) {
      re += amplitudes[k] * waves[k] - amplitudes[k + 1] * waves[k + 1];
      im += amplitudes[k] * waves[k + 1] + amplitudes[k + 1] * waves[k];
    }
    out[at] += re;
    out[at + 1] += im;
  }

  /** Writes each wave at the horizontal distance ρ and the vertical distance h. */
  void evaluate(double rho, double h, double[] out) {
    for (int k = 0; k < depths.length; k += 2) {
      double x = depths[k] + h;
      double y = depths[k + 1];
      double squareRe = rho * rho + x * x - y * y;
      double squareIm = 2 * x * y;
      double size = Math.sqrt(squareRe * squareRe + squareIm * squareIm);
      double larger = Math.sqrt((size + Math.abs(squareRe)) / 2);
      double smaller = Math.abs(squareIm) / (2 * larger);
      double re = squareRe >= 0 ? larger : smaller;
      double im = Math.copySign(squareRe >= 0 ? smaller : larger, y);
      // R - d = h + ρ² / (R + h + d) keeps its digits for a very deep image.
      double share = rho * rho / ((re + x) * (re + x) + (im + y) * (im + y));
      double wayRe = h + share * (re + x);
      double wayIm = -share * (im + y);
      Exponential.of(gammaIm * wayIm - gammaRe * wayRe, -gammaRe * wayIm - gammaIm * wayRe, out, k);
      double factor = 1 / (4 * Math.PI * size);
      double waveRe = out[k];
      out[k] = factor * (waveRe * re + out[k + 1] * im);
      out[k + 1] = factor * (out[k + 1] * re - waveRe * im);
    }
  }
}
