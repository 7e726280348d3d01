package org.stratawire.model.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Conductor;
import org.stratawire.model.Fence;
import org.stratawire.model.Grid;
import org.stratawire.model.OutlineGrid;
import org.stratawire.model.PileArray;
import org.stratawire.model.Plate;
import org.stratawire.model.Polyline;
import org.stratawire.model.Radials;
import org.stratawire.model.Ring;
import org.stratawire.model.RodRow;
import org.stratawire.model.Wire;
import org.stratawire.model.shape.internal.FenceWires;
import org.stratawire.model.shape.internal.OutlineGridWires;
import org.stratawire.model.shape.internal.PileArrayWires;
import org.stratawire.model.shape.internal.PlateShape;
import org.stratawire.model.shape.internal.WirePaths;

/** Turns each kind of conductor into straight wires. Its required attributes must be set. */
public final class Shapes {
  private Shapes() {}

  /** Returns how many wires a conductor has, without making more than it must. */
  public static long wireCount(Conductor conductor) {
    if (conductor instanceof Polyline polyline) {
      return polyline.getPoints().points().size() - (polyline.isClosed() ? 0 : 1);
    } else if (conductor instanceof Grid grid) {
      return 2L + grid.getMeshesAlong() + grid.getMeshesAcross();
    } else if (conductor instanceof Ring ring) {
      return ring.getSides();
    } else if (conductor instanceof Radials radials) {
      return radials.getCount();
    } else if (conductor instanceof Fence fence) {
      return FenceWires.count(fence);
    } else if (conductor instanceof PileArray array) {
      return new PileArrayWires(array).count();
    } else if (conductor instanceof OutlineGrid || conductor instanceof Plate) {
      return axes(conductor).size();
    }
    return conductor instanceof RodRow row ? row.getCount() : 1;
  }

  /** Returns the axes of a conductor's wires. */
  public static List<Line> axes(Conductor conductor) {
    if (conductor instanceof Polyline polyline) {
      return WirePaths.chain(polyline.getPoints().points(), polyline.isClosed());
    } else if (conductor instanceof Grid grid) {
      return grid(grid);
    } else if (conductor instanceof Fence fence) {
      return FenceWires.axes(fence);
    } else if (conductor instanceof PileArray array) {
      return new PileArrayWires(array).axes();
    } else if (conductor instanceof Plate plate) {
      return new PlateShape(plate).outline();
    } else if (conductor instanceof OutlineGrid grid) {
      return grid.getPoints().points().isEmpty() ? List.of() : new OutlineGridWires(grid).axes();
    } else if (conductor instanceof Ring ring) {
      return ring(ring);
    } else if (conductor instanceof Radials radials) {
      return around(
              radials.getCentre(), radials.getLength(), radials.getCount(), radials.getRotation())
          .stream()
          .map(tip -> new Line(radials.getCentre(), tip))
          .toList();
    } else if (conductor instanceof RodRow row) {
      return parallels(
          row.getStart(),
          row.getEnd().minus(row.getStart()),
          row.getCount() - 1,
          new Point(0, 0, -row.getLength()));
    }
    Wire wire = (Wire) conductor;
    return List.of(new Line(wire.getStart(), wire.getEnd()));
  }

  private static List<Line> ring(Ring ring) {
    List<Point> corners =
        new ArrayList<>(
            around(ring.getCentre(), ring.getDiameter() / 2, ring.getSides(), ring.getRotation()));
    if (ring.isClockwise() && !corners.isEmpty()) {
      Collections.reverse(corners.subList(1, corners.size()));
    }
    return WirePaths.chain(corners, true);
  }

  private static List<Line> grid(Grid grid) {
    Point along = WirePaths.heading(grid.getRotation()).times(grid.getLength());
    Point across = WirePaths.heading(grid.getRotation() + 90).times(grid.getWidth());
    List<Line> axes =
        new ArrayList<>(parallels(grid.getCorner(), across, grid.getMeshesAcross(), along));
    axes.addAll(parallels(grid.getCorner(), along, grid.getMeshesAlong(), across));
    return axes;
  }

  private static List<Line> parallels(Point first, Point span, int intervals, Point run) {
    return IntStream.rangeClosed(0, intervals)
        .mapToObj(k -> first.plus(span.times(k / Math.max(1.0, intervals))))
        .map(start -> new Line(start, start.plus(run)))
        .toList();
  }

  private static List<Point> around(Point centre, double distance, int count, double rotation) {
    return IntStream.range(0, count)
        .mapToObj(k -> centre.plus(WirePaths.heading(rotation + 360.0 * k / count).times(distance)))
        .toList();
  }
}
