package org.stratawire.study.contour;

import org.stratawire.geometry.Point;

/**
 * The search for a level between a point above it and one below it, by the Illinois variant of
 * false position. It works on the reciprocal of the potential, which is linear in the distance far
 * from the metal.
 */
final class Crossing {
  private static final int MOST_STEPS = 20;

  /** A potential of zero must not hold the search still. */
  private static final double MOST_EXCESS = 10;

  private final double level;

  /** At the end above the level, and then at the end below it. */
  private final Point[] ends;

  private final double[] excess;
  private final double[] weights = {1, 1};
  private int lastMoved = -1;
  private int steps;

  Crossing(double level, Point above, double high, Point below, double low) {
    this.level = level;
    ends = new Point[] {above, below};
    excess = new double[] {excess(high), excess(low)};
  }

  /** Returns whether it is near enough that interpolation gives the rest. */
  boolean isFound() {
    return steps == MOST_STEPS
        || steps > 0 && Math.abs(excess[lastMoved]) < ContourTracer.TOLERANCE;
  }

  /** Returns where to read the potential next. */
  Point guess() {
    return between(weights[0] * excess[0], weights[1] * excess[1]);
  }

  /** Takes the potential at the guess. */
  void learn(double volts) {
    int moved = volts > level ? 0 : 1;
    ends[moved] = guess();
    excess[moved] = excess(volts);
    weights[moved] = 1;
    if (moved == lastMoved) {
      weights[1 - moved] /= 2;
    }
    lastMoved = moved;
    steps++;
  }

  /** Returns the best estimate. */
  Point place() {
    return between(excess[0], excess[1]);
  }

  private Point between(double above, double below) {
    return ends[0].plus(ends[1].minus(ends[0]).times(above == below ? 0 : above / (above - below)));
  }

  private double excess(double volts) {
    return Math.min(MOST_EXCESS, level / volts - 1);
  }
}
