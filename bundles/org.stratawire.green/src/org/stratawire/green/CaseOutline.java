package org.stratawire.green;

import java.util.Set;

/** What a strategy may know of a case in order to decline it. Clients do not implement it. */
public interface CaseOutline {
  /** Returns the earth, with equal neighbouring layers merged. */
  LayeredEarth earth();

  /** Returns the layers that hold wires or potential probes. Layer 0 is the air. */
  Set<Integer> occupiedLayers();

  /** Returns whether every wire is vertical. */
  boolean isVertical();

  /** Returns the highest frequency, in Hz. */
  double highestFrequency();

  /**
   * Returns about the largest horizontal distance between two points of the wires and probes, in
   * metres. It is the diagonal of the box around their plan.
   */
  default double width() {
    return 0;
  }

  /**
   * Returns whether a probe or a source reads the current in a piece of metal that another source
   * feeds only through the field. Such a current can be a tiny difference of the kernels.
   */
  default boolean readsInducedCurrent() {
    return false;
  }

  /** Returns the largest distance from a potential probe to its nearest wire, in metres. */
  default double probeDistance() {
    return 0;
  }
}
