package org.stratawire.solver;

import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;

/** A probe. */
public sealed interface Observation {
  /** Returns its name. */
  String name();

  /** Returns the unit of what it reads: A or V. */
  default String unit() {
    return this instanceof Current ? "A" : "V";
  }

  /** The current in a wire, counted from its start to its end. */
  record Current(String name, Site site) implements Observation {}

  /** The potential of a point against remote earth. */
  record Potential(String name, Point at) implements Observation {}

  /** The electric field integrated along a straight path, from its start to its end. */
  record Voltage(String name, Line path) implements Observation {}
}
