package org.stratawire.ui.editor.geometry.scene;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.ui.common.Palette;

/** Draws points and lines of the case on a canvas. */
public record ProjectedGraphics(GC gc, Camera camera) {
  /** Lines are cut off this far outside the canvas, as native drawing overflows on long ones. */
  private static final int OVERHANG = 50;

  /** Draws a line, in the foreground colour. */
  public void line(Point from, Point to) {
    double x = camera.x(from);
    double y = camera.y(from);
    double dx = camera.x(to) - x;
    double dy = camera.y(to) - y;
    double[] shown = {0, 1};
    clip(x, dx, camera.width(), shown);
    clip(y, dy, camera.height(), shown);
    if (shown[0] <= shown[1]) {
      gc.drawLine(
          round(x + shown[0] * dx),
          round(y + shown[0] * dy),
          round(x + shown[1] * dx),
          round(y + shown[1] * dy));
    }
  }

  /** Fills a convex polygon, in the background colour. */
  public void fill(List<Point> corners) {
    var factory = new GeometryFactory();
    Geometry shown =
        factory
            .createMultiPointFromCoords(
                corners.stream()
                    .map(at -> new Coordinate(camera.x(at), camera.y(at)))
                    .toArray(Coordinate[]::new))
            .convexHull()
            .intersection(
                factory.toGeometry(
                    new Envelope(
                        -OVERHANG,
                        camera.width() + OVERHANG,
                        -OVERHANG,
                        camera.height() + OVERHANG)));
    if (shown.getArea() > 0) {
      gc.fillPolygon(
          Stream.of(shown.getCoordinates())
              .flatMapToInt(at -> IntStream.of(round(at.x), round(at.y)))
              .toArray());
    }
  }

  /** Fills a square about a point, in the background colour. */
  public void square(Point at, int half) {
    if (shows(at)) {
      gc.fillRectangle(x(at) - half, y(at) - half, 2 * half + 1, 2 * half + 1);
    }
  }

  /** Returns whether a point is on the canvas, or just outside it. */
  public boolean shows(Point at) {
    double x = camera.x(at);
    double y = camera.y(at);
    return x > -OVERHANG
        && x < camera.width() + OVERHANG
        && y > -OVERHANG
        && y < camera.height() + OVERHANG;
  }

  /** Returns whether a line is not seen end on, and passes over the canvas. */
  public boolean showsLength(Line line) {
    double x = camera.x(line.start());
    double y = camera.y(line.start());
    double dx = camera.x(line.end()) - x;
    double dy = camera.y(line.end()) - y;
    double[] shown = {0, 1};
    clip(x, dx, camera.width(), shown);
    clip(y, dy, camera.height(), shown);
    return shown[0] <= shown[1] && Math.abs(dx) + Math.abs(dy) > 1e-6;
  }

  /** Returns the column of pixels of a point. */
  public int x(Point at) {
    return round(camera.x(at));
  }

  /** Returns the row of pixels of a point. */
  public int y(Point at) {
    return round(camera.y(at));
  }

  /** Writes text. The shares of its width and height say where the given pixel lies in it. */
  public void text(String text, int x, int y, double acrossShare, double downShare) {
    var size = gc.stringExtent(text);
    gc.drawString(text, x - round(acrossShare * size.x), y - round(downShare * size.y), true);
  }

  /** Writes text on a patch of paper, which keeps it readable over wires and maps. */
  public void tag(String text, int x, int y) {
    var before = gc.getBackground();
    gc.setBackground(Palette.paper());
    String padded = " " + text + " ";
    int overhang = x + gc.stringExtent(padded).x - camera.width();
    gc.drawString(
        padded, x - (x < camera.width() + OVERHANG ? Math.max(0, overhang) : 0), y, false);
    gc.setBackground(before);
  }

  /**
   * Writes text as {@link #text} does, on a patch of paper, so that it shows on a map in any theme.
   */
  public void label(String text, int x, int y, double acrossShare, double downShare) {
    var size = gc.stringExtent(text);
    gc.setBackground(Palette.paper());
    gc.setAlpha(200);
    gc.fillRoundRectangle(
        x - round(acrossShare * size.x) - 2,
        y - round(downShare * size.y),
        size.x + 4,
        size.y,
        6,
        6);
    gc.setAlpha(255);
    text(text, x, y, acrossShare, downShare);
  }

  private static int round(double value) {
    return (int) Math.round(Math.max(-30_000, Math.min(30_000, value)));
  }

  private static void clip(double start, double step, int size, double[] shown) {
    double enters = (-OVERHANG - start) / step;
    double leaves = (size + OVERHANG - start) / step;
    shown[0] = Math.max(shown[0], Math.min(enters, leaves));
    shown[1] = Math.min(shown[1], Math.max(enters, leaves));
  }
}
