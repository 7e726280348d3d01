package org.stratawire.study.contour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;
import org.stratawire.geometry.Point;

/**
 * Points of the surface with their potentials, in a Delaunay triangulation.
 *
 * <p>The potential peaks over the metal, so points there meet every hill. Points between them meet
 * the hollows, and rings around the site meet the slope out to the lowest level.
 */
final class SampledSurface {
  /** At most so many points are put over the metal, and as many into the openings between them. */
  private static final int MOST_SEEDS = 300;

  /** Points over the metal lie at least about this far apart, in metres. */
  private static final double FINEST_SPACING = 0.5;

  private static final int RING_POINTS = 16;

  /** Points nearer to each other than this many metres are one. */
  private static final double SAME_PLACE = 1e-3;

  private final Function<List<Point>, List<Complex>> potentials;
  private final List<Point> points = new ArrayList<>();
  private final List<Complex> values = new ArrayList<>();

  private final List<Double> sizes = new ArrayList<>();
  private final Point middle;
  private final QuadEdgeSubdivision subdivision;
  private final IncrementalDelaunayTriangulator triangulator;
  private final int seeds;
  private final boolean opposed;
  private double spacing = FINEST_SPACING;
  private double outermost;
  private int readings;

  /** The arguments are those of {@link ContourTracer}. */
  SampledSurface(
      List<Point> metal,
      double lowestLevel,
      double range,
      Function<List<Point>, List<Complex>> potentials) {
    this.potentials = potentials;
    var box = new Envelope();
    metal.forEach(each -> box.expandToInclude(each.x(), each.y()));
    middle = new Point(box.centre().x, box.centre().y, 0);
    store(thinned(metal));
    seeds = points.size();
    opposed = IntStream.range(0, seeds).anyMatch(k -> areOpposed(0, k));
    double radius = 0.6 * box.getDiameter() + 1;
    for (int ring = 0;
        ring == 0 || outermost >= lowestLevel && radius < box.getDiameter() / 2 + range;
        ring++) {
      radius = ring == 0 ? radius : Math.min(2 * radius, box.getDiameter() / 2 + range);
      outermost = store(ring(radius, ring)).stream().mapToDouble(Complex::abs).max().orElseThrow();
    }
    subdivision =
        new QuadEdgeSubdivision(new Envelope(-radius, radius, -radius, radius), SAME_PLACE);
    triangulator = new IncrementalDelaunayTriangulator(subdivision);
    // From the outside in, so that every later point falls within the hull.
    for (int k = points.size() - 1; k >= 0; k--) {
      triangulate(k);
    }
    addOpenings();
  }

  /** Returns the potentials of some points, which it does not keep. */
  List<Complex> read(List<Point> places) {
    readings += places.size();
    return places.isEmpty() ? List.of() : potentials.apply(places);
  }

  /** Returns how many potentials were read so far. */
  int readings() {
    return readings;
  }

  void add(Point place, Complex potential) {
    points.add(place);
    values.add(potential);
    sizes.add(potential.abs());
    triangulate(points.size() - 1);
  }

  Point point(int index) {
    return points.get(index);
  }

  double volts(int index) {
    return sizes.get(index);
  }

  /**
   * Returns the highest potential on the outermost ring. A lower level has no closed contour within
   * it.
   */
  double outermost() {
    return outermost;
  }

  /** Returns whether a place lies among metal of which some was left without a point. */
  boolean isAmongThinnedMetal(int index, Point place) {
    return index < seeds
        && spacing > 2 * FINEST_SPACING
        && point(index).distance(place) < spacing / 2;
  }

  /** Returns the indices of each triangle's corners, anticlockwise. */
  List<int[]> triangles() {
    List<int[]> triangles = new ArrayList<>();
    subdivision.visitTriangles(
        sides -> triangles.add(new int[] {index(sides[0]), index(sides[1]), index(sides[2])}),
        false);
    return triangles;
  }

  /**
   * Between electrodes of opposite sign the potential passes through zero, in a valley that may be
   * too narrow to meet by chance.
   */
  void addValleys(double level) {
    if (!opposed) {
      return;
    }
    List<Point> places = new ArrayList<>();
    for (int[] corners : triangles()) {
      for (int k = 0; k < 3; k++) {
        int from = corners[k];
        int to = corners[(k + 1) % 3];
        if (from < to && Math.min(volts(from), volts(to)) > level && areOpposed(from, to)) {
          places.add(
              point(from)
                  .plus(
                      point(to).minus(point(from)).times(volts(from) / (volts(from) + volts(to)))));
        }
      }
    }
    addAll(places);
  }

  private boolean areOpposed(int one, int other) {
    return values.get(one).multiply(values.get(other).conjugate()).getReal() < 0;
  }

  private static int index(QuadEdge side) {
    return (int) side.orig().getZ();
  }

  private void addOpenings() {
    addAll(
        triangles().stream()
            .filter(corners -> Arrays.stream(corners).allMatch(k -> k < seeds))
            .sorted(Comparator.comparingDouble(corners -> -area(corners)))
            .limit(MOST_SEEDS)
            .filter(corners -> area(corners) > FINEST_SPACING * FINEST_SPACING)
            .map(
                corners ->
                    point(corners[0])
                        .plus(point(corners[1]))
                        .plus(point(corners[2]))
                        .times(1.0 / 3))
            .toList());
  }

  private double area(int[] corners) {
    Point one = point(corners[1]).minus(point(corners[0]));
    Point other = point(corners[2]).minus(point(corners[0]));
    return (one.x() * other.y() - one.y() * other.x()) / 2;
  }

  private void addAll(List<Point> places) {
    int first = points.size();
    store(places);
    IntStream.range(first, points.size()).forEach(this::triangulate);
  }

  private List<Complex> store(List<Point> places) {
    List<Complex> read = read(places);
    points.addAll(places);
    values.addAll(read);
    read.forEach(each -> sizes.add(each.abs()));
    return read;
  }

  /**
   * Survey coordinates would cost the triangulation its digits, so it works around the site's
   * middle.
   */
  private void triangulate(int index) {
    Point local = point(index).minus(middle);
    // The height of a vertex holds its index.
    triangulator.insertSite(new Vertex(local.x(), local.y(), index));
  }

  /** Keeps the first point in each square of a lattice that is coarse enough. */
  private List<Point> thinned(List<Point> metal) {
    while (true) {
      Map<List<Long>, Point> kept = new LinkedHashMap<>();
      for (int k = 0; k < metal.size() && kept.size() <= MOST_SEEDS; k++) {
        Point local = metal.get(k).minus(middle).times(1 / spacing);
        kept.putIfAbsent(
            List.of(Math.round(local.x()), Math.round(local.y())), metal.get(k).atHeight(0));
      }
      if (kept.size() <= MOST_SEEDS) {
        return List.copyOf(kept.values());
      }
      spacing *= 1.3;
    }
  }

  /** The radii differ a little, as points on one circle have no single triangulation. */
  private List<Point> ring(double radius, int number) {
    return IntStream.range(0, RING_POINTS)
        .mapToObj(
            k -> {
              double angle = 2 * Math.PI * (k + 0.1 + 0.5 * number) / RING_POINTS;
              return middle.plus(
                  new Point(Math.cos(angle), Math.sin(angle), 0)
                      .times(radius * (1 - 0.002 * (0.618 * k % 1))));
            })
        .toList();
  }
}
