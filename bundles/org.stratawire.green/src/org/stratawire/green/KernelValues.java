package org.stratawire.green;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/** The kernels at one pair of points. The caller owns it and uses it again for the next pair. */
public final class KernelValues {
  /** Room for one complex value, so that adding an image allocates nothing. */
  final double[] scratch = new double[2];

  private final double[] values = new double[2 * Kernel.values().length];

  /** Creates values that are all zero. */
  public KernelValues() {}

  /** Adds to a kernel, without allocating. */
  public void add(Kernel kernel, double real, double imaginary) {
    values[2 * kernel.ordinal()] += real;
    values[2 * kernel.ordinal() + 1] += imaginary;
  }

  /** Adds to a kernel. */
  public void add(Kernel kernel, Complex value) {
    add(kernel, value.getReal(), value.getImaginary());
  }

  /** Returns a kernel. */
  public Complex get(Kernel kernel) {
    return new Complex(real(kernel), imaginary(kernel));
  }

  /** Returns the real part of a kernel. */
  public double real(Kernel kernel) {
    return values[2 * kernel.ordinal()];
  }

  /** Returns the imaginary part of a kernel. */
  public double imaginary(Kernel kernel) {
    return values[2 * kernel.ordinal() + 1];
  }

  /** Sets all kernels to zero. */
  public void clear() {
    Arrays.fill(values, 0);
  }
}
