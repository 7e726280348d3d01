package org.stratawire.study.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Point;
import org.stratawire.solver.Effort;
import org.stratawire.solver.Survey;

/** The voltages on a square lattice over a yard. */
public final class SurfaceMap {
  private final Point corner;
  private final double spacing;
  private final int columns;
  private final int rows;
  private final double[][] values;
  private final Complex[] phasors;

  /** A step is centred on its point, and goes the way that the potential falls. */
  SurfaceMap(Yard yard, int points, Effort effort) {
    corner = yard.extent().start();
    Point size = yard.extent().end().minus(corner);
    spacing = Math.max(size.x(), size.y()) / (points - 1);
    columns = Math.max(2, 1 + (int) Math.round(size.x() / spacing));
    rows = Math.max(2, 1 + (int) Math.round(size.y() / spacing));
    values = new double[Yard.Voltage.values().length][columns * rows];
    phasors = new Complex[columns * rows];
    fill(
        yard,
        effort,
        (surface, k) -> {
          Complex potential = surface.at(point(k));
          phasors[k] = potential;
          values[0][k] = potential.abs();
          values[1][k] = yard.metal(0, point(k)).subtract(potential).abs();
        });
    fill(
        yard,
        effort,
        (surface, k) -> {
          double[] potentials = values[0];
          double alongX =
              potentials[k % columns == columns - 1 ? k : k + 1]
                  - potentials[k % columns == 0 ? k : k - 1];
          double alongY =
              potentials[k / columns == rows - 1 ? k : k + columns]
                  - potentials[k < columns ? k : k - columns];
          values[2][k] =
              Yard.step(surface, point(k), WorstPlaceSearch.direction(Math.atan2(alongY, alongX)));
        });
  }

  /** Returns the number of points. They go along x, row after row. */
  public int size() {
    return columns * rows;
  }

  /** Returns a point of the lattice. */
  public Point point(int index) {
    return corner.plus(new Point(index % columns, index / columns, 0).times(spacing));
  }

  /** Returns a voltage at a point of the lattice. */
  public double value(Yard.Voltage voltage, int index) {
    return values[voltage.ordinal()][index];
  }

  /** Returns a voltage between the points, or NaN outside the map. */
  public double at(Yard.Voltage voltage, double x, double y) {
    double[] known = values[voltage.ordinal()];
    return interpolate(x, y, index -> known[index]);
  }

  Complex potential(int index) {
    return phasors[index];
  }

  /** Returns the point of the lattice that is nearest to another point, with its neighbours. */
  List<Integer> around(Point at) {
    long column = Math.round((at.x() - corner.x()) / spacing);
    long row = Math.round((at.y() - corner.y()) / spacing);
    List<Integer> near = new ArrayList<>();
    for (long v = Math.max(0, row - 1); v <= Math.min(rows - 1, row + 1); v++) {
      for (long u = Math.max(0, column - 1); u <= Math.min(columns - 1, column + 1); u++) {
        near.add((int) (v * columns + u));
      }
    }
    return near;
  }

  /** Interpolates values that are known by the index of their point. It is NaN outside the map. */
  double interpolate(double x, double y, IntToDoubleFunction known) {
    double u = (x - corner.x()) / spacing;
    double v = (y - corner.y()) / spacing;
    if (!(u >= 0 && v >= 0 && u < columns - 1 && v < rows - 1)) {
      return Double.NaN;
    }
    int k = (int) v * columns + (int) u;
    u -= (int) u;
    v -= (int) v;
    return (1 - v) * ((1 - u) * known.applyAsDouble(k) + u * known.applyAsDouble(k + 1))
        + v
            * ((1 - u) * known.applyAsDouble(k + columns)
                + u * known.applyAsDouble(k + columns + 1));
  }

  private void fill(Yard yard, Effort effort, ObjIntConsumer<Survey.Surface> compute) {
    new SurfaceReaders(yard.survey(), effort)
        .map(
            IntStream.range(0, size()).boxed().toList(),
            (surface, k) -> {
              compute.accept(surface, k);
              return k;
            });
  }
}
