package org.stratawire.green.spectral;

/** Arithmetic on vectors that hold real and imaginary parts in turn. A short one ends in zeros. */
final class ComplexVectors {
  private ComplexVectors() {}

  static double squaredNorm(double[] vector) {
    double sum = 0;
    for (double part : vector) {
      sum += part * part;
    }
    return sum;
  }

  /** Writes Σ conj(left) right into the first two places of {@code out}. */
  static void dot(double[] left, double[] right, double[] out) {
    double re = 0;
    double im = 0;
    for (int k = 0, end = Math.min(left.length, right.length); k < end; k += 2) {
      re += left[k] * right[k] + left[k + 1] * right[k + 1];
      im += left[k] * right[k + 1] - left[k + 1] * right[k];
    }
    out[0] = re;
    out[1] = im;
  }

  /** Subtracts (re + j im) times a vector from a target. */
  static void subtract(double[] target, double re, double im, double[] vector) {
    for (int k = 0; k < vector.length; k += 2) {
      target[k] -= re * vector[k] - im * vector[k + 1];
      target[k + 1] -= re * vector[k + 1] + im * vector[k];
    }
  }

  /** Returns the first, third, fifth and so on of the complex elements. */
  static double[] everySecond(double[] vector) {
    double[] half = new double[(vector.length + 2) / 4 * 2];
    for (int k = 0; k < half.length; k += 2) {
      half[k] = vector[2 * k];
      half[k + 1] = vector[2 * k + 1];
    }
    return half;
  }
}
