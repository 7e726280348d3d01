package org.stratawire.study.lines;

import org.apache.commons.math3.complex.Complex;

/**
 * The first terms of Carson's series for long, parallel conductors with earth return. They hold
 * while the conductors are far nearer to each other than the depth of the return current.
 *
 * @param frequency in Hz
 * @param resistivity that of the soil at that depth, in Ω·m
 */
public record Carson(double frequency, double resistivity) {
  /**
   * Returns the depth De of the one conductor that stands for the current in the earth, in metres.
   */
  public double returnDepth() {
    return 658.5 * Math.sqrt(resistivity / frequency);
  }

  /** Returns the impedance in Ω/km between two conductors that are some metres apart. */
  public Complex mutual(double distance) {
    return new Complex(Math.PI, 4 * Math.log(returnDepth() / distance))
        .multiply(Math.PI * frequency * 1e-4);
  }

  /**
   * Returns that of a conductor with a resistance in Ω/km and a geometric mean radius in metres.
   */
  public Complex self(double resistance, double meanRadius) {
    return mutual(meanRadius).add(resistance);
  }
}
