package org.stratawire.solver.internal.multipole;

import java.util.ArrayList;
import java.util.List;

/** The points of one group in one box. They follow each other in the order of their tree. */
public final class Cluster {
  /** The index of its first point. */
  public final int from;

  /** One more than the index of its last point. */
  public final int to;

  final int index;
  final Box box;

  /** The largest clearance of its points. */
  final double clearance;

  /** Its parts on the next level, or none if it is small. */
  final List<Cluster> children = new ArrayList<>();

  Cluster(int index, Box box, int from, int to, double clearance) {
    this.index = index;
    this.box = box;
    this.from = from;
    this.to = to;
    this.clearance = clearance;
  }

  /** Returns the number of its points. */
  public int size() {
    return to - from;
  }

  /** Returns whether a point is one of its own. */
  public boolean holds(int point) {
    return point >= from && point < to;
  }
}
