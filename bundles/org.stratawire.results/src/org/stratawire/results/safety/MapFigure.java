package org.stratawire.results.safety;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.stratawire.geometry.Point;
import org.stratawire.results.plot.BadgePlaces;
import org.stratawire.results.plot.Lettering;
import org.stratawire.results.plot.MapKind;
import org.stratawire.results.plot.PlaceMark;
import org.stratawire.results.plot.PlanFigure;
import org.stratawire.study.safety.SafetyResult;

/** A map of one voltage under the wires. */
final class MapFigure extends PlanFigure {
  private final SafetyResult result;
  private final MapColours colours;

  MapFigure(String caseName, SafetyResult result, MapKind kind) {
    super(caseName + ": " + kind.label().toLowerCase(Locale.ROOT), result.yard().extent());
    this.result = result;
    colours = new MapColours(result, kind);
  }

  @Override
  protected int legendHeight() {
    return 450;
  }

  @Override
  protected void paintPlan(Graphics2D pen) {
    var image = new BufferedImage(across, down, BufferedImage.TYPE_INT_RGB);
    image.setRGB(
        0, 0, across, down, colours.pixels(corner, 1 / scale, across, down, 0xFFFFFF), 0, across);
    pen.drawImage(image, LEFT, TOP, null);
    wires(pen, result.computation().problem());
    colours.worst().ifPresent(at -> ring(pen, x(at.x()), y(at.y())));
  }

  private void marks(Graphics2D pen) {
    var free = new BadgePlaces(20);
    colours.marks().forEach(mark -> free.avoid(x(mark.at().x()), y(mark.at().y())));
    List<Point> badges = new ArrayList<>();
    for (PlaceMark mark : colours.marks()) {
      // A place beyond the map is marked at the nearest edge.
      double x = Math.max(LEFT, Math.min(LEFT + across, x(mark.at().x())));
      double y = Math.max(TOP, Math.min(TOP + down, y(mark.at().y())));
      ring(pen, x, y);
      badges.add(free.beside(x, y, 8));
    }
    for (int k = badges.size() - 1; k >= 0; k--) {
      PlaceMark mark = colours.marks().get(k);
      badge(pen, mark, Integer.toString(mark.number()), badges.get(k).x(), badges.get(k).y());
    }
  }

  @Override
  protected void paintLegend(Graphics2D pen, int left) {
    int bottom = colourScale(pen, left, colours.colours(), colours::level);
    label(pen, colours.unsafeLabel(), left, bottom + 36);
    int row = bottom + 66;
    if (colours.worst().isPresent()) {
      ring(pen, left + 10, row);
      label(pen, "worst", left, row);
      row += 26;
    }
    for (PlaceMark example : PlaceMark.examples(colours.marks())) {
      badge(pen, example, "", left + 10, row);
      label(pen, example.meaning(), left, row);
      row += 26;
    }
    pen.setColor(new Color(MapColours.UNSAFE));
    for (int k = 0; k < 3; k++) {
      pen.drawLine(left + 5 * k, bottom + 42, left + 5 * k + 10, bottom + 30);
    }
    marks(pen);
  }

  private static void badge(Graphics2D pen, PlaceMark mark, String label, double x, double y) {
    double wide = Math.max(18, pen.getFontMetrics().stringWidth(label) + 8);
    pen.setColor(Color.WHITE);
    pen.fill(new RoundRectangle2D.Double(x - wide / 2 - 2, y - 11, wide + 4, 22, 22, 22));
    pen.setColor(new Color(mark.fill()));
    pen.fill(new RoundRectangle2D.Double(x - wide / 2, y - 9, wide, 18, 18, 18));
    pen.setColor(new Color(mark.ink()));
    Lettering.write(pen, label, x, y + 4.5, 0.5);
  }

  private static void ring(Graphics2D pen, double x, double y) {
    pen.setColor(Color.BLACK);
    pen.fill(new BasicStroke(2.5f).createStrokedShape(disc(x, y, 8)));
  }
}
