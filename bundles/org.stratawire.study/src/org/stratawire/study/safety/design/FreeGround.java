package org.stratawire.study.safety.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Area;
import org.stratawire.model.Checks;
import org.stratawire.model.KeepOut;
import org.stratawire.model.validation.Labels;
import org.stratawire.solver.InputException;

/**
 * Where new wires and rods may go: inside the outline, and clear of keep-out areas and of other
 * metal.
 */
final class FreeGround {
  /**
   * New metal keeps this far from a keep-out area and from metal that it must not touch, in metres.
   */
  private static final double CLEARANCE = 0.3;

  /** A wire is cut this far inside the outline and then led to it, so none runs along a side. */
  private static final double INSET = 0.1;

  /** A shorter piece of wire is not worth laying, in metres. */
  private static final double SHORTEST_WIRE = 1;

  private final Electrode electrode;
  private final FixedMetal fixed;
  private final DesignRules rules;
  private final List<Line> sides;
  private final Geometry keptOut;
  private final Geometry closedToWires;
  private final Geometry closedToRods;
  private final Geometry open;

  /** All wires that are not at the grid's height, or not bonded to it. */
  private final List<Line> others;

  FreeGround(Electrode electrode, FixedMetal fixed, List<Area> areas, DesignRules rules) {
    this.electrode = electrode;
    this.fixed = fixed;
    this.rules = rules;
    for (Area area : areas) {
      if (area.getKeepOut() != KeepOut.NOTHING && area.getChecks() != Checks.NONE) {
        throw new InputException(
            Labels.of(area)
                + " keeps metal out, but it also limits where voltages are checked. Set its checks to none. If you want both, draw a second area");
      }
    }
    double level = electrode.level;
    sides = PlanShapes.lines(electrode.outline, level);
    others =
        electrode
            .wires()
            .filter(wire -> !electrode.isInGrid(wire))
            .mapToObj(electrode::axis)
            .toList();
    List<Geometry> closed = new ArrayList<>(keepOuts(areas, KeepOut.WIRES_AND_RODS));
    keptOut = PlanShapes.union(closed);
    closedToRods =
        PlanShapes.union(
            Stream.concat(closed.stream(), keepOuts(areas, KeepOut.RODS).stream()).toList());
    electrode
        .wires()
        .filter(wire -> !electrode.holds(wire))
        .mapToObj(electrode::axis)
        .flatMap(axis -> Electrode.between(axis, level - CLEARANCE, level + CLEARANCE).stream())
        .forEach(axis -> closed.add(PlanShapes.of(axis).buffer(CLEARANCE, 2)));
    closedToWires = PlanShapes.union(closed);
    open =
        OverlayNGRobust.overlay(
            PlanShapes.offset(electrode.outline, -INSET), closedToWires, OverlayNG.DIFFERENCE);
  }

  /** Returns the sides of the outline. */
  List<Line> sides() {
    return sides;
  }

  /** Returns the parts of a long, level line that can be laid. */
  List<Line> wiresAlong(Line line) {
    Geometry parts = OverlayNGRobust.overlay(PlanShapes.of(line), open, OverlayNG.INTERSECTION);
    for (Line beside : fixed.inner) {
      if (Heading.isParallel(beside, line.direction())) {
        parts =
            parts.difference(
                PlanShapes.of(beside)
                    .buffer(rules.leastSpacing() / 2, 1, BufferParameters.CAP_FLAT));
      }
    }
    List<Line> wires = new ArrayList<>();
    for (List<Point> path : PlanShapes.paths(parts, electrode.level)) {
      double one = line.project(path.get(0));
      double other = line.project(path.get(path.size() - 1));
      var wire = new Line(end(line, Math.min(one, other), -1), end(line, Math.max(one, other), 1));
      if (wire.length() >= SHORTEST_WIRE && hasRoom(wire)) {
        wires.add(PlanShapes.rounded(wire));
      }
    }
    return wires;
  }

  /** Returns the parts of some paths inside the outline that can be laid. */
  List<Line> wiresAlong(Geometry paths) {
    return PlanShapes.lines(
            OverlayNGRobust.overlay(paths, open, OverlayNG.INTERSECTION), electrode.level)
        .stream()
        .filter(each -> each.length() >= SHORTEST_WIRE / 2)
        .toList();
  }

  boolean allowsWire(Line wire) {
    return !closedToWires.intersects(PlanShapes.of(wire));
  }

  /**
   * A rod keeps the least spacing from the rods that are there, and is clear of all other metal.
   */
  boolean allowsRod(Line rod) {
    return !closedToRods.intersects(PlanShapes.of(rod.start()))
        && others.stream()
            .allMatch(
                each ->
                    each.approach(rod).distance()
                            >= (Quantities.isRod(each) ? rules.leastSpacing() : CLEARANCE)
                        || isAbove(each));
  }

  /** Returns whether an inner wire of the grid as drawn runs through a keep-out area. */
  boolean isTrespassed() {
    return fixed.removed().stream()
        .map(PlanShapes::of)
        .anyMatch(PlanShapes.offset(keptOut, -CLEARANCE - Electrode.TOLERANCE)::intersects);
  }

  /** A riser may stand on a rod. */
  private boolean isAbove(Line axis) {
    return Math.min(axis.start().z(), axis.end().z()) >= electrode.level - Electrode.TOLERANCE;
  }

  private static List<Geometry> keepOuts(List<Area> areas, KeepOut kind) {
    return areas.stream()
        .filter(each -> each.getKeepOut() == kind)
        .map(each -> PlanShapes.offset(PlanShapes.within(each.getPoints().points()), CLEARANCE))
        .toList();
  }

  /**
   * Leads the end of a part on to the outline, or to a corner that it points at. An end at an
   * obstacle stays where it is.
   *
   * @param onward 1 for the end that is further along the line, and -1 for the other
   */
  private Point end(Line line, double position, int onward) {
    Point end = line.at(position);
    for (Line side : sides) {
      Point corner = side.start();
      if (line.distance(corner) <= 1.01 * INSET && corner.distance(end) <= 3 * INSET) {
        return PlanShapes.nearest(fixed.rim, corner);
      }
    }
    if (PlanShapes.nearest(sides, end).distance(end) > 1.01 * INSET) {
      return end;
    }
    var ray = new Line(end, onward > 0 ? line.end() : line.start());
    return fixed.rim.stream()
        .map(ray::approach)
        .filter(each -> each.distance() < Electrode.TOLERANCE)
        .map(Line.Approach::position)
        .min(Double::compare)
        .map(ray::at)
        .orElse(end);
  }

  /** A wire that is close to the outline along its whole length would add nothing. */
  private boolean hasRoom(Line wire) {
    return IntStream.range(1, 8)
        .mapToObj(k -> wire.at(wire.length() * k / 8))
        .anyMatch(at -> PlanShapes.nearest(sides, at).distance(at) >= rules.leastSpacing() / 2);
  }
}
