package org.stratawire.solver;

import org.stratawire.geometry.Line;

/**
 * One segment of a mesh, in the problem's coordinates and its wire's direction.
 *
 * @param conductor the name of its conductor
 * @param distance how far along that conductor it starts
 * @param axis where it lies
 */
public record MeshSegment(String conductor, double distance, Line axis) {
  /** Returns whether this segment starts where another of the same conductor ends. */
  public boolean continues(MeshSegment before) {
    return conductor.equals(before.conductor) && before.axis.end().distance(axis.start()) < 1e-6;
  }
}
