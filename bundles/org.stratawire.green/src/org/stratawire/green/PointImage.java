package org.stratawire.green;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.numerics.Exponential;

/**
 * A spherical wave exp(-γR) / (4πR) from a point above or below the source, with its weight in each
 * kernel. The solver integrates its singularity in closed form.
 *
 * @param mirrored whether the point lies at {@code offset - z′}, or else at {@code offset + z′}
 * @param offset in metres
 * @param propagation γ
 * @param horizontal the weight in K_h
 * @param vertical the weight in K_v
 * @param charge the weight in K_φ
 */
public record PointImage(
    boolean mirrored,
    double offset,
    Complex propagation,
    Complex horizontal,
    Complex vertical,
    Complex charge) {

  /** Returns the wave of the source itself, as in an unbounded medium of a layer's soil. */
  public static PointImage direct(Medium medium, int layer) {
    var mu = new Complex(Vacuum.PERMEABILITY);
    return new PointImage(
        false, 0, medium.propagation(layer), mu, mu, medium.permittivity(layer).reciprocal());
  }

  /** Returns whether this image lies at the source. */
  public boolean isDirect() {
    return !mirrored && offset == 0;
  }

  /** Returns the z of the image of a source. */
  public double height(double sourceZ) {
    return mirrored ? offset - sourceZ : offset + sourceZ;
  }

  /** Returns the weight in a kernel. */
  public Complex weight(Kernel kernel) {
    return switch (kernel) {
      case HORIZONTAL -> horizontal;
      case VERTICAL -> vertical;
      case CHARGE -> charge;
      case COUPLING, COUPLING_SWAPPED -> Complex.ZERO;
    };
  }

  /** Returns the image of a source at one height, once for each kernel in which it has a weight. */
  public List<ComplexImage> at(double sourceZ) {
    var depth = new Complex(0 - height(sourceZ));
    return Stream.of(Kernel.values())
        .filter(kernel -> weight(kernel).abs() != 0)
        .map(kernel -> new ComplexImage(kernel, weight(kernel), depth, propagation))
        .toList();
  }

  /** Returns the image with all weights negated. */
  public PointImage negate() {
    return new PointImage(
        mirrored, offset, propagation, horizontal.negate(), vertical.negate(), charge.negate());
  }

  /** Adds this image's field at a horizontal distance and two heights. */
  public void addTo(double rho, double z, double sourceZ, KernelValues out) {
    double rise = z - height(sourceZ);
    double distance = Math.sqrt(rho * rho + rise * rise);
    Exponential.of(
        -propagation.getReal() * distance, -propagation.getImaginary() * distance, out.scratch, 0);
    double re = out.scratch[0] / (4 * Math.PI * distance);
    double im = out.scratch[1] / (4 * Math.PI * distance);
    add(Kernel.HORIZONTAL, horizontal, re, im, out);
    add(Kernel.VERTICAL, vertical, re, im, out);
    add(Kernel.CHARGE, charge, re, im, out);
  }

  private static void add(Kernel kernel, Complex weight, double re, double im, KernelValues out) {
    out.add(
        kernel,
        weight.getReal() * re - weight.getImaginary() * im,
        weight.getReal() * im + weight.getImaginary() * re);
  }
}
