package org.stratawire.numerics;

import org.apache.commons.math3.complex.Complex;

/**
 * Bessel functions of order zero and complex argument, which Commons Math lacks.
 *
 * <p>The fast forms write the real and imaginary parts into the first two places of an array.
 */
public final class Bessel {
  /** From this magnitude on, the asymptotic expansions are good to 1e-10. */
  public static final double LARGE_ARGUMENT = 12;

  private static final double[] SERIES = new double[40];
  private static final double[] EXPANSION = new double[24];

  static {
    for (int k = 1; k < SERIES.length; k++) {
      SERIES[k] = -0.25 / (k * k);
    }
    for (int k = 1; k < EXPANSION.length; k++) {
      EXPANSION[k] = (2.0 * k - 1) * (2 * k - 1) / (8 * k);
    }
  }

  private Bessel() {}

  /** Computes J0(x + jy) for x &ge; 0, to about 1e-10 of its envelope. */
  public static void j0(double x, double y, double[] out) {
    if (x * x + y * y >= LARGE_ARGUMENT * LARGE_ARGUMENT) {
      hankel(1, x, y, out);
      double re = out[0];
      double im = out[1];
      hankel(-1, x, y, out);
      out[0] = (out[0] + re) / 2;
      out[1] = (out[1] + im) / 2;
      return;
    }
    double squareRe = x * x - y * y;
    double squareIm = 2 * x * y;
    double termRe = 1;
    double termIm = 0;
    double re = 1;
    double im = 0;
    for (int k = 1; k < SERIES.length && Math.abs(termRe) + Math.abs(termIm) > 1e-13; k++) {
      double next = (termRe * squareRe - termIm * squareIm) * SERIES[k];
      termIm = (termRe * squareIm + termIm * squareRe) * SERIES[k];
      termRe = next;
      re += termRe;
      im += termIm;
    }
    out[0] = re;
    out[1] = im;
  }

  /**
   * Computes a Hankel function of x + jy, for x &gt; 0 and a magnitude of at least {@link
   * #LARGE_ARGUMENT}.
   *
   * @param sign 1 for the first kind, which goes as exp(jz), and -1 for the second
   */
  public static void hankel(int sign, double x, double y, double[] out) {
    double norm = x * x + y * y;
    // Each term of the expansion is the last times -sign j (2k - 1)^2 / (8kz).
    double stepRe = -sign * y / norm;
    double stepIm = -sign * x / norm;
    double termRe = 1;
    double termIm = 0;
    double re = 1;
    double im = 0;
    for (int k = 1; k < EXPANSION.length && Math.abs(termRe) + Math.abs(termIm) > 1e-11; k++) {
      double next = (termRe * stepRe - termIm * stepIm) * EXPANSION[k];
      termIm = (termRe * stepIm + termIm * stepRe) * EXPANSION[k];
      termRe = next;
      re += termRe;
      im += termIm;
    }
    double magnitude = Math.sqrt(norm);
    double rootRe = Math.sqrt((magnitude + x) / 2);
    double rootIm = -y / (2 * rootRe);
    Exponential.of(-sign * y, sign * (x - Math.PI / 4), out, 0);
    double cos = Math.sqrt(2 / Math.PI) / magnitude * out[0];
    double sin = Math.sqrt(2 / Math.PI) / magnitude * out[1];
    double waveRe = cos * rootRe - sin * rootIm;
    double waveIm = cos * rootIm + sin * rootRe;
    out[0] = re * waveRe - im * waveIm;
    out[1] = re * waveIm + im * waveRe;
  }

  /** Returns z I0(z) / I1(z) for an argument within 45 degrees of the positive real axis. */
  public static Complex modifiedRatio(Complex z) {
    if (z.abs() > 200) {
      Complex inverse = z.reciprocal();
      return z.add(0.5).add(inverse.multiply(inverse.add(1)).multiply(0.375));
    }
    // The recurrence z I(n-1)/I(n) = 2n + z^2 / (z I(n)/I(n+1)) is stable downwards.
    Complex square = z.multiply(z);
    int start = (int) z.abs() + 20;
    Complex ratio = new Complex(2.0 * start + 2);
    for (int n = start; n >= 1; n--) {
      ratio = square.divide(ratio).add(2.0 * n);
    }
    return ratio;
  }
}
