package org.stratawire.study.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.StraightWire;
import org.stratawire.geometry.internal.LineIndex;

/** A part of the surface, in any number of pieces. Threads may share it. */
public final class Region {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  /**
   * Of more wires than this, a pile is left out if a wire above it is thinner by no more than this,
   * in metres.
   */
  private static final int MANY_WIRES = 2000;

  private static final double HIDDEN_EXCESS = 0.03;

  private final Geometry shape;
  private final IndexedPointInAreaLocator inside;
  private final IndexedFacetDistance edge;

  private Region(Geometry shape) {
    this.shape = shape;
    inside = new IndexedPointInAreaLocator(shape);
    edge = new IndexedFacetDistance(shape);
  }

  /** Returns what some wires cover, seen from above. There must be one. */
  static Region under(List<StraightWire> wires) {
    // The millimetre closes the joints of wires that only just touch.
    return union(
        (wires.size() > MANY_WIRES ? withoutHiddenPiles(wires) : wires)
            .stream()
                .map(
                    wire ->
                        SHAPES
                            .createLineString(
                                new Coordinate[] {
                                  place(wire.axis().start()), place(wire.axis().end())
                                })
                            .buffer(wire.radius() + 1e-3, 2)));
  }

  /** Returns what lies within any of some polygons, which may cross themselves. */
  static Region within(List<List<Point>> polygons) {
    return union(
        polygons.stream()
            .map(
                corners ->
                    GeometryFixer.fix(
                        SHAPES.createPolygon(
                            Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                                .map(Region::place)
                                .toArray(Coordinate[]::new)))));
  }

  /** Returns this region with all that it encloses. */
  Region filled() {
    return union(parts().map(part -> SHAPES.createPolygon(part.getExteriorRing())));
  }

  Region widened(double margin) {
    return margin == 0 ? this : new Region(shape.buffer(margin));
  }

  /** Returns this region with all that it encloses, once gaps of up to some width are closed. */
  Region closed(double gap) {
    Geometry bridged = widened(gap / 2).filled().shape.buffer(-gap / 2);
    return union(Stream.of(filled().shape, bridged));
  }

  /** Returns what is left without another region, if anything is. */
  Optional<Region> without(Region other) {
    return overlaid(other, OverlayNG.DIFFERENCE);
  }

  Region with(Region other) {
    return overlaid(other, OverlayNG.UNION).orElse(this);
  }

  /** Returns the ground that it shares with another region. A common edge is no ground. */
  Optional<Region> sharedWith(Region other) {
    return overlaid(other, OverlayNG.INTERSECTION);
  }

  /** Keeps the polygons of an overlay, without the lines and hairs that common edges leave. */
  private Optional<Region> overlaid(Region other, int operation) {
    Geometry result = OverlayNGRobust.overlay(shape, other.shape, operation);
    Polygon[] wide =
        IntStream.range(0, result.getNumGeometries())
            .mapToObj(result::getGeometryN)
            .filter(part -> part.getArea() > 1e-6 * part.getLength())
            .map(Polygon.class::cast)
            .toArray(Polygon[]::new);
    return wide.length == 0
        ? Optional.empty()
        : Optional.of(new Region(SHAPES.createMultiPolygon(wide)));
  }

  boolean meets(Region other) {
    return shape.intersects(other.shape);
  }

  static Region rectangle(Line diagonal) {
    return new Region(
        SHAPES.toGeometry(new Envelope(place(diagonal.start()), place(diagonal.end()))));
  }

  /** Returns the diagonal of the rectangle around some regions. */
  static Line around(Stream<Region> regions) {
    var box = new Envelope();
    regions.forEach(each -> box.expandToInclude(each.shape.getEnvelopeInternal()));
    return new Line(
        new Point(box.getMinX(), box.getMinY(), 0), new Point(box.getMaxX(), box.getMaxY(), 0));
  }

  /** Returns whether a point lies above or below it. */
  public boolean contains(Point point) {
    return inside.locate(place(point)) != Location.EXTERIOR;
  }

  /** Returns its edges, each with its first corner again at the end. */
  public List<List<Point>> edges() {
    return parts()
        .flatMap(part -> Stream.concat(Stream.of(part.getExteriorRing()), holes(part)))
        .map(ring -> points(ring).toList())
        .toList();
  }

  /** Returns its nearest point to one on the surface. */
  Point nearest(Point point) {
    return contains(point) ? point : point(edge.nearestPoints(SHAPES.createPoint(place(point)))[0]);
  }

  /** Returns the corners of its edges, without those that only round a curve. */
  Stream<Point> corners() {
    return points(DouglasPeuckerSimplifier.simplify(shape.getBoundary(), 0.1));
  }

  /** Returns the meshes that it encloses. */
  List<Polygon> meshes() {
    return parts().flatMap(Region::holes).map(SHAPES::createPolygon).toList();
  }

  /** Returns the convex hull of its meshes, if it has any. */
  Optional<Region> aroundMeshes() {
    return Optional.of(meshes())
        .filter(all -> !all.isEmpty())
        .map(all -> new Region(SHAPES.buildGeometry(all).convexHull()));
  }

  Geometry shape() {
    return shape;
  }

  static Point point(Coordinate place) {
    return new Point(place.x, place.y, 0);
  }

  /**
   * Joining thousands of small circles takes longer than the solve. The wire above them is widened
   * instead.
   */
  private static List<StraightWire> withoutHiddenPiles(List<StraightWire> wires) {
    Map<Boolean, List<StraightWire>> upright =
        wires.stream()
            .map(
                wire ->
                    new StraightWire(
                        wire.conductor(),
                        new Line(wire.axis().start().atHeight(0), wire.axis().end().atHeight(0)),
                        wire.radius()))
            .collect(Collectors.partitioningBy(wire -> wire.length() < 1e-6));
    List<StraightWire> rails = upright.getOrDefault(false, List.of());
    var index = new LineIndex(rails.stream().map(StraightWire::axis).toList());
    List<StraightWire> kept = new ArrayList<>(rails);
    for (StraightWire pile : upright.getOrDefault(true, List.of())) {
      Point foot = pile.axis().start();
      int above = rails.isEmpty() ? -1 : index.nearest(foot);
      double needed = above < 0 ? 0 : pile.radius() + rails.get(above).axis().distance(foot);
      if (above < 0 || needed > rails.get(above).radius() + HIDDEN_EXCESS) {
        kept.add(pile);
      } else if (needed > kept.get(above).radius()) {
        kept.set(
            above, new StraightWire(rails.get(above).conductor(), rails.get(above).axis(), needed));
      }
    }
    return kept;
  }

  private static Region union(Stream<Geometry> shapes) {
    return new Region(OverlayNGRobust.union(shapes.toList()));
  }

  private Stream<Polygon> parts() {
    return IntStream.range(0, shape.getNumGeometries())
        .mapToObj(shape::getGeometryN)
        .filter(Polygon.class::isInstance)
        .map(Polygon.class::cast);
  }

  private static Stream<LinearRing> holes(Polygon part) {
    return IntStream.range(0, part.getNumInteriorRing()).mapToObj(part::getInteriorRingN);
  }

  private static Stream<Point> points(Geometry geometry) {
    return Stream.of(geometry.getCoordinates()).map(Region::point);
  }

  private static Coordinate place(Point point) {
    return new Coordinate(point.x(), point.y());
  }
}
