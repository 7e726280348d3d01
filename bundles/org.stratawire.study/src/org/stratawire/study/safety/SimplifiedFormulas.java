package org.stratawire.study.safety;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.StraightWire;
import org.stratawire.green.LayeredEarth;
import org.stratawire.solver.Problem;

/**
 * What the simplified formulas of IEEE Std 80 give. The equation numbers are those of its edition
 * of 2000, as open programs that transcribe it give them.
 *
 * @param resistance Sverak's, in ohms
 * @param meshVoltage Em, the touch voltage in a corner mesh
 * @param stepVoltage Es, outwards from a corner
 */
public record SimplifiedFormulas(double resistance, double meshVoltage, double stepVoltage) {
  /**
   * Returns them for one level grid of like, squarish meshes, with any rods, 0.25 to 2.5 m deep in
   * uniform soil, with no concrete and no plates.
   */
  static Optional<SimplifiedFormulas> of(
      Problem problem, List<StraightWire> wires, Region metal, double current) {
    List<StraightWire> level =
        wires.stream()
            .filter(wire -> wire.axis().direction().z() == 0 && wire.axis().start().z() <= 0)
            .toList();
    List<Line> others =
        wires.stream()
            .filter(wire -> wire.axis().direction().z() != 0)
            .map(StraightWire::axis)
            .toList();
    DoubleSummaryStatistics depths =
        level.stream().mapToDouble(wire -> -wire.axis().start().z()).summaryStatistics();
    DoubleSummaryStatistics meshes =
        metal.meshes().stream().mapToDouble(Polygon::getArea).summaryStatistics();
    Geometry outline = metal.filled().shape();
    double depth = depths.getMin();
    LayeredEarth earth = problem.earth().merged();
    boolean regular =
        meshes.getCount() > 0
            && meshes.getMax() < 1.5 * meshes.getMin()
            && outline.getNumGeometries() == 1
            && outline.getLength() < 1.05 * outline.buffer(-0.1).getLength() + 1
            && metal.meshes().stream()
                .allMatch(mesh -> mesh.getLength() < 4.5 * Math.sqrt(mesh.getArea()));
    boolean plainWires =
        problem.conductors().stream()
            .allMatch(
                each -> each.coating().encasementThickness() == 0 && each.make(0).faceWidth() == 0);
    if (earth.layers().size() != 1
        || !plainWires
        || !regular
        || depths.getMax() != depth
        || depth < 0.25
        || depth > 2.5
        || others.stream().anyMatch(axis -> Math.abs(axis.direction().z()) < 0.999)) {
      return Optional.empty();
    }
    List<Line> rods =
        others.stream()
            .filter(axis -> Math.min(axis.start().z(), axis.end().z()) < -depth)
            .toList();
    Geometry edge = outline.getBoundary();
    boolean perimeterRods =
        rods.stream()
            .anyMatch(
                rod ->
                    edge.isWithinDistance(
                        edge.getFactory()
                            .createPoint(new Coordinate(rod.start().x(), rod.start().y())),
                        0.5));
    double rodLength =
        rods.stream().mapToDouble(rod -> -depth - Math.min(rod.start().z(), rod.end().z())).sum();
    var grid =
        new Dimensions(
            outline,
            level.stream().mapToDouble(StraightWire::length).sum(),
            rodLength,
            rods.size(),
            perimeterRods,
            Math.sqrt(outline.getArea() / meshes.getCount()),
            depth,
            2 * level.get(0).radius());
    // The range for which the standard has checked its formulas.
    return grid.conductors() <= 25.5 && grid.spacing() > 2.5 && grid.diameter() < depth / 4
        ? Optional.of(grid.evaluate(1 / earth.soil(1).conductivity(), current))
        : Optional.empty();
  }

  /** The symbols in its methods are the standard's. */
  private record Dimensions(
      Geometry outline,
      double gridLength,
      double rodLength,
      int rods,
      boolean perimeterRods,
      double spacing,
      double depth,
      double diameter) {
    /** Returns the sides of the smallest rectangle around the grid. */
    double[] sides() {
      Coordinate[] corners = MinimumAreaRectangle.getMinimumRectangle(outline).getCoordinates();
      return new double[] {corners[0].distance(corners[1]), corners[1].distance(corners[2])};
    }

    /** Returns n, the effective number of parallel conductors, by equations (84) to (88). */
    double conductors() {
      double area = outline.getArea();
      double box = sides()[0] * sides()[1];
      return 2
          * gridLength
          / outline.getLength()
          * Math.sqrt(outline.getLength() / (4 * Math.sqrt(area)))
          * Math.pow(box / area, 0.7 * area / box)
          * new MinimumBoundingCircle(outline).getMaximumDiameter().getLength()
          / Math.hypot(sides()[0], sides()[1]);
    }

    SimplifiedFormulas evaluate(double resistivity, double current) {
      double area = outline.getArea();
      double n = conductors();
      double h = depth;
      // The irregularity factor, equation (89).
      double ki = 0.644 + 0.148 * n;
      // The weight of the inner conductors, equation (82).
      double kii = perimeterRods ? 1 : Math.pow(2 * n, -2 / n);
      // The spacing factor of the mesh voltage, equations (81) and (83).
      double km =
          (Math.log(
                      spacing * spacing / (16 * h * diameter)
                          + Math.pow(spacing + 2 * h, 2) / (8 * spacing * diameter)
                          - h / (4 * diameter))
                  + kii / Math.sqrt(1 + h) * Math.log(8 / (Math.PI * (2 * n - 1))))
              / (2 * Math.PI);
      // That of the step voltage, equation (94).
      double ks =
          (1 / (2 * h) + 1 / (spacing + h) + (1 - Math.pow(0.5, n - 2)) / spacing) / Math.PI;
      // The effective length for the mesh voltage, equations (90) and (91).
      double lm =
          gridLength
              + rodLength
                  * (perimeterRods
                      ? 1.55 + 1.22 * rodLength / rods / Math.hypot(sides()[0], sides()[1])
                      : 1);
      // The resistance is equation (52), Em is (80), and Es is (92) with the length (93).
      return new SimplifiedFormulas(
          resistivity
              * (1 / (gridLength + rodLength)
                  + (1 + 1 / (1 + h * Math.sqrt(20 / area))) / Math.sqrt(20 * area)),
          resistivity * current * km * ki / lm,
          resistivity * current * ks * ki / (0.75 * gridLength + 0.85 * rodLength));
    }
  }
}
