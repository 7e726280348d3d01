package org.stratawire.results.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.results.table.Csv;
import org.stratawire.solver.Problem;

/** A plan with axes, a title and a legend at its right. JFreeChart cannot keep a plan to scale. */
public abstract class PlanFigure implements Picture {
  /** The pixel of the plan's left edge. */
  protected static final int LEFT = 100;

  /** The pixel of its top edge. */
  protected static final int TOP = 48;

  /** The colour of wires. */
  protected static final Color WIRE = new Color(0x333333);

  private static final int SIDE = 640;
  private static final int SCALE_HEIGHT = 300;

  /** The place of the top left pixel. */
  protected final Point corner;

  /** Pixels in a metre. */
  protected final double scale;

  /** The plan's width in pixels. */
  protected final int across;

  /** Its height in pixels. */
  protected final int down;

  private final String title;

  /** Prepares to show the rectangle of a diagonal. */
  protected PlanFigure(String title, Line box) {
    this.title = title;
    Point size = box.end().minus(box.start());
    corner = new Point(box.start().x(), box.end().y(), 0);
    scale = SIDE / Math.max(size.x(), size.y());
    across = Math.max(1, (int) (scale * size.x()));
    down = Math.max(1, (int) (scale * size.y()));
  }

  /**
   * Returns the diagonal of a rectangle that holds some points with room to spare, and is not slim.
   */
  protected static Line around(List<Point> points) {
    DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
    double wide = x.getMax() - x.getMin();
    double tall = y.getMax() - y.getMin();
    double side = Math.max(wide, tall) > 1e-6 ? Math.max(wide, tall) : 10;
    var middle = new Point(x.getMin() + wide / 2, y.getMin() + tall / 2, 0);
    var half =
        new Point(
            Math.max(wide, side / 2) / 2 + 0.07 * side,
            Math.max(tall, side / 3) / 2 + 0.07 * side,
            0);
    return new Line(middle.minus(half), middle.plus(half));
  }

  /** Returns the ends of all wires. */
  public static List<Point> ends(Problem problem) {
    return problem.conductors().stream()
        .flatMap(each -> each.axes().stream())
        .flatMap(axis -> Stream.of(axis.start(), axis.end()))
        .toList();
  }

  /** Draws what lies within the frame. */
  protected abstract void paintPlan(Graphics2D pen);

  /** Draws the legend from a left edge, and anything else that may reach over the frame. */
  protected abstract void paintLegend(Graphics2D pen, int left);

  /** Returns the pixels that the legend needs from the top down. */
  protected abstract int legendHeight();

  @Override
  public int height() {
    return TOP + Math.max(down + 55, legendHeight());
  }

  @Override
  public void paint(Graphics2D pen) {
    var inside = (Graphics2D) pen.create();
    inside.clipRect(LEFT, TOP, across, down);
    paintPlan(inside);
    inside.dispose();
    Lettering.title(pen, title);
    axes(pen);
    paintLegend(pen, LEFT + across + 24);
  }

  /** Draws all wires of a problem. */
  protected void wires(Graphics2D pen, Problem problem) {
    pen.setColor(WIRE);
    double dot = dot(problem);
    problem.conductors().forEach(each -> each.axes().forEach(axis -> wire(pen, axis, dot)));
  }

  /** Returns the radius of a rod's dot, at which thousands of them do not run together. */
  protected static double dot(Problem problem) {
    return Math.max(
        0.7,
        Math.min(
            3,
            100
                / Math.sqrt(
                    problem.conductors().stream().mapToInt(each -> each.axes().size()).sum())));
  }

  /** Draws a wire as a line, or as a dot of some radius if it is upright. */
  protected void wire(Graphics2D pen, Line axis, double dot) {
    if (isUpright(axis)) {
      pen.fill(disc(x(axis.start().x()), y(axis.start().y()), dot));
    } else {
      pen.draw(
          new Line2D.Double(
              x(axis.start().x()), y(axis.start().y()), x(axis.end().x()), y(axis.end().y())));
    }
  }

  /** Returns whether a wire shows as a dot. */
  protected static boolean isUpright(Line axis) {
    return Math.abs(axis.direction().z()) > 0.99;
  }

  /** Returns a disc around a pixel. */
  protected static Shape disc(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  /** Returns a chain of points in pixels. */
  protected Shape path(List<Point> chain) {
    var path = new Path2D.Double();
    path.moveTo(x(chain.get(0).x()), y(chain.get(0).y()));
    chain.forEach(each -> path.lineTo(x(each.x()), y(each.y())));
    return path;
  }

  /**
   * Draws bands of colour with the value at each edge, from the lowest, and returns their bottom.
   */
  protected static int colourScale(
      Graphics2D pen, int left, int[] bands, IntFunction<String> level) {
    int tall = SCALE_HEIGHT / bands.length;
    int bottom = TOP + tall * bands.length;
    for (int band = 0; band <= bands.length; band++) {
      if (band < bands.length) {
        pen.setColor(new Color(bands[band]));
        pen.fillRect(left, bottom - (band + 1) * tall, 20, tall);
      }
      label(pen, level.apply(band), left, bottom - band * tall);
    }
    return bottom;
  }

  /** Writes the words for a symbol of the legend. */
  protected static void label(Graphics2D pen, String text, int left, int row) {
    pen.setColor(Color.BLACK);
    Lettering.write(pen, text, left + 26, row + 4, 0, WIDTH - left - 26);
  }

  /** Returns the column of pixels of an x. */
  protected double x(double metres) {
    return LEFT + (metres - corner.x()) * scale;
  }

  /** Returns the row of pixels of a y. */
  protected double y(double metres) {
    return TOP + (corner.y() - metres) * scale;
  }

  private void axes(Graphics2D pen) {
    pen.drawRect(LEFT, TOP, across, down);
    double step = new AxisRange(0, SIDE / scale).step(7);
    for (double k = Math.ceil(corner.x() / step); x(k * step) < LEFT + across; k++) {
      pen.draw(new Line2D.Double(x(k * step), TOP + down, x(k * step), TOP + down + 4));
      Lettering.write(pen, Csv.length(k * step), x(k * step), TOP + down + 18, 0.5);
    }
    for (double k = Math.floor(corner.y() / step); y(k * step) < TOP + down; k--) {
      pen.draw(new Line2D.Double(LEFT - 4, y(k * step), LEFT, y(k * step)));
      Lettering.write(pen, Csv.length(k * step), LEFT - 7, y(k * step) + 4, 1);
    }
    Lettering.write(pen, "x (m)", LEFT + across / 2.0, TOP + down + 40, 0.5);
    Lettering.write(pen, "y (m)", LEFT - 7, TOP - 12, 1);
  }
}
