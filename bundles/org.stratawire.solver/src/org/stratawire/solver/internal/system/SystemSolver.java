package org.stratawire.solver.internal.system;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.solver.Effort;
import org.stratawire.solver.internal.field.WireField;

/**
 * A way to solve the equations of a {@link MomentSystem}. It is prepared once, and then serves any
 * number of right-hand sides until it is closed.
 */
public interface SystemSolver extends AutoCloseable {
  /**
   * The two sides of the equations, for one drive. Vectors hold real and imaginary parts in turn.
   *
   * @param voltages the voltage that is impressed on each function
   * @param coefficients the amplitude of each function. Those of the injections are given, and the
   *     solver writes the others
   */
  record Sides(Complex[] voltages, double[] coefficients) {}

  /** Does the work that all drives share, such as filling and factorising a matrix. */
  void prepare(Effort effort);

  /**
   * Solves for the coefficients. Returns, for each drive, the voltage of each current source.
   *
   * @param estimate whether a few digits will do, as the solution only estimates an error
   */
  List<List<Complex>> solve(List<Sides> drives, boolean estimate);

  /** Returns what gives the field of any currents, once the solver is prepared. */
  WireField wires();

  @Override
  void close();
}
