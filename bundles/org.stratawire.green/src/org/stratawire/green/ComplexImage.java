package org.stratawire.green;

import org.apache.commons.math3.complex.Complex;

/**
 * One spherical wave in one kernel, from a point at a real or complex depth on the vertical line of
 * the source. Its value is amplitude · exp(-γ(R - headStart)) / (4πR), where R² = ρ² + (z + depth)²
 * and Re R ≥ 0.
 *
 * @param kernel the kernel that it adds to
 * @param amplitude its weight, in the unit of the kernel times metres
 * @param depth in metres below the surface, so an image in the air has a negative real part
 * @param propagation γ, which is j times the wavenumber
 * @param headStart the distance at which the amplitude is stated, in metres. It is 0 for an
 *     ordinary image. Without it, the amplitude of a deep image in lossy soil would overflow.
 */
public record ComplexImage(
    Kernel kernel, Complex amplitude, Complex depth, Complex propagation, Complex headStart) {

  /** Creates an image with no head start. */
  public ComplexImage(Kernel kernel, Complex amplitude, Complex depth, Complex propagation) {
    this(kernel, amplitude, depth, propagation, Complex.ZERO);
  }

  /** Returns this image's share of its kernel, at a horizontal distance and a height. */
  public Complex value(double rho, double z) {
    Complex rise = depth.add(z);
    Complex distance = rise.multiply(rise).add(rho * rho).sqrt();
    return amplitude
        .multiply(headStart.subtract(distance).multiply(propagation).exp())
        .divide(distance.multiply(4 * Math.PI));
  }
}
