package org.stratawire.solver;

import org.stratawire.geometry.Point;

/**
 * A point on a wire.
 *
 * @param at the point
 * @param conductor the conductor meant at a junction, or an empty string
 */
public record Site(Point at, String conductor) {
  /** Creates a site on whichever wire is there. */
  public Site(Point at) {
    this(at, "");
  }
}
