package org.stratawire.study.safety.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.shape.internal.WirePaths;

/** Carries points and lines to the plane geometry of JTS, and back. */
final class PlanShapes {
  static final GeometryFactory FACTORY = new GeometryFactory();

  private PlanShapes() {}

  static Coordinate coordinate(Point point) {
    return new Coordinate(point.x(), point.y());
  }

  static Geometry of(Point point) {
    return FACTORY.createPoint(coordinate(point));
  }

  static LineString of(Line line) {
    return FACTORY.createLineString(
        new Coordinate[] {coordinate(line.start()), coordinate(line.end())});
  }

  /** Returns what lies within some corners. The sides may cross each other. */
  static Geometry within(List<Point> corners) {
    return GeometryFixer.fix(
        FACTORY.createPolygon(
            Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                .map(PlanShapes::coordinate)
                .toArray(Coordinate[]::new)));
  }

  static Geometry union(List<Geometry> shapes) {
    return shapes.isEmpty() ? FACTORY.createPolygon() : OverlayNGRobust.union(shapes);
  }

  /** Moves the sides of an area outwards, or inwards if the distance is negative. */
  static Geometry offset(Geometry area, double distance) {
    var sharp = new BufferParameters();
    sharp.setJoinStyle(BufferParameters.JOIN_MITRE);
    return BufferOp.bufferOp(area, distance, sharp);
  }

  /** Returns the corners of each path or edge of a shape, at a height. A ring repeats its first. */
  static List<List<Point>> paths(Geometry shape, double height) {
    List<List<Point>> paths = new ArrayList<>();
    for (Object path : LinearComponentExtracter.getLines(shape)) {
      if (path instanceof LineString line && !line.isEmpty()) {
        paths.add(
            Stream.of(line.getCoordinates()).map(at -> new Point(at.x, at.y, height)).toList());
      }
    }
    return paths;
  }

  /** Returns the straight parts of those paths. */
  static List<Line> lines(Geometry shape, double height) {
    return paths(shape, height).stream()
        .flatMap(path -> WirePaths.chain(path, false).stream())
        .toList();
  }

  /** Returns the point of some lines that is nearest to another. There must be a line. */
  static Point nearest(List<Line> lines, Point point) {
    Line line = Collections.min(lines, Comparator.comparingDouble(each -> each.distance(point)));
    return line.at(line.nearest(point));
  }

  /** Rounds to millimetres. A point that was on a wire still counts as on it. */
  static Point rounded(Point point) {
    return new Point(
        Math.round(1e3 * point.x()) / 1e3, Math.round(1e3 * point.y()) / 1e3, point.z());
  }

  static Line rounded(Line line) {
    return new Line(rounded(line.start()), rounded(line.end()));
  }
}
