package org.stratawire.solver;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The answer at one frequency.
 *
 * @param terminals one for each of the problem's excitations
 * @param observations one value for each of its observations, in amperes or volts
 * @param currents the current along the wires
 */
public record Solution(List<Terminal> terminals, List<Complex> observations, Currents currents) {
  /** Copies the lists. */
  public Solution {
    terminals = List.copyOf(terminals);
    observations = List.copyOf(observations);
  }
}
