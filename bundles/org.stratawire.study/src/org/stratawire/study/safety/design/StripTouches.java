package org.stratawire.study.safety.design;

import java.util.List;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.study.safety.SafetyResult;
import org.stratawire.study.safety.Yard;
import org.stratawire.study.safety.internal.LimitRegion;

/**
 * Reads the worst touch in each strip of a layout, to tell where its wires should lie closer
 * together.
 */
final class StripTouches {
  /**
   * The worst touch of an outer mesh lies outward of its middle, so its diagonals are read this far
   * from their ends.
   */
  private static final double FROM_CORNER = 0.28;

  private static final int POINTS = 3;

  private final SafetyResult result;
  private final List<LimitRegion> limits;

  StripTouches(SafetyResult result) {
    this.result = result;
    limits = result.limits(Yard.Voltage.TOUCH_VOLTAGE);
  }

  /**
   * Returns the plan that was solved, with its wires moved so that the strips become more alike.
   */
  Plan balance(Plan plan, Heading along, Heading across) {
    double[] rows = along.offsets(plan.along());
    double[] columns = across.offsets(plan.across());
    double[] inRow = new double[rows.length - 1];
    double[] inColumn = new double[columns.length - 1];
    for (int i = 0; i < inRow.length; i++) {
      for (int j = 0; j < inColumn.length; j++) {
        double share =
            Math.max(
                worst(
                    along.at(rows[i], across, columns[j]),
                    along.at(rows[i + 1], across, columns[j + 1])),
                worst(
                    along.at(rows[i], across, columns[j + 1]),
                    along.at(rows[i + 1], across, columns[j])));
        inRow[i] = Math.max(inRow[i], share);
        inColumn[j] = Math.max(inColumn[j], share);
      }
    }
    return new Plan(
        plan.along().balanced(inRow),
        plan.across().balanced(inColumn),
        plan.rods(),
        plan.rodLength());
  }

  private double worst(Point corner, Point opposite) {
    Point inset = opposite.minus(corner).times(FROM_CORNER);
    var path = new Line(corner.plus(inset), opposite.minus(inset));
    double[] volts = result.yard().profile(path, POINTS)[Yard.Voltage.TOUCH_VOLTAGE.ordinal()];
    double worst = 0;
    for (int k = 0; k < POINTS; k++) {
      Point at = path.at(path.length() * k / (POINTS - 1));
      for (LimitRegion each : limits) {
        if (!Double.isNaN(volts[k]) && each.region().contains(at)) {
          worst = Math.max(worst, volts[k] / each.limit());
        }
      }
    }
    return worst;
  }
}
