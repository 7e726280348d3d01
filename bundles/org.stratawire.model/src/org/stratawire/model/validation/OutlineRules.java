package org.stratawire.model.validation;

import java.util.List;
import java.util.Optional;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.CasePackage;
import org.stratawire.model.OutlineGrid;
import org.stratawire.model.shape.internal.CrossSection;
import org.stratawire.model.shape.internal.OutlineGridWires;

/** Checks that the outline of a grid can be filled. */
final class OutlineRules {
  private OutlineRules() {}

  /** Returns the first fault of a grid whose attributes are within their ranges. */
  static Optional<Finding> faultOf(OutlineGrid grid) {
    List<Point> corners = grid.getPoints().points();
    if (corners.stream().distinct().count() < 3) {
      return inPoints(grid, "an outline needs three corners or more");
    } else if (corners.size() > OutlineGridWires.MOST_CORNERS) {
      return inPoints(
          grid,
          "there are "
              + corners.size()
              + " corners, and the limit is "
              + OutlineGridWires.MOST_CORNERS
              + ". Use fewer");
    } else if (corners.stream().anyMatch(each -> each.z() != corners.get(0).z())) {
      return inPoints(
          grid,
          "the grid is level, but its corners are at different heights. Give them all the same z");
    } else if (grid.isSetEdgeSpacing() && grid.getEdgeSpacing() > grid.getSpacing()) {
      return Optional.of(
          Finding.error(
                  grid,
                  "edgeSpacing is larger than spacing, which is the largest distance. Lower it, or leave it out")
              .at(CasePackage.Literals.OUTLINE_GRID__EDGE_SPACING));
    }
    var wires = new OutlineGridWires(grid);
    if (wires.meshesAcross() > OutlineGridWires.MOST_MESHES) {
      return Optional.of(
          Finding.error(
                  grid,
                  "there are "
                      + wires.meshesAcross()
                      + " meshes across it, and the limit is "
                      + OutlineGridWires.MOST_MESHES
                      + ". Use a larger spacing")
              .at(CasePackage.Literals.OUTLINE_GRID__SPACING));
    }
    return selfContact(wires.sides(), CrossSection.radiusOf(grid))
        .flatMap(
            at ->
                inPoints(
                    grid,
                    "the outline crosses or touches itself at "
                        + WireRules.place(at)
                        + ". List the corners in order around it"));
  }

  private static Optional<Point> selfContact(List<Line> sides, double radius) {
    for (int first = 0; first < sides.size(); first++) {
      Line side = sides.get(first);
      if (side.length() == 0) {
        // A repeated corner has an error of its own, which names the cause better.
        return Optional.empty();
      } else if (side.direction().dot(sides.get((first + 1) % sides.size()).direction())
          < -1 + 1e-12) {
        return Optional.of(side.end());
      }
      for (int second = first + 2; second < sides.size() - (first == 0 ? 1 : 0); second++) {
        Line.Approach approach = side.approach(sides.get(second));
        if (approach.distance() < radius && sides.get(second - 1).length() > 0) {
          return Optional.of(side.at(approach.position()));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Finding> inPoints(OutlineGrid grid, String problem) {
    return Optional.of(Finding.error(grid, problem).at(CasePackage.Literals.OUTLINE_GRID__POINTS));
  }
}
