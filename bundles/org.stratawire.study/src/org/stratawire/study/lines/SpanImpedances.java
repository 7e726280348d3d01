package org.stratawire.study.lines;

import org.apache.commons.math3.complex.Complex;

/**
 * The impedances of one span with earth return, in ohms.
 *
 * @param self that of its earth wires or screens together
 * @param mutual that between them and the faulted phase
 */
public record SpanImpedances(Complex self, Complex mutual) {
  /**
   * Returns the size of 1 − Zm/Zs, the share of the phase current that induction leaves to the
   * soil.
   */
  public double reductionFactor() {
    return self.subtract(mutual).divide(self).abs();
  }
}
