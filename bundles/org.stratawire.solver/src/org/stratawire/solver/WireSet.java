package org.stratawire.solver;

import java.util.List;
import org.stratawire.geometry.Line;

/**
 * A conductor as the solver sees it: straight wires, which are mostly of one radius and metal.
 *
 * @param name unique among the conductors
 * @param axes the wires; distances along the conductor add up in this order
 * @param radius in metres
 * @param metal what it is made of
 * @param coating what covers it
 * @param makes one for each axis where the wires differ from the values above, and else none
 */
public record WireSet(
    String name,
    List<Line> axes,
    double radius,
    Metal metal,
    Coating coating,
    List<WireMake> makes) {
  /** Copies the lists. */
  public WireSet {
    axes = List.copyOf(axes);
    makes = List.copyOf(makes);
    if (!makes.isEmpty() && makes.size() != axes.size()) {
      throw new IllegalArgumentException("give a make for each axis, or none");
    }
  }

  /** Creates a conductor whose wires are all alike. */
  public WireSet(String name, List<Line> axes, double radius, Metal metal, Coating coating) {
    this(name, axes, radius, metal, coating, List.of());
  }

  /** Creates a bare conductor. */
  public WireSet(String name, List<Line> axes, double radius, Metal metal) {
    this(name, axes, radius, metal, Coating.NONE);
  }

  /** Returns how the wire on one of the axes is made. */
  public WireMake make(int axis) {
    return makes.isEmpty() ? new WireMake(radius, metal, coating) : makes.get(axis);
  }
}
