package org.stratawire.solver.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import org.stratawire.geometry.Gap;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.WirePoint;
import org.stratawire.solver.MeshSegment;

/**
 * The segments for one band of frequencies.
 *
 * @param layout what it was made from; its nodes keep their numbers
 * @param segments wire by wire, and from each start
 * @param nodeCount one more than the highest node
 */
public record Mesh(Layout layout, List<Stretch> segments, int nodeCount) {
  /** Returns the share of a gap's length that each segment holds. */
  public double[] shares(Gap gap) {
    return segments.stream()
        .mapToDouble(each -> each.isIn(gap) ? each.length() / gap.length() : 0)
        .toArray();
  }

  /** Returns the segment that holds a place; at a node, the one that starts there if any does. */
  public int segmentAt(WirePoint place) {
    double position = place.position() + 1e-7;
    int found = 0;
    for (int k = 0; k < segments.size(); k++) {
      if (segments.get(k).wire() == place.wire() && segments.get(k).from() <= position) {
        found = k;
      }
    }
    return found;
  }

  /** Returns the segments in the problem's own terms. */
  public List<MeshSegment> describe() {
    List<MeshSegment> described = new ArrayList<>();
    String conductor = "";
    double distance = 0;
    for (Stretch segment : segments) {
      String name = layout.wire(segment.wire()).conductor();
      if (!name.equals(conductor)) {
        conductor = name;
        distance = 0;
      }
      Line axis = layout.axis(segment);
      described.add(
          new MeshSegment(
              name,
              distance,
              new Line(axis.start().plus(layout.origin()), axis.end().plus(layout.origin()))));
      distance += segment.length();
    }
    return List.copyOf(described);
  }
}
