package org.stratawire.study.safety.design;

import java.util.List;
import org.stratawire.geometry.Line;

/**
 * The bare metal of an electrode in the soil.
 *
 * @param wireLength that of all but the rods, in metres
 * @param rods how many there are
 * @param rodLength that of all rods together
 */
public record Quantities(double wireLength, int rods, double rodLength) {
  /** Measures some buried wires. A vertical one is a rod, unless it is as short as a riser. */
  static Quantities of(List<Line> axes) {
    List<Line> rods = axes.stream().filter(Quantities::isRod).toList();
    return new Quantities(length(axes) - length(rods), rods.size(), length(rods));
  }

  /** Returns whether a wire in the soil is a rod. */
  public static boolean isRod(Line axis) {
    return Math.abs(axis.direction().z()) > 0.99
        && axis.length() >= DesignRules.SHORTEST_ROD - 1e-6;
  }

  /** Returns the metres of wire and rod together. */
  public double length() {
    return wireLength + rodLength;
  }

  private static double length(List<Line> axes) {
    return axes.stream().mapToDouble(Line::length).sum();
  }
}
