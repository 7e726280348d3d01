package org.stratawire.results.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Area;
import org.stratawire.results.plot.Lettering;
import org.stratawire.results.plot.PlanFigure;
import org.stratawire.solver.Excitation;
import org.stratawire.solver.Problem;
import org.stratawire.solver.WireSet;

/** The plan of a structure, with its sources and its areas. */
final class LayoutPlan extends PlanFigure {
  private static final int MOST_SOURCES = 12;
  private static final Color SOURCE = new Color(0xD55E00);
  private static final Color AREA = new Color(0x8A6D3B);
  private static final Color IN_AIR = new Color(0x0072B2);
  private static final Color COATED = new Color(0x009E73);

  private final Problem problem;

  private final List<Area> areas;

  /** Takes valid areas. */
  LayoutPlan(String caseName, Problem problem, List<Area> areas) {
    super(
        caseName + ": plan",
        around(
            Stream.concat(
                    ends(problem).stream(),
                    areas.stream().flatMap(each -> each.getPoints().points().stream()))
                .toList()));
    this.problem = problem;
    this.areas = areas;
  }

  @Override
  protected void paintPlan(Graphics2D pen) {
    areas.forEach(area -> outline(pen, area));
    pen.setStroke(new BasicStroke(1.5f));
    double dot = dot(problem);
    for (WireSet conductor : problem.conductors()) {
      for (Line axis : conductor.axes()) {
        pen.setColor(colour(conductor, axis));
        wire(pen, axis, dot);
      }
    }
    for (Excitation source : problem.excitations().stream().limit(MOST_SOURCES).toList()) {
      double x = x(source.site().at().x());
      double y = y(source.site().at().y());
      boolean leftwards = x > LEFT + 0.7 * across;
      pen.setColor(SOURCE);
      pen.fill(disc(x, y, 5));
      Lettering.write(
          pen, source.name(), x + (leftwards ? -8 : 8), y - 8, leftwards ? 1 : 0, 0.3 * across);
    }
  }

  private void outline(Graphics2D pen, Area area) {
    List<Point> corners = area.getPoints().points();
    Point top =
        Collections.max(
            corners, Comparator.comparingDouble(Point::y).thenComparingDouble(each -> -each.x()));
    pen.setColor(AREA);
    pen.setStroke(
        new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0));
    pen.draw(path(Stream.concat(corners.stream(), corners.stream().limit(1)).toList()));
    Lettering.write(
        pen,
        Objects.requireNonNullElse(area.getName(), "area"),
        x(top.x()),
        y(top.y()) - 5,
        0,
        LEFT + across - x(top.x()));
  }

  private static Color colour(WireSet conductor, Line axis) {
    return axis.start().z() + axis.end().z() > 0
        ? IN_AIR
        : conductor.coating().insulates() ? COATED : WIRE;
  }

  @Override
  protected void paintLegend(Graphics2D pen, int left) {
    Set<Color> used =
        problem.conductors().stream()
            .flatMap(each -> each.axes().stream().map(axis -> colour(each, axis)))
            .collect(Collectors.toSet());
    int row = TOP + 8;
    for (Map.Entry<Color, String> kind :
        List.of(
            Map.entry(WIRE, "in the soil"),
            Map.entry(COATED, "insulated"),
            Map.entry(IN_AIR, "in the air"))) {
      if (used.contains(kind.getKey())) {
        label(pen, kind.getValue(), left, row);
        pen.setColor(kind.getKey());
        pen.fillRect(left, row - 1, 20, 2);
        row += 24;
      }
    }
    if (problem.conductors().stream()
        .flatMap(each -> each.axes().stream())
        .anyMatch(PlanFigure::isUpright)) {
      label(pen, "upright", left, row);
      pen.fill(disc(left + 10, row, 3));
      row += 24;
    }
    label(pen, "source", left, row);
    pen.setColor(SOURCE);
    pen.fill(disc(left + 10, row, 5));
  }

  @Override
  protected int legendHeight() {
    return 130;
  }
}
