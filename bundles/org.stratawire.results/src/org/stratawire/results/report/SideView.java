package org.stratawire.results.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.green.EarthLayer;
import org.stratawire.model.value.Literals;
import org.stratawire.results.plot.AxisRange;
import org.stratawire.results.plot.Lettering;
import org.stratawire.results.plot.Picture;
import org.stratawire.results.plot.PlanFigure;
import org.stratawire.results.table.Csv;
import org.stratawire.solver.Problem;

/** A structure seen across its longer side, in its layers. Heights have a scale of their own. */
final class SideView implements Picture {
  private static final int LEFT = 100;
  private static final int TOP = 48;
  private static final int ACROSS = 640;
  private static final int DOWN = 170;

  private final String caseName;
  private final Problem problem;
  private final boolean alongY;
  private final AxisRange along;
  private final AxisRange heights;

  SideView(String caseName, Problem problem) {
    this.caseName = caseName;
    this.problem = problem;
    List<Point> ends = PlanFigure.ends(problem);
    AxisRange x = range(ends.stream().mapToDouble(Point::x), 0.07);
    AxisRange y = range(ends.stream().mapToDouble(Point::y), 0.07);
    alongY = 0.9 * (y.high() - y.low()) > x.high() - x.low();
    along = alongY ? y : x;
    heights =
        range(
            DoubleStream.concat(
                ends.stream().mapToDouble(Point::z),
                problem.earth().layers().isEmpty() ? DoubleStream.empty() : DoubleStream.of(0)),
            0.2);
  }

  private static AxisRange range(DoubleStream values, double margin) {
    DoubleSummaryStatistics all = values.summaryStatistics();
    double room = all.getMax() - all.getMin() > 1e-6 ? margin * (all.getMax() - all.getMin()) : 1;
    return new AxisRange(all.getMin() - room, all.getMax() + room);
  }

  @Override
  public int height() {
    return TOP + DOWN + 50;
  }

  @Override
  public void paint(Graphics2D pen) {
    Lettering.title(pen, caseName + ": side view");
    layers(pen);
    pen.setColor(Color.BLACK);
    pen.drawRect(LEFT, TOP, ACROSS, DOWN);
    double step = along.step(7);
    for (double k = Math.ceil(along.low() / step); k * step < along.high(); k++) {
      pen.draw(new Line2D.Double(x(k * step), TOP + DOWN, x(k * step), TOP + DOWN + 4));
      Lettering.write(pen, Csv.length(k * step), x(k * step), TOP + DOWN + 18, 0.5);
    }
    step = heights.step(5);
    for (double k = Math.ceil(heights.low() / step); k * step < heights.high(); k++) {
      pen.draw(new Line2D.Double(LEFT - 4, y(k * step), LEFT, y(k * step)));
      Lettering.write(pen, Csv.length(k * step), LEFT - 7, y(k * step) + 4, 1);
    }
    Lettering.write(pen, alongY ? "y (m)" : "x (m)", LEFT + ACROSS / 2.0, TOP + DOWN + 40, 0.5);
    Lettering.write(pen, "z (m)", LEFT - 7, TOP - 12, 1);
    pen.setColor(new Color(0x333333));
    pen.setStroke(new BasicStroke(1.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    problem.conductors().stream()
        .flatMap(each -> each.axes().stream())
        .map(axis -> new Line(pixel(axis.start()), pixel(axis.end())))
        .distinct()
        .forEach(
            line ->
                pen.draw(
                    new Line2D.Double(
                        line.start().x(), line.start().y(), line.end().x(), line.end().y())));
  }

  private void layers(Graphics2D pen) {
    double top = 0;
    List<EarthLayer> layers = problem.earth().layers();
    for (int k = 0; k < layers.size(); k++) {
      EarthLayer layer = layers.get(k);
      double from = y(top);
      double to =
          y(
              k == layers.size() - 1
                  ? heights.low()
                  : Math.max(heights.low(), top - layer.thickness()));
      if (from < to) {
        pen.setColor(new Color(k % 2 == 1 ? 0xE6D8C3 : 0xF3EDE3));
        pen.fill(new Rectangle2D.Double(LEFT, from, ACROSS, to - from));
      }
      if (to - from > 12) {
        pen.setColor(Color.BLACK);
        Lettering.write(
            pen,
            Double.isInfinite(layer.soil().conductivity())
                ? "perfect ground"
                : Literals.format(1 / layer.soil().conductivity(), 4) + " Ω·m",
            LEFT + ACROSS + 10,
            (from + to) / 2 + 4,
            0);
      }

      top -= layer.thickness();
    }
  }

  private Point pixel(Point point) {
    return new Point(Math.rint(x(alongY ? point.y() : point.x())), Math.rint(y(point.z())), 0);
  }

  private double x(double metres) {
    return LEFT + ACROSS * (metres - along.low()) / (along.high() - along.low());
  }

  private double y(double metres) {
    return TOP + DOWN * (heights.high() - metres) / (heights.high() - heights.low());
  }
}
