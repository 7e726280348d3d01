package org.stratawire.geometry;

/**
 * One straight piece of a conductor.
 *
 * @param conductor the name of the conductor that it is part of
 * @param axis its axis; current counts from the start to the end
 * @param radius in metres
 */
public record StraightWire(String conductor, Line axis, double radius) {
  /** Returns the length of the axis. */
  public double length() {
    return axis.length();
  }
}
