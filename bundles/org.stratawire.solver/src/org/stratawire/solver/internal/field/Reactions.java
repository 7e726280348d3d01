package org.stratawire.solver.internal.field;

/**
 * The impedances between one source segment and every observer.
 *
 * <p>Each observer has four complex values in a row. A name gives the observer's function and then
 * the source's: constant-constant, ramp-constant, constant-ramp and ramp-ramp. Only the last holds
 * the charge term.
 */
public final class Reactions {
  /** The numbers for one observer. */
  public static final int WIDTH = 8;

  /** The values of all observers. */
  public final double[] values;

  /** Creates zeros for a number of observers. */
  public Reactions(int observers) {
    values = new double[WIDTH * observers];
  }
}
