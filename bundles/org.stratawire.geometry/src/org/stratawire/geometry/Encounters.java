package org.stratawire.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the pairs of wires that touch, overlap or nearly touch. */
final class Encounters {
  /** Keeps a file with thousands of wires through one point from filling the heap. */
  private static final int MOST_TOUCHES = 500_000;

  private static final double FARTHEST_MISS = 0.05;

  final List<WireNetwork.Encounter> touches = new ArrayList<>();
  final List<WireNetwork.Encounter> overlaps = new ArrayList<>();
  final List<WireNetwork.Encounter> misses = new ArrayList<>();
  private final List<StraightWire> wires;

  Encounters(List<StraightWire> wires) {
    this.wires = wires;
    Box[] boxes =
        IntStream.range(0, wires.size())
            .mapToObj(index -> Box.around(index, wires.get(index)))
            .sorted(Comparator.comparingDouble(Box::minX))
            .toArray(Box[]::new);
    for (int i = 0; i < boxes.length; i++) {
      Box box = boxes[i];
      for (int j = i + 1; j < boxes.length && boxes[j].minX <= box.maxX; j++) {
        if (box.meets(boxes[j])) {
          examine(Math.min(box.wire, boxes[j].wire), Math.max(box.wire, boxes[j].wire));
        }
      }
    }
  }

  private void examine(int first, int second) {
    StraightWire a = wires.get(first);
    StraightWire b = wires.get(second);
    double contact = a.radius() + b.radius();
    Line.Approach approach = a.axis().approach(b.axis());
    double miss = Math.min(FARTHEST_MISS, 0.02 * Math.min(a.length(), b.length()));
    if (approach.distance() > contact + Math.max(miss, contact / 2)) {
      return;
    }
    var encounter =
        new WireNetwork.Encounter(
            new WirePoint(first, approach.position()),
            new WirePoint(second, approach.otherPosition()),
            approach.distance());
    if (approach.distance() > contact) {
      misses.add(encounter);
    } else if (runAlong(a.axis(), b.axis(), contact)) {
      overlaps.add(encounter);
    } else {
      touches.add(encounter);
    }
    if (touches.size() + overlaps.size() + misses.size() > MOST_TOUCHES) {
      throw new GeometryException(
          "more than "
              + MOST_TOUCHES
              + " pairs of wires touch, which is the limit. Use fewer wires");
    }
  }

  /** Whether the stretch that two lines share is in contact all along, and more than a joint. */
  private static boolean runAlong(Line a, Line b, double contact) {
    double from = a.nearest(b.start());
    double to = a.nearest(b.end());
    double shared = Math.abs(to - from);
    return shared > Math.min(2 * contact, 0.9 * Math.min(a.length(), b.length()))
        && b.distance(a.at(from)) <= contact
        && b.distance(a.at(to)) <= contact;
  }

  private record Box(
      int wire, double minX, double maxX, double minY, double maxY, double minZ, double maxZ) {
    static Box around(int index, StraightWire wire) {
      Point a = wire.axis().start();
      Point b = wire.axis().end();
      double margin = 1.5 * wire.radius() + Math.min(FARTHEST_MISS / 2, 0.01 * wire.length());
      return new Box(
          index,
          Math.min(a.x(), b.x()) - margin,
          Math.max(a.x(), b.x()) + margin,
          Math.min(a.y(), b.y()) - margin,
          Math.max(a.y(), b.y()) + margin,
          Math.min(a.z(), b.z()) - margin,
          Math.max(a.z(), b.z()) + margin);
    }

    boolean meets(Box other) {
      return minY <= other.maxY && other.minY <= maxY && minZ <= other.maxZ && other.minZ <= maxZ;
    }
  }
}
