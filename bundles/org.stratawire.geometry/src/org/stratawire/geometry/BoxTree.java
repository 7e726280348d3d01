package org.stratawire.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Boxes around wires, nested so that neighbours are found in n log n steps. */
final class BoxTree {
  private final double[] low = new double[3];
  private final double[] high = new double[3];
  private final int wire;
  private final List<BoxTree> halves;

  /** Something that looks at two wires. */
  @FunctionalInterface
  interface Visitor {
    void visit(int first, int second);
  }

  BoxTree(int wire, Line axis, double margin) {
    this.wire = wire;
    halves = List.of();
    double[] start = {axis.start().x(), axis.start().y(), axis.start().z()};
    double[] end = {axis.end().x(), axis.end().y(), axis.end().z()};
    Arrays.setAll(low, k -> Math.min(start[k], end[k]) - margin);
    Arrays.setAll(high, k -> Math.max(start[k], end[k]) + margin);
  }

  private BoxTree(BoxTree first, BoxTree second) {
    wire = -1;
    halves = List.of(first, second);
    Arrays.setAll(low, k -> Math.min(first.low[k], second.low[k]));
    Arrays.setAll(high, k -> Math.max(first.high[k], second.high[k]));
  }

  /** Nests some boxes, which it sorts. There must be one. */
  static BoxTree of(List<BoxTree> boxes) {
    if (boxes.size() == 1) {
      return boxes.get(0);
    }
    int widest = 0;
    double most = 0;
    for (int axis = 0; axis < 3; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double largest = Double.NEGATIVE_INFINITY;
      for (BoxTree box : boxes) {
        least = Math.min(least, box.low[axis] + box.high[axis]);
        largest = Math.max(largest, box.low[axis] + box.high[axis]);
      }
      widest = largest - least > most ? axis : widest;
      most = Math.max(most, largest - least);
    }
    int along = widest;
    boxes.sort(Comparator.comparingDouble(box -> box.low[along] + box.high[along]));
    return new BoxTree(
        of(boxes.subList(0, boxes.size() / 2)), of(boxes.subList(boxes.size() / 2, boxes.size())));
  }

  /** Visits each pair of wires whose boxes meet, with the lower index first. */
  void pairs(Visitor visitor) {
    if (!halves.isEmpty()) {
      halves.forEach(half -> half.pairs(visitor));
      halves.get(0).pairsWith(halves.get(1), visitor);
    }
  }

  private void pairsWith(BoxTree other, Visitor visitor) {
    for (int k = 0; k < 3; k++) {
      if (low[k] > other.high[k] || other.low[k] > high[k]) {
        return;
      }
    }
    if (halves.isEmpty() && other.halves.isEmpty()) {
      visitor.visit(Math.min(wire, other.wire), Math.max(wire, other.wire));
    } else if (other.halves.isEmpty()) {
      other.pairsWith(this, visitor);
    } else {
      other.halves.get(0).pairsWith(this, visitor);
      other.halves.get(1).pairsWith(this, visitor);
    }
  }
}
