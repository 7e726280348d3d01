package org.stratawire.ui.results.design;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Case;
import org.stratawire.model.CaseFactory;
import org.stratawire.model.KeepOut;
import org.stratawire.model.shape.Shapes;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.study.safety.design.Quantities;
import org.stratawire.ui.common.Palette;

/** A small plan of a case's wires and keep-out areas, with a dot for each rod. */
final class LayoutSketch {
  private static final int MARGIN = 14;
  private static final int DOT = 7;

  /** Among the colours of curves. */
  private static final int ROD_COLOUR = 1;

  private final Canvas canvas;
  private final String caption;
  private List<Line> wires = List.of();
  private List<List<Point>> keepOuts = List.of();

  LayoutSketch(Composite parent, String caption) {
    this.caption = caption;
    canvas = new Canvas(parent, SWT.BORDER | SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    canvas.setBackground(Palette.paper());
    GridDataFactory.fillDefaults().grab(true, true).hint(270, 270).applyTo(canvas);
    canvas.addPaintListener(event -> paint(event.gc));
  }

  /** Shows the valid objects of a case. */
  void show(Case model) {
    wires =
        model.getConductors().stream()
            .filter(each -> CaseValidator.faultOf(each).isEmpty())
            .flatMap(each -> Shapes.axes(each).stream())
            .toList();
    keepOuts =
        model.getAreas().stream()
            .filter(
                each ->
                    each.getKeepOut() != KeepOut.NOTHING && CaseValidator.faultOf(each).isEmpty())
            .map(each -> each.getPoints().points())
            .toList();
    canvas.redraw();
  }

  void clear() {
    show(CaseFactory.eINSTANCE.createCase());
  }

  private void paint(GC gc) {
    gc.setAntialias(SWT.ON);
    gc.setForeground(Palette.ink());
    gc.drawText(caption, 6, 3, true);
    int top = gc.getFontMetrics().getHeight();
    Rectangle room = canvas.getClientArea();
    List<Point> ends = wires.stream().flatMap(each -> Stream.of(each.start(), each.end())).toList();
    DoubleSummaryStatistics xs = ends.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = ends.stream().mapToDouble(Point::y).summaryStatistics();
    double scale =
        Math.min(
            (room.width - 2 * MARGIN) / Math.max(1, xs.getMax() - xs.getMin()),
            (room.height - top - 2 * MARGIN) / Math.max(1, ys.getMax() - ys.getMin()));
    Function<List<Point>, int[]> pixels =
        points ->
            points.stream()
                .flatMapToDouble(
                    at ->
                        DoubleStream.of(
                            room.width / 2.0 + scale * (at.x() - (xs.getMin() + xs.getMax()) / 2),
                            (room.height + top) / 2.0
                                - scale * (at.y() - (ys.getMin() + ys.getMax()) / 2)))
                .mapToInt(each -> (int) Math.round(each))
                .toArray();
    gc.setBackground(Palette.shade(0.18));
    keepOuts.forEach(corners -> gc.fillPolygon(pixels.apply(corners)));
    wires.forEach(wire -> gc.drawPolyline(pixels.apply(List.of(wire.start(), wire.end()))));
    gc.setBackground(Palette.curve(ROD_COLOUR));
    for (Line wire : wires) {
      if (Quantities.isRod(wire) && wire.start().z() + wire.end().z() < -wire.length() / 2) {
        int[] at = pixels.apply(List.of(wire.start()));
        gc.fillOval(at[0] - DOT / 2, at[1] - DOT / 2, DOT, DOT);
      }
    }
  }
}
