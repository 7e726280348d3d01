package org.stratawire.results.kernels;

import org.apache.commons.math3.complex.Complex;
import org.stratawire.model.value.Literals;

/** Writes complex numbers for people. */
final class ComplexText {
  private ComplexText() {}

  /**
   * Returns a number with some significant digits, as in 3 - j4, or a dash if it is not defined.
   */
  static String of(Complex value, int digits) {
    if (value.isNaN()) {
      return "-";
    }
    double imaginary = value.getImaginary();
    return Literals.format(value.getReal(), digits)
        + (imaginary == 0
            ? ""
            : (imaginary < 0 ? " - j" : " + j") + Literals.format(Math.abs(imaginary), digits));
  }
}
