package org.stratawire.ui.editor.drafting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.shape.internal.CrossSection;
import org.stratawire.ui.session.objects.DrawnWire;
import org.stratawire.ui.session.objects.ObjectKind;

/** Finds the heights at which new conductors meet those that are there. */
public final class Levels {
  /** The height of the first wire of a case, in metres. */
  private static final double FIRST = -0.5;

  private Levels() {}

  /** Returns the height of a new wire: the set depth, or that of the last level wire. */
  public static double ofNewWires(List<DrawnWire> wires, DraftSettings settings) {
    if (settings.has(Setting.DEPTH)) {
      return 0 - settings.number(Setting.DEPTH);
    }
    for (int k = wires.size() - 1; k >= 0; k--) {
      Line axis = wires.get(k).axis();
      if (axis.start().z() == axis.end().z() && !isRail(wires.get(k))) {
        return axis.start().z();
      }
    }
    return FIRST;
  }

  /** Returns whether a wire is the rail of a fence or of a row of piles. */
  public static boolean isRail(DrawnWire wire) {
    return ObjectKind.standsOnPosts(wire.owner())
        && wire.axis().start().z() > 0
        && !isVertical(wire.axis());
  }

  /** Returns whether a wire is vertical, and so is a point in the plan. */
  public static boolean isVertical(Line axis) {
    return Math.abs(axis.direction().z()) > 1 - 1e-6;
  }

  /**
   * Returns the points at which wires pass a place of the plan, from the top. Rods do not count.
   */
  public static List<Point> wiresAt(List<DrawnWire> wires, Point place) {
    List<Point> found = new ArrayList<>();
    for (DrawnWire wire : wires) {
      Line axis = wire.axis();
      double reach = Math.max(0.003, CrossSection.radiusOf(wire.owner()));
      if (boxHolds(axis, place, reach) && axis.length() > 0 && !isVertical(axis)) {
        var plan = new Line(axis.start().atHeight(0), axis.end().atHeight(0));
        Point at = axis.at(plan.nearest(place.atHeight(0)) / plan.length() * axis.length());
        if (at.distance(place.atHeight(at.z())) <= reach) {
          found.add(at);
        }
      }
    }
    found.sort(Comparator.comparingDouble(at -> -at.z()));
    return found;
  }

  private static boolean boxHolds(Line axis, Point place, double reach) {
    return place.x() >= Math.min(axis.start().x(), axis.end().x()) - reach
        && place.x() <= Math.max(axis.start().x(), axis.end().x()) + reach
        && place.y() >= Math.min(axis.start().y(), axis.end().y()) - reach
        && place.y() <= Math.max(axis.start().y(), axis.end().y()) + reach;
  }
}
