package org.stratawire.geometry.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;

/**
 * Finds the lines near a point in logarithmic time. A line may have no length. Threads may share
 * it.
 */
public final class LineIndex {
  private static final int LEAF = 8;

  private final List<Line> lines;
  private final int[] order;

  /** For each line, the three low and the three high coordinates of its box. */
  private final double[] boxes;

  private final Node root;

  private final class Node {
    final double[] box = new double[6];
    final int from;
    final int to;
    final Node[] halves;

    Node(int from, int to) {
      this.from = from;
      this.to = to;
      Arrays.fill(box, 0, 3, Double.POSITIVE_INFINITY);
      Arrays.fill(box, 3, 6, Double.NEGATIVE_INFINITY);
      for (int k = from; k < to; k++) {
        for (int axis = 0; axis < 3; axis++) {
          box[axis] = Math.min(box[axis], boxes[6 * order[k] + axis]);
          box[axis + 3] = Math.max(box[axis + 3], boxes[6 * order[k] + axis + 3]);
        }
      }
      if (to - from <= LEAF) {
        halves = new Node[0];
      } else {
        int cut = partition(from, to);
        halves = new Node[] {new Node(from, cut), new Node(cut, to)};
      }
    }
  }

  /** Indexes some lines. */
  public LineIndex(List<Line> lines) {
    this(lines, index -> 0);
  }

  /** Indexes some lines, each of which reaches some distance beyond itself. */
  public LineIndex(List<Line> lines, IntToDoubleFunction reach) {
    this.lines = lines;
    order = IntStream.range(0, lines.size()).toArray();
    boxes = new double[6 * order.length];
    for (int k = 0; k < order.length; k++) {
      Point start = lines.get(k).start();
      Point end = lines.get(k).end();
      double margin = reach.applyAsDouble(k);
      double[] ends = {start.x(), start.y(), start.z(), end.x(), end.y(), end.z()};
      for (int axis = 0; axis < 3; axis++) {
        boxes[6 * k + axis] = Math.min(ends[axis], ends[axis + 3]) - margin;
        boxes[6 * k + axis + 3] = Math.max(ends[axis], ends[axis + 3]) + margin;
      }
    }
    root = new Node(0, order.length);
  }

  /**
   * Returns, ascending, all lines that reach into a sphere, and perhaps some that only come close
   * to it.
   */
  public int[] near(Point centre, double radius) {
    IntStream.Builder found = IntStream.builder();
    visit(root, centre, radius * radius, found);
    int[] indices = found.build().toArray();
    Arrays.sort(indices);
    return indices;
  }

  /** Returns the nearest line, and of equally near ones the first. There must be a line. */
  public int nearest(Point point) {
    var search = new Search(point);
    search.descend(root);
    return search.best;
  }

  /** Returns the distance of the nearest line, which is infinite if there is none. */
  public double distance(Point point) {
    var search = new Search(point);
    search.descend(root);
    return search.least;
  }

  private final class Search {
    final Point point;
    int best;
    double least = Double.POSITIVE_INFINITY;

    Search(Point point) {
      this.point = point;
    }

    void descend(Node node) {
      if (isBeyond(node.box, 0)) {
        return;
      }
      if (node.halves.length == 0) {
        for (int k = node.from; k < node.to; k++) {
          consider(order[k]);
        }
        return;
      }
      int first =
          squaredGap(node.halves[0].box, 0, point) <= squaredGap(node.halves[1].box, 0, point)
              ? 0
              : 1;
      descend(node.halves[first]);
      descend(node.halves[1 - first]);
    }

    private void consider(int index) {
      if (!isBeyond(boxes, 6 * index)) {
        double distance = lines.get(index).distance(point);
        if (distance < least || distance == least && index < best) {
          least = distance;
          best = index;
        }
      }
    }

    /** The slack keeps rounding from hiding a line that is exactly as near as the best. */
    private boolean isBeyond(double[] box, int at) {
      return squaredGap(box, at, point) > (1 + 1e-9) * least * least + 1e-15;
    }
  }

  private void visit(Node node, Point centre, double square, IntConsumer found) {
    if (squaredGap(node.box, 0, centre) > square) {
      return;
    }
    for (Node half : node.halves) {
      visit(half, centre, square, found);
    }
    for (int k = node.from; k < node.to && node.halves.length == 0; k++) {
      if (squaredGap(boxes, 6 * order[k], centre) <= square) {
        found.accept(order[k]);
      }
    }
  }

  /** Divides a range across the middle of its centres' widest spread, and returns where. */
  private int partition(int from, int to) {
    int widest = 0;
    double spread = 0;
    double middle = 0;
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int k = from; k < to; k++) {
        low = Math.min(low, centre(order[k], axis));
        high = Math.max(high, centre(order[k], axis));
      }
      if (high - low > spread) {
        widest = axis;
        spread = high - low;
        middle = (low + high) / 2;
      }
    }
    int cut = from;
    for (int k = from; k < to; k++) {
      int index = order[k];
      if (centre(index, widest) < middle) {
        order[k] = order[cut];
        order[cut++] = index;
      }
    }
    return cut == from || cut == to ? (from + to) >>> 1 : cut;
  }

  /** Taken from the line, as the box of an endless reach has no centre. */
  private double centre(int index, int axis) {
    Point start = lines.get(index).start();
    Point end = lines.get(index).end();
    return axis == 0 ? start.x() + end.x() : axis == 1 ? start.y() + end.y() : start.z() + end.z();
  }

  private static double squaredGap(double[] box, int at, Point point) {
    double x = gap(box[at], box[at + 3], point.x());
    double y = gap(box[at + 1], box[at + 4], point.y());
    double z = gap(box[at + 2], box[at + 5], point.z());
    return x * x + y * y + z * z;
  }

  private static double gap(double low, double high, double value) {
    return value < low ? low - value : value > high ? value - high : 0;
  }
}
