package org.stratawire.results.safety;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.stratawire.geometry.Point;
import org.stratawire.results.plot.Lettering;
import org.stratawire.results.plot.PlanFigure;
import org.stratawire.results.plot.Plot;
import org.stratawire.solver.Problem;
import org.stratawire.study.contour.Contour;

/** The contours of the surface potential around the wires. */
final class ContourFigure extends PlanFigure {
  private static final int ROW = 24;

  private final Problem problem;
  private final List<Contour> contours;

  ContourFigure(String caseName, Problem problem, List<Contour> contours) {
    super(
        caseName + ": contours",
        around(
            Stream.concat(
                    ends(problem).stream(),
                    contours.stream().flatMap(each -> each.rings().stream()).flatMap(List::stream))
                .toList()));
    this.problem = problem;
    this.contours = contours.stream().filter(each -> each.furthest().isPresent()).toList();
  }

  @Override
  protected void paintPlan(Graphics2D pen) {
    wires(pen, problem);
    for (int k = 0; k < contours.size(); k++) {
      style(pen, k);
      contours.get(k).rings().forEach(ring -> pen.draw(path(ring)));
      Point furthest = contours.get(k).furthest().orElseThrow();
      pen.fill(disc(x(furthest.x()), y(furthest.y()), 4));
    }
    for (int k = 0; k < contours.size(); k++) {
      Point at = contours.get(k).labelPlace(k);
      double half = pen.getFontMetrics().stringWidth(contours.get(k).label()) / 2.0 + 3;
      pen.setColor(Color.WHITE);
      pen.fill(new Rectangle2D.Double(x(at.x()) - half, y(at.y()) - 8, 2 * half, 16));
      pen.setColor(Color.BLACK);
      Lettering.write(pen, contours.get(k).label(), x(at.x()), y(at.y()) + 4, 0.5);
    }
  }

  @Override
  protected void paintLegend(Graphics2D pen, int left) {
    for (int k = 0; k < contours.size(); k++) {
      label(pen, contours.get(k).label(), left, TOP + 8 + ROW * k);
      style(pen, k);
      pen.drawLine(left, TOP + 8 + ROW * k, left + 20, TOP + 8 + ROW * k);
    }
  }

  @Override
  protected int legendHeight() {
    return ROW * contours.size();
  }

  private static void style(Graphics2D pen, int number) {
    pen.setColor(new Color(Plot.COLOURS.get(number % Plot.COLOURS.size())));
    pen.setStroke(new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
  }
}
