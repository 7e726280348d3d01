package org.stratawire.exchange.dxf.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.stratawire.geometry.Point;
import org.stratawire.study.contour.MarchingTriangles;
import org.stratawire.study.contour.MarchingTriangles.Side;
import org.stratawire.study.safety.SurfaceMap;
import org.stratawire.study.safety.Yard;

/**
 * Follows the lines on which a map has one value, by marching triangles: each cell of the lattice
 * is halved, and the value is linear in each half.
 */
final class Contours {
  private final IntFunction<Point> points;
  private final IntToDoubleFunction values;
  private final int columns;
  private final int rows;

  /** The lattice goes along x, row after row. */
  Contours(int columns, int rows, IntFunction<Point> points, IntToDoubleFunction values) {
    this.columns = columns;
    this.rows = rows;
    this.points = points;
    this.values = values;
  }

  static Contours of(SurfaceMap map, Yard.Voltage voltage) {
    int columns =
        IntStream.range(1, map.size())
            .filter(k -> map.point(k).x() == map.point(0).x())
            .findFirst()
            .orElseThrow();
    return new Contours(columns, map.size() / columns, map::point, k -> map.value(voltage, k));
  }

  /** Returns the same map with a rim of lowest values on its edge, so that all its lines close. */
  Contours closed() {
    int wide = columns + 2;
    IntUnaryOperator nearest =
        k ->
            Math.max(0, Math.min(rows - 1, k / wide - 1)) * columns
                + Math.max(0, Math.min(columns - 1, k % wide - 1));
    return new Contours(
        wide,
        rows + 2,
        k -> points.apply(nearest.applyAsInt(k)),
        k ->
            k % wide == 0 || k % wide == wide - 1 || k < wide || k / wide == rows + 1
                ? Double.NEGATIVE_INFINITY
                : values.applyAsDouble(nearest.applyAsInt(k)));
  }

  /** Returns the lines of a level. One that does not end on the map's edge ends where it starts. */
  List<List<Point>> at(double level) {
    var triangles = new MarchingTriangles(k -> values.applyAsDouble(k) > level);
    for (int row = 0; row < rows - 1; row++) {
      for (int k = row * columns; k < (row + 1) * columns - 1; k++) {
        triangles.add(k, k + 1, k + columns + 1);
        triangles.add(k, k + columns + 1, k + columns);
      }
    }
    List<List<Point>> lines = new ArrayList<>();
    for (List<Side> chain : triangles.chains()) {
      List<Point> line = new ArrayList<>();
      for (Side side : chain) {
        Point place = place(side, level);
        if (line.isEmpty() || !place.equals(line.get(line.size() - 1))) {
          line.add(place);
        }
      }
      if (line.size() > 1) {
        lines.add(line);
      }
    }
    return lines;
  }

  private Point place(Side side, double level) {
    double high = values.applyAsDouble(side.above());
    Point from = points.apply(side.above());
    return from.plus(
        points
            .apply(side.below())
            .minus(from)
            .times((high - level) / (high - values.applyAsDouble(side.below()))));
  }
}
