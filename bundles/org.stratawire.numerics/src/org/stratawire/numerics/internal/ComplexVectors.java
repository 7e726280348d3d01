package org.stratawire.numerics.internal;

import org.apache.commons.math3.complex.Complex;

/** Arithmetic on arrays that hold real and imaginary parts in turn. */
public final class ComplexVectors {
  private ComplexVectors() {}

  /** Returns one element. */
  public static Complex get(double[] vector, int index) {
    return new Complex(vector[2 * index], vector[2 * index + 1]);
  }

  /** Sets one element. */
  public static void set(double[] vector, int index, Complex value) {
    vector[2 * index] = value.getReal();
    vector[2 * index + 1] = value.getImaginary();
  }

  /** Adds a real multiple of an element of one vector to an element of another. */
  public static void add(double factor, double[] from, int index, double[] to, int target) {
    to[2 * target] += factor * from[2 * index];
    to[2 * target + 1] += factor * from[2 * index + 1];
  }

  /** Adds a multiple of one vector to another, which may be longer. */
  public static void add(Complex factor, double[] from, double[] to) {
    double re = factor.getReal();
    double im = factor.getImaginary();
    for (int k = 0; k < from.length; k += 2) {
      to[k] += re * from[k] - im * from[k + 1];
      to[k + 1] += re * from[k + 1] + im * from[k];
    }
  }

  /** Returns the products of some factors with the first elements of a vector. */
  public static double[] times(double[] factors, double[] vector) {
    double[] products = new double[factors.length];
    for (int k = 0; k < factors.length; k += 2) {
      products[k] = factors[k] * vector[k] - factors[k + 1] * vector[k + 1];
      products[k + 1] = factors[k] * vector[k + 1] + factors[k + 1] * vector[k];
    }
    return products;
  }

  /** Returns the Euclidean norm. */
  public static double norm(double[] vector) {
    return Math.sqrt(inner(vector, vector).getReal());
  }

  /** Returns the sum of the products, with the first vector conjugated. */
  static Complex inner(double[] first, double[] second) {
    double re = 0;
    double im = 0;
    for (int k = 0; k < first.length; k += 2) {
      re += first[k] * second[k] + first[k + 1] * second[k + 1];
      im += first[k] * second[k + 1] - first[k + 1] * second[k];
    }
    return new Complex(re, im);
  }
}
