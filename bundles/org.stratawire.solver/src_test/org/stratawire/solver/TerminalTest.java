package org.stratawire.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;

/** The impedance of a source does not depend on its phase. */
class TerminalTest {
  private static double reactance(Complex impedance, int degrees) {
    Complex current = ComplexUtils.polar2Complex(3, Math.toRadians(degrees));
    return new Terminal(current.multiply(impedance), current)
        .impedance()
        .orElseThrow()
        .getImaginary();
  }

  @Test
  void aResistanceHasNoReactanceAndASmallOneIsKept() {
    for (int degrees = 0; degrees < 360; degrees++) {
      assertEquals(0, reactance(new Complex(12.29), degrees));
      assertEquals(1e-10, reactance(new Complex(12.29, 1e-10), degrees), 1e-14);
    }
  }
}
