package org.stratawire.study.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Polygon;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;

/**
 * Spreads points over a region, as densely as the surface's potential can change. That is set by
 * the distance from the leaking wires and by their mesh, so a pipe of kilometres gets its points
 * where it passes the site.
 */
final class SearchStarts {
  /** However smooth the potential is, the region's diagonal gets this many points. */
  private static final int FEWEST_ACROSS = 16;

  private static final double FINEST = LeakingWires.FINEST;

  private final Region region;
  private final double coarsest;
  private final List<Start> starts = new ArrayList<>();

  /** A point, how far its neighbours are, and its voltage if that is known already. */
  record Start(Point at, double spacing, Optional<Spot> known) {
    Start(Point at, double spacing) {
      this(at, spacing, Optional.empty());
    }
  }

  private SearchStarts(Region region, List<LeakingWires.Detail> leaking) {
    this.region = region;
    Line box = Region.around(Stream.of(region));
    coarsest = Math.max(FINEST, box.length() / FEWEST_ACROSS);
    Point size = box.end().minus(box.start());
    divide(box.at(box.length() / 2), Math.max(size.x(), size.y()), leaking);
    region.corners().forEach(corner -> starts.add(new Start(corner, 2 * FINEST)));
  }

  /** Returns the points for a touch. The worst is often in the middle of a mesh. */
  static List<Start> forTouch(
      Region region, List<LeakingWires.Detail> leaking, List<Polygon> meshes) {
    List<Start> starts = new SearchStarts(region, leaking).starts;
    for (Polygon mesh : meshes) {
      starts.add(
          new Start(
              region.nearest(Region.point(mesh.getInteriorPoint().getCoordinate())),
              Math.sqrt(mesh.getArea()) / 2));
    }
    return starts;
  }

  /** Returns the points for a step. The worst often starts above a wire or on a rod. */
  static List<Start> forStep(Region region, List<LeakingWires.Detail> leaking, List<Spot> nodes) {
    List<Start> starts = new SearchStarts(region, leaking).starts;
    for (Spot node : nodes) {
      Point at = region.nearest(node.at());
      if (at.distance(node.at()) < 2) {
        starts.add(
            new Start(at, 2 * FINEST, Optional.of(node).filter(known -> known.at().equals(at))));
      }
    }
    return starts;
  }

  private void divide(Point centre, double side, List<LeakingWires.Detail> wires) {
    Point nearest = region.nearest(centre);
    if (nearest.distance(centre) > 0.75 * side) {
      return;
    }
    // Only a wire whose segments and distance are both under the square's side can divide it.
    List<LeakingWires.Detail> near =
        wires.stream()
            .filter(
                each ->
                    side >= 2 * each.finest()
                        && each.axis().length() < side
                        && each.axis().distance(centre) < 1.5 * side)
            .toList();
    boolean divides =
        side > coarsest
            || near.stream()
                .map(LeakingWires.Detail::axis)
                .anyMatch(axis -> axis.distance(centre) < side && axis.length() < side / 2);
    if (!divides || side < 2 * FINEST) {
      starts.add(new Start(nearest, side));
      return;
    }
    for (int quarter = 0; quarter < 4; quarter++) {
      divide(
          centre.plus(new Point(quarter % 2 - 0.5, quarter / 2 - 0.5, 0).times(side / 2)),
          side / 2,
          near);
    }
  }
}
