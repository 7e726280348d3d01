package org.stratawire.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;

/**
 * R, L and C across a gap. An absent part is a short in series and an open circuit in parallel.
 *
 * @param name its name
 * @param site the gap's centre
 * @param gap the gap's length in metres
 * @param parallel whether the three are in parallel, or else in series
 * @param resistance in ohms
 * @param inductance in henries
 * @param capacitance in farads
 */
public record LumpedLoad(
    String name,
    Site site,
    double gap,
    boolean parallel,
    OptionalDouble resistance,
    OptionalDouble inductance,
    OptionalDouble capacitance) {

  /** Stands for the admittance of a short circuit, which must stay finite. */
  private static final double HUGE = 1e60;

  /** Returns the admittance, in siemens. */
  public Complex admittance(Complex s) {
    List<Complex> impedances = new ArrayList<>();
    resistance.ifPresent(ohms -> impedances.add(new Complex(ohms)));
    inductance.ifPresent(henries -> impedances.add(s.multiply(henries)));
    capacitance.ifPresent(farads -> impedances.add(inverse(s.multiply(farads))));
    Complex sum = Complex.ZERO;
    for (Complex impedance : impedances) {
      sum = sum.add(parallel ? inverse(impedance) : impedance);
    }
    return parallel ? sum : inverse(sum);
  }

  /** Returns whether it is an open circuit at 0 Hz. */
  public boolean blocksDirectCurrent() {
    return parallel ? resistance.isEmpty() && inductance.isEmpty() : capacitance.isPresent();
  }

  /** Returns whether it is a short circuit at 0 Hz. */
  public boolean shortsDirectCurrent() {
    return parallel
        ? inductance.isPresent() || resistance.orElse(1) == 0
        : capacitance.isEmpty() && resistance.orElse(0) == 0;
  }

  private static Complex inverse(Complex value) {
    return value.abs() < 1 / HUGE ? new Complex(HUGE) : value.reciprocal();
  }
}
