package org.stratawire.solver.internal.multipole;

/** The kernels between two groups of points. An instance serves one thread. */
@FunctionalInterface
public interface GroupKernels {
  /**
   * Returns the real and imaginary part of each {@link Kernel} in turn, with the factors that make
   * it an impedance. The next call may reuse the array.
   */
  double[] at(PointGroup observer, PointGroup source, double rho, double z, double sourceZ);
}
