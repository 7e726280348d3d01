package org.stratawire.solver;

import org.stratawire.geometry.Point;

/** A probe. */
public sealed interface Observation {
  /** Returns its name. */
  String name();

  /** The current in a wire, counted from its start to its end. */
  record Current(String name, Site site) implements Observation {}

  /** The potential of a point against remote earth. */
  record Potential(String name, Point at) implements Observation {}
}
