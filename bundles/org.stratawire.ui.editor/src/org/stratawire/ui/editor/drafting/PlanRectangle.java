package org.stratawire.ui.editor.drafting;

import java.util.List;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.PileArray;
import org.stratawire.model.Plate;
import org.stratawire.solver.InputException;
import org.stratawire.ui.session.objects.ObjectDefaults;

/**
 * A level rectangle, whose second edge runs to the left of its first.
 *
 * @param corner where both edges start
 * @param along the first edge
 * @param width the length of the second
 */
public record PlanRectangle(Point corner, Point along, double width) {
  /**
   * Returns the rectangle on the first side of an outline, which reaches as far from that side as
   * the third corner does.
   *
   * @throws InputException if the corners lie in a line
   */
  public static PlanRectangle on(List<Point> corners) {
    var side = new Line(corners.get(0), corners.get(1));
    double left = side.direction().cross(corners.get(2).minus(side.start())).z();
    if (Math.abs(left) < 1e-6) {
      throw new InputException("the three corners lie in a line. Take the last one back");
    }
    var fromSide = new PlanRectangle(side.start(), side.end().minus(side.start()), Math.abs(left));
    return left > 0
        ? fromSide
        : new PlanRectangle(side.start().minus(fromSide.across()), fromSide.along, -left);
  }

  /** Returns the second edge. */
  public Point across() {
    return new Point(-along.y(), along.x(), 0).unit().times(width);
  }

  /** Makes a plate fill it. */
  public void fill(Plate plate) {
    plate.setCorner(ObjectDefaults.rounded(corner));
    plate.setAlong(ObjectDefaults.rounded(along));
    plate.setAcross(ObjectDefaults.rounded(across()));
  }

  /**
   * Gives an array as many piles as fit, at its own spacings. The rows run along the first edge.
   */
  public void fill(PileArray array) {
    array.setCorner(ObjectDefaults.rounded(corner.atHeight(0)));
    array.setPilesPerRow(fitting(Math.sqrt(along.dot(along)), array.getPileSpacing()));
    array.setRows(fitting(width, array.getRowSpacing()));
    double degrees = Math.rint(Math.toDegrees(Math.atan2(along.y(), along.x())) * 1e6) / 1e6;
    if (degrees != 0) {
      array.setRotation(degrees);
    }
  }

  private static int fitting(double length, double spacing) {
    return (int) Math.min(Integer.MAX_VALUE, Math.floor(length / spacing + 1e-6) + 1);
  }
}
