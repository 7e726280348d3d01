package org.stratawire.solver;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * The state of a source.
 *
 * @param voltage across its gap, or from its point to remote earth
 * @param current the mean over its gap, or the current that it injects
 */
public record Terminal(Complex voltage, Complex current) {
  /** A smaller share of reactance is what rounding leaves of a source's phase. */
  private static final double ROUNDING = 1e-14;

  /** Returns voltage over current, with all sources acting. It is empty if no current flows. */
  public Optional<Complex> impedance() {
    if (current.abs() == 0) {
      return Optional.empty();
    }
    Complex ratio = voltage.divide(current);
    return Optional.of(
        Math.abs(ratio.getImaginary()) < ROUNDING * ratio.abs()
            ? new Complex(ratio.getReal())
            : ratio);
  }
}
