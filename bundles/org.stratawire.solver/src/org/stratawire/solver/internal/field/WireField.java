package org.stratawire.solver.internal.field;

import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Point;

/** Gives the field of known currents along every segment. */
public interface WireField {
  /** Returns the reactions of all functions with the field of some currents. */
  Amplitudes of(Amplitudes currents);

  /** Returns the reaction of a segment's bubble with its own field, once {@link #of} has run. */
  Complex bubbleImpedance(int segment);

  /** Returns the mean potential that some currents give around each segment. */
  Complex[] potentials(Amplitudes currents);

  /**
   * Returns readers of their potential on the surface. Each serves one thread, and takes the
   * layout's coordinates.
   *
   * @param surveyed the kernels of the same mesh and frequency that cover the wanted part of the
   *     surface
   */
  Supplier<Function<Point, Complex>> surface(Amplitudes currents, TabulatedGreenFunction surveyed);

  /** Returns how far compression may move a voltage that they give, in volts. */
  double compressionError(Amplitudes currents);
}
