package org.stratawire.model.shape.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.OutlineGrid;

/**
 * The wires of a grid that fills an outline.
 *
 * <p>Each side that runs with the wires is continued through the grid, and the room between such
 * sides is shared out. So an L-shaped yard has no slivers beside its inner corner.
 */
public final class OutlineGridWires {
  /** The most corners of an outline. */
  public static final int MOST_CORNERS = 1000;

  /** The most meshes across the grid in one direction. */
  public static final int MOST_MESHES = 1000;

  /** Bounds the work on a conductor that has more wires than any case may have. */
  static final int MOST_DRAWN = 100_000;

  /** A side runs with the wires if the sine of the angle between them is less: about 3°. */
  private static final double PARALLEL = 0.05;

  /** Two wires that are nearer than this share of a mesh would do the work of one. */
  private static final double CROWDED = 0.25;

  /** A corner that is nearer than this to a wire lies on it, in metres. */
  private static final double ON_WIRE = 1e-6;

  /** So do both ends of a side if they are this near, as rounded corners turn a side a little. */
  private static final double SIDE_ON_WIRE = 0.03;

  /** Equal sides stay equal when a grid is turned, so that rounding does not change its wires. */
  private static final Comparator<Line> BY_LENGTH =
      Comparator.comparingLong(side -> Math.round(side.length() / ON_WIRE));

  private final List<Line> sides;
  private final Point origin;
  private final double middleSpacing;
  private final double edgeSpacing;
  private final Point along;

  /** Takes a grid whose outline has at least one point. */
  public OutlineGridWires(OutlineGrid grid) {
    List<Point> corners = grid.getPoints().points();
    origin = corners.get(0);
    sides = WirePaths.chain(corners.stream().map(at -> at.atHeight(origin.z())).toList(), true);
    middleSpacing = grid.getSpacing();
    edgeSpacing =
        grid.isSetEdgeSpacing() ? Math.min(middleSpacing, grid.getEdgeSpacing()) : middleSpacing;
    along =
        grid.isSetRotation()
            ? WirePaths.heading(grid.getRotation())
            : sides.stream().max(BY_LENGTH).map(Line::direction).orElse(WirePaths.heading(0));
  }

  /** Returns the direction of the first set of inner wires. The second runs to the left of it. */
  public Point along() {
    return along;
  }

  /** Returns the sides of the outline. */
  public List<Line> sides() {
    return sides;
  }

  /** Returns the number of meshes across the grid, in the direction that has more. */
  public long meshesAcross() {
    return Math.max(meshes(anchors(along)), meshes(anchors(leftOf(along))));
  }

  /** Returns the sides, and then the inner wires in each direction. */
  public List<Line> axes() {
    List<Line> axes = new ArrayList<>(sides);
    if (sides.size() >= 3 && sides.size() <= MOST_CORNERS && meshesAcross() <= MOST_MESHES) {
      for (Point direction : List.of(along, leftOf(along))) {
        for (double offset : offsets(anchors(direction))) {
          if (axes.size() <= MOST_DRAWN) {
            axes.addAll(inside(direction, offset));
          }
        }
      }
    }
    return axes;
  }

  private static Point leftOf(Point direction) {
    return new Point(-direction.y(), direction.x(), 0);
  }

  private double offset(Point at, Point direction) {
    return at.minus(origin).dot(leftOf(direction));
  }

  /** Returns the offsets of the outline's two extremes and of the sides between them, ascending. */
  private List<Double> anchors(Point direction) {
    DoubleSummaryStatistics range =
        sides.stream().mapToDouble(side -> offset(side.start(), direction)).summaryStatistics();
    var anchors = new TreeSet<>(List.of(range.getMin(), range.getMax()));
    double reach = edgeSpacing / 2 - ON_WIRE;
    List<Line> parallel =
        sides.stream()
            .filter(
                side ->
                    Math.abs(side.direction().dot(leftOf(direction))) < PARALLEL
                        && side.length() >= reach)
            .sorted(BY_LENGTH.reversed())
            .toList();
    for (Line side : parallel) {
      for (Point end : List.of(side.start(), side.end())) {
        double offset = offset(end, direction);
        if (anchors.subSet(offset - reach, offset + reach).isEmpty()) {
          anchors.add(offset);
        }
      }
    }
    return List.copyOf(anchors);
  }

  private long meshes(List<Double> anchors) {
    return IntStream.range(1, anchors.size())
        .mapToLong(k -> meshes(anchors.get(k) - anchors.get(k - 1)))
        .sum();
  }

  /** The spacing h grows linearly from each edge to the middle, and there are ∫ dx / h meshes. */
  private long meshes(double width) {
    double growth = middleSpacing / edgeSpacing;
    return WirePaths.parts(
        width / edgeSpacing * (growth > 1 ? Math.log(growth) / (growth - 1) : 1));
  }

  /** Returns the offsets of the inner wires. Each mesh holds an equal share of that integral. */
  private List<Double> offsets(List<Double> anchors) {
    double growth = middleSpacing / edgeSpacing;
    List<Double> offsets = new ArrayList<>();
    for (int k = 1; k < anchors.size(); k++) {
      double low = anchors.get(k - 1);
      double width = anchors.get(k) - low;
      long meshes = meshes(width);
      for (long wire = k == 1 ? 1 : 0; wire < meshes; wire++) {
        double share = 2.0 * Math.min(wire, meshes - wire) / meshes;
        double fromEdge =
            width / 2 * (growth > 1 ? (Math.pow(growth, share) - 1) / (growth - 1) : share);
        offsets.add(2 * wire <= meshes ? low + fromEdge : low + width - fromEdge);
      }
    }
    return offsets;
  }

  /** Returns the parts of an endless wire that lie within the outline, and not close along it. */
  private List<Line> inside(Point direction, double offset) {
    List<Point> meetings = new ArrayList<>();
    // Counting each side with one of its ends only, the wire is inside after an odd number of
    // these.
    List<Double> crossings = new ArrayList<>();
    Set<Point> onWire = cornersOn(direction, offset);
    for (Line side : sides) {
      double from = onWire.contains(side.start()) ? 0 : offset(side.start(), direction) - offset;
      double to = onWire.contains(side.end()) ? 0 : offset(side.end(), direction) - offset;
      if (from == 0) {
        meetings.add(side.start());
      }
      if (from > 0 != to > 0) {
        Point at = side.at(side.length() * (from / (from - to)));
        double position = at.minus(origin).dot(direction);
        crossings.add(position);
        if (from != 0 && to != 0) {
          // Measured from the wire and not from the side, so that rounding does not tilt the wire.
          meetings.add(
              origin.plus(leftOf(direction).times(offset)).plus(direction.times(position)));
        }
      }
    }
    meetings.sort(Comparator.comparingDouble(at -> at.minus(origin).dot(direction)));
    List<Line> parts = new ArrayList<>();
    for (int k = 1; k < meetings.size(); k++) {
      var part = new Line(meetings.get(k - 1), meetings.get(k));
      double middle = part.at(part.length() / 2).minus(origin).dot(direction);
      if (crossings.stream().filter(each -> each < middle).count() % 2 == 1 && isClear(part)) {
        parts.add(part);
      }
    }
    return parts;
  }

  private Set<Point> cornersOn(Point direction, double offset) {
    Set<Point> corners = new HashSet<>();
    for (Line side : sides) {
      double from = Math.abs(offset(side.start(), direction) - offset);
      double to = Math.abs(offset(side.end(), direction) - offset);
      if (Math.max(from, to) < Math.min(SIDE_ON_WIRE, PARALLEL * edgeSpacing)) {
        corners.addAll(List.of(side.start(), side.end()));
      } else if (from < ON_WIRE) {
        corners.add(side.start());
      }
    }
    return corners;
  }

  /** Returns whether a wire has room beside it at some point of its length. */
  private boolean isClear(Line wire) {
    return IntStream.of(4, 2, 6, 1, 3, 5, 7)
        .mapToObj(eighth -> wire.at(wire.length() * eighth / 8))
        .anyMatch(
            at ->
                sides.stream()
                    .allMatch(side -> side.distance(at) > CROWDED * edgeSpacing + ON_WIRE));
  }
}
