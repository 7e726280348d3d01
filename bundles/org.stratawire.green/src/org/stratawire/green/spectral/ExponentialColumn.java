package org.stratawire.green.spectral;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.numerics.Exponential;

/**
 * One weighted exponential at the points of a fit, up to the point at which it has died out.
 *
 * @param exponent d in exp(-x d)
 * @param scale the factor on it that gives the fitted values a norm of 1
 * @param values at all points
 * @param fitted at every second point
 */
record ExponentialColumn(Complex exponent, double scale, double[] values, double[] fitted) {
  /** An exponential that has fallen from its peak by this exponent is lost in rounding. */
  private static final double VANISHED = 36;

  /** Within this exponent of its peak, the points must follow an exponential closely. */
  private static final double STRONG = 4;

  /** The most that its exponent may change there, from one point to the next. */
  private static final double LONGEST_STEP = 1.5;

  /** A peak beyond this exponent would let the scale overflow or vanish. */
  private static final double HIGHEST_PEAK = 150;

  /** Returns the column, or nothing if the points x are too coarse for the exponential. */
  static Optional<ExponentialColumn> of(Complex exponent, double[] x, double[] weights) {
    double[] values = new double[x.length];
    ComplexVectors.subtract(values, exponent.getReal(), exponent.getImaginary(), x);
    double peak = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < values.length; k += 2) {
      peak = Math.max(peak, values[k]);
    }
    int end = 0;
    for (int k = 0; k < values.length; k += 2) {
      end = values[k] > peak - VANISHED ? k + 2 : end;
      if (k > 0 && Math.max(values[k], values[k - 2]) > peak - STRONG) {
        double decay = values[k] - values[k - 2];
        double turn = values[k + 1] - values[k - 1];
        if (decay * decay + turn * turn > LONGEST_STEP * LONGEST_STEP) {
          return Optional.empty();
        }
      }
    }
    values = Arrays.copyOf(values, end);
    double square = 0;
    for (int k = 0; k < end; k += 2) {
      Exponential.of(values[k] - peak, values[k + 1], values, k);
      values[k] *= weights[k / 2];
      values[k + 1] *= weights[k / 2];
      square += k % 4 == 0 ? values[k] * values[k] + values[k + 1] * values[k + 1] : 0;
    }
    if (!(square > 0 && Math.abs(peak) < HIGHEST_PEAK)) {
      return Optional.empty();
    }
    double factor = 1 / Math.sqrt(square);
    for (int k = 0; k < end; k++) {
      values[k] *= factor;
    }
    return Optional.of(
        new ExponentialColumn(
            exponent, factor * Math.exp(-peak), values, ComplexVectors.everySecond(values)));
  }

  /** Subtracts a multiple of the values at all points. */
  void subtractFrom(double[] target, double re, double im) {
    ComplexVectors.subtract(target, re, im, values);
  }
}
