package org.stratawire.solver.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.StraightWire;

/** Divides the segments of a mesh where its error comes from. */
public final class Refiner {
  /** The most parts of a segment at one time, as the estimate sees only one scale down. */
  private static final int MOST_PARTS = 6;

  /** No segment is cut below this many radii. The thin wire itself is no better than that. */
  private static final double SHORTEST = 0.04;

  /** Rounds a wanted number of parts so that each part gains what it costs: 1.4 becomes 2. */
  private static final double ROUNDING = 0.6;

  /** Near a place of interest, the longest segment for each metre of distance from it. */
  private static final double GROWTH = 1.5;

  /** And the length, in radii, that is always short enough there. */
  private static final double NEAREST = 6;

  private final Mesh mesh;
  private final Layout layout;
  private final List<Point> places;

  /** Prepares to refine a mesh, which is also graded towards some places. */
  public Refiner(Mesh mesh, List<Point> places) {
    this.mesh = mesh;
    this.places = places;
    layout = mesh.layout();
  }

  /**
   * Returns the mesh that divides the sum of some errors by a factor with the fewest segments, or
   * the best that it can with no more than some.
   *
   * <p>A segment's error falls with the square of its parts. So their number goes with the cube
   * root of that error.
   */
  public Mesh refine(double[] errors, double factor, int mostSegments) {
    double total = Arrays.stream(errors).sum();
    double largest = Arrays.stream(errors).max().orElse(0);
    if (!(factor > 1 && total > 0 && Double.isFinite(total))) {
      return divide(index -> 1);
    }
    double low = 1e-12 * largest;
    double high = largest;
    while (high > (1 + 1e-9) * low) {
      double level = Math.sqrt(low) * Math.sqrt(high);
      double left = 0;
      double count = 0;
      for (int k = 0; k < errors.length; k++) {
        double parts = Math.max(1, Math.cbrt(errors[k] / level));
        left += errors[k] / (parts * parts);
        count += parts(k, errors[k] / level);
      }
      if (left > total / factor && count <= mostSegments) {
        high = level;
      } else {
        low = level;
      }
    }
    double level = high;
    return divide(index -> parts(index, errors[index] / level));
  }

  private int parts(int index, double error) {
    Stretch segment = mesh.segments().get(index);
    double room = segment.length() / (SHORTEST * layout.radius(segment));
    return (int)
        Math.max(1, Math.min(Math.min(MOST_PARTS, Math.sqrt(room)), Math.cbrt(error) + ROUNDING));
  }

  private Mesh divide(IntUnaryOperator parts) {
    List<Stretch> segments = new ArrayList<>();
    int nodes = mesh.nodeCount();
    for (int k = 0; k < mesh.segments().size(); k++) {
      Stretch whole = mesh.segments().get(k);
      int count = parts.applyAsInt(k);
      List<Double> ends = new ArrayList<>();
      double from = whole.from();
      for (int part = 1; part <= count; part++) {
        double to =
            part == count
                ? whole.to()
                : whole.from() + whole.length() * graded(whole, (double) part / count);
        halveNearPlaces(whole, from, to, layout.leaks(whole) ? places : List.of(), ends);
        from = to;
      }
      from = whole.from();
      int fromNode = whole.fromNode();
      for (double to : ends) {
        int toNode = to == whole.to() ? whole.toNode() : nodes++;
        segments.add(new Stretch(whole.wire(), from, to, fromNode, toNode, whole.layer()));
        from = to;
        fromNode = toNode;
      }
    }
    return new Mesh(layout, segments, nodes);
  }

  /**
   * At an end, a junction or a crossing the leakage is singular, and even parts gain too little.
   */
  private double graded(Stretch segment, double share) {
    boolean atStart = segment.fromNode() < layout.nodeCount();
    boolean atEnd = segment.toNode() < layout.nodeCount();
    if (atStart && atEnd) {
      return (1 - Math.cos(Math.PI * share)) / 2;
    }
    return atStart ? share * share : atEnd ? share * (2 - share) : share;
  }

  private void halveNearPlaces(
      Stretch whole, double from, double to, List<Point> near, List<Double> ends) {
    StraightWire wire = layout.wire(whole.wire());
    var axis = new Line(wire.axis().at(from), wire.axis().at(to));
    double nearest = Double.POSITIVE_INFINITY;
    for (Point place : near) {
      nearest = Math.min(nearest, axis.distance(place));
    }
    if (to - from > NEAREST * layout.radius(whole) + GROWTH * nearest) {
      halveNearPlaces(whole, from, (from + to) / 2, near, ends);
      halveNearPlaces(whole, (from + to) / 2, to, near, ends);
    } else {
      ends.add(to);
    }
  }
}
