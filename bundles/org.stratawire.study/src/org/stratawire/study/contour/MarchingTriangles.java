package org.stratawire.study.contour;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * Joins the sides of triangles that one contour crosses into chains. The corners are known by their
 * indices.
 */
public final class MarchingTriangles {
  private final IntPredicate isAbove;
  private final Map<Side, Side> next = new LinkedHashMap<>();

  /** A side of a triangle that the contour crosses, by the indices of its ends. */
  public record Side(int above, int below) {}

  /** Takes the test for a corner that is above the level. */
  public MarchingTriangles(IntPredicate isAbove) {
    this.isAbove = isAbove;
  }

  /**
   * Adds a triangle. Its corners go anticlockwise, so a chain has the higher values on its left.
   */
  public void add(int... corners) {
    Side in = null;
    Side out = null;
    for (int k = 0; k < 3; k++) {
      int from = corners[k];
      int to = corners[(k + 1) % 3];
      boolean high = isAbove.test(from);
      if (high != isAbove.test(to)) {
        in = high ? new Side(from, to) : in;
        out = high ? out : new Side(to, from);
      }
    }
    if (in != null && out != null) {
      next.put(in, out);
    }
  }

  /**
   * Returns the chains. One that does not end on the edge of the triangles ends where it starts.
   */
  public List<List<Side>> chains() {
    Map<Side, Side> left = new HashMap<>(next);
    Set<Side> entered = new HashSet<>(next.values());
    List<List<Side>> chains = new ArrayList<>();
    for (Side start :
        Stream.concat(
                next.keySet().stream().filter(side -> !entered.contains(side)),
                next.keySet().stream())
            .toList()) {
      List<Side> chain = new ArrayList<>(List.of(start));
      for (Side side = start; left.containsKey(side); ) {
        side = Objects.requireNonNull(left.remove(side));
        chain.add(side);
      }
      if (chain.size() > 1) {
        chains.add(chain);
      }
    }
    return chains;
  }
}
