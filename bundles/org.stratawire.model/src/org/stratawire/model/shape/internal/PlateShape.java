package org.stratawire.model.shape.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Plate;

/** The rectangle of a plate or a mat, and the metal in it. */
public final class PlateShape {
  private final Plate plate;
  private final Line along;
  private final Line across;
  private final Point normal;

  /** Takes a plate whose corner and edges are set. */
  public PlateShape(Plate plate) {
    this.plate = plate;
    var origin = new Point(0, 0, 0);
    along = new Line(origin, plate.getAlong());
    across = new Line(origin, plate.getAcross());
    normal = along.direction().cross(across.direction());
  }

  /** Returns the length of the edge along. */
  public double length() {
    return along.length();
  }

  /** Returns the length of the edge across. */
  public double width() {
    return across.length();
  }

  /** Returns the cosine of the angle between the edges. */
  public double skew() {
    return along.direction().dot(across.direction());
  }

  /** Returns the point at some distances along the two edges. */
  public Point at(double distanceAlong, double distanceAcross) {
    return plate.getCorner().plus(along.at(distanceAlong)).plus(across.at(distanceAcross));
  }

  /** Returns a point's distances along, across and out of the plate, as x, y and z. */
  public Point local(Point point) {
    Point step = point.minus(plate.getCorner());
    double first = along.project(step);
    double second = across.project(step);
    double square = 1 - skew() * skew();
    return new Point(
        (first - skew() * second) / square, (second - skew() * first) / square, step.dot(normal));
  }

  /** Returns the four edges. */
  public List<Line> outline() {
    List<Point> corners = List.of(at(0, 0), at(length(), 0), at(length(), width()), at(0, width()));
    return IntStream.range(0, 4)
        .mapToObj(k -> new Line(corners.get(k), corners.get((k + 1) % 4)))
        .toList();
  }

  /**
   * Returns the part of a line that lies within some reach of the plate's middle plane and edges.
   */
  public Optional<Line> contact(Line line, double reach) {
    Point from = local(line.start());
    Point to = local(line.end());
    double[] shares = {0, 1};
    clip(from.x(), to.x(), -reach, length() + reach, shares);
    clip(from.y(), to.y(), -reach, width() + reach, shares);
    clip(from.z(), to.z(), -reach, reach, shares);
    return shares[0] <= shares[1]
        ? Optional.of(
            new Line(line.at(shares[0] * line.length()), line.at(shares[1] * line.length())))
        : Optional.empty();
  }

  /** Returns whether a point lies within some reach of the plate's middle plane and edges. */
  public boolean holds(Point point, double reach) {
    return contact(new Line(point, point), reach).isPresent();
  }

  /** Returns the metal in a cut across the shorter side. */
  CrossSection wholeSection() {
    double breadth = Math.min(length(), width());
    return strip(breadth, breadth / 4);
  }

  /** Returns the length of that section which holds all the metal. A mat has bars both ways. */
  double metalLength() {
    return Math.max(length(), width()) * (plate.isSetBarSpacing() ? 2 : 1);
  }

  /**
   * Returns the metal that carries current along a strip of some breadth, as a wire of some radius.
   */
  CrossSection strip(double breadth, double radius) {
    CrossSection bar = CrossSection.of(plate);
    if (!plate.isSetBarSpacing()) {
      return new CrossSection(radius, 2 * bar.radius() * breadth, 2 * breadth);
    }
    double bars = breadth / plate.getBarSpacing();
    return new CrossSection(
        radius,
        bars * bar.area(),
        bars * (bar.perimeter() > 0 ? bar.perimeter() : 2 * Math.PI * bar.radius()));
  }

  private static void clip(double from, double to, double low, double high, double[] shares) {
    if (from == to) {
      shares[1] = from >= low && from <= high ? shares[1] : -1;
      return;
    }
    double enters = (low - from) / (to - from);
    double leaves = (high - from) / (to - from);
    shares[0] = Math.max(shares[0], Math.min(enters, leaves));
    shares[1] = Math.min(shares[1], Math.max(enters, leaves));
  }
}
