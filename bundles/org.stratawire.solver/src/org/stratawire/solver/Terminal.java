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
  /** Returns voltage over current, with all sources acting. It is empty if no current flows. */
  public Optional<Complex> impedance() {
    return current.abs() == 0 ? Optional.empty() : Optional.of(voltage.divide(current));
  }
}
