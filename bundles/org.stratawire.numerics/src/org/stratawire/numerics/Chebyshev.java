package org.stratawire.numerics;

import java.util.Arrays;

/** Interpolation at the Chebyshev points of the first kind, along one axis of an array. */
public final class Chebyshev {
  private final int order;
  private final double[] cosines;

  /** Creates the transform for {@code order} points. One point stands for a constant. */
  public Chebyshev(int order) {
    this.order = order;
    cosines = new double[order * order];
    for (int degree = 0; degree < order; degree++) {
      for (int k = 0; k < order; k++) {
        cosines[degree * order + k] =
            (degree == 0 ? 1.0 : 2.0) / order * Math.cos(degree * angle(k));
      }
    }
  }

  /** Returns the points within an interval, ascending. */
  public double[] nodes(double from, double to) {
    double[] nodes = new double[order];
    Arrays.setAll(nodes, k -> from + (to - from) * (1 + Math.cos(angle(k))) / 2);
    return nodes;
  }

  /** Returns the coefficients of values whose index along this axis advances by {@code stride}. */
  public double[] transform(double[] values, int stride) {
    if (order == 1) {
      return values;
    }
    double[] coefficients = new double[values.length];
    for (int block = 0; block < values.length; block += order * stride) {
      for (int degree = 0; degree < order; degree++) {
        int target = block + degree * stride;
        for (int i = 0; i < stride; i++) {
          double sum = 0;
          for (int k = 0; k < order; k++) {
            sum += cosines[degree * order + k] * values[block + k * stride + i];
          }
          coefficients[target + i] = sum;
        }
      }
    }
    return coefficients;
  }

  /** Writes the first {@code count} polynomials at x, from -1 to 1, into an array. */
  public static void polynomials(double x, int count, double[] out) {
    double previous = x;
    double current = 1;
    for (int degree = 0; degree < count; degree++) {
      out[degree] = current;
      double next = 2 * x * current - previous;
      previous = current;
      current = next;
    }
  }

  private double angle(int k) {
    return Math.PI * (order - k - 0.5) / order;
  }
}
