package org.stratawire.solver.internal.mesh;

import org.stratawire.geometry.Gap;

/**
 * A part of one wire between two nodes, within one layer.
 *
 * @param wire the wire's index
 * @param from the position of its start on that wire
 * @param to the position of its end
 * @param fromNode the node at its start
 * @param toNode the node at its end
 * @param layer the layer that holds it
 */
public record Stretch(int wire, double from, double to, int fromNode, int toNode, int layer) {
  /** Returns its length. */
  public double length() {
    return to - from;
  }

  boolean isIn(Gap gap) {
    return wire == gap.wire() && from >= gap.from() && to <= gap.to();
  }
}
