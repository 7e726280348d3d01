package org.stratawire.solver;

import java.util.List;
import org.stratawire.geometry.Line;

/**
 * A conductor as the solver sees it: straight wires of one radius and metal.
 *
 * @param name unique among the conductors
 * @param axes the wires; distances along the conductor add up in this order
 * @param radius in metres
 * @param metal what it is made of
 * @param coating what covers it
 */
public record WireSet(String name, List<Line> axes, double radius, Metal metal, Coating coating) {
  /** Copies the list. */
  public WireSet {
    axes = List.copyOf(axes);
  }

  /** Creates a bare conductor. */
  public WireSet(String name, List<Line> axes, double radius, Metal metal) {
    this(name, axes, radius, metal, Coating.NONE);
  }
}
