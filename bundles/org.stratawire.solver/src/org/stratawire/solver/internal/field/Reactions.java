package org.stratawire.solver.internal.field;

import java.util.Arrays;
import java.util.List;

/**
 * The impedances between one source segment and every observer, as complex vectors.
 *
 * <p>A name gives the observer's function and then the source's.
 */
public final class Reactions {
  /** Constant with constant. */
  public final double[] constantConstant;

  /** Ramp with constant. */
  public final double[] rampConstant;

  /** Constant with ramp. */
  public final double[] constantRamp;

  /** Ramp with ramp. Only this one holds the charge term. */
  public final double[] rampRamp;

  /** Creates zeros for a number of observers. */
  public Reactions(int observers) {
    constantConstant = new double[2 * observers];
    rampConstant = new double[2 * observers];
    constantRamp = new double[2 * observers];
    rampRamp = new double[2 * observers];
  }

  void clearBefore(int observer) {
    for (double[] vector : List.of(constantConstant, rampConstant, constantRamp, rampRamp)) {
      Arrays.fill(vector, 0, 2 * observer, 0);
    }
  }
}
