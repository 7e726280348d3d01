package org.stratawire.geometry;

/**
 * The stretch of a wire over which a voltage source or a load acts.
 *
 * @param wire the wire's index
 * @param from the position of the edge nearer to the wire's start
 * @param to the position of the other edge
 */
public record Gap(int wire, double from, double to) {
  /** Returns the distance between the edges. */
  public double length() {
    return to - from;
  }
}
