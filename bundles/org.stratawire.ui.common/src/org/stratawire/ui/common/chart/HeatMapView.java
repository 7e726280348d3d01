package org.stratawire.ui.common.chart;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.stratawire.results.plot.Colours;
import org.stratawire.results.plot.HeatMap;
import org.stratawire.ui.common.Palette;

/** Shows a heat map in the colours of the theme, and reads out the cell under the pointer. */
public final class HeatMapView {
  private static final int GAP = 6;
  private static final int BAR = 14;

  private final Canvas canvas;
  private HeatMap map;
  private Rectangle area = new Rectangle(0, 0, 0, 0);

  /** Creates an empty view. The readout is told of the cell under the pointer, or of none. */
  public HeatMapView(Composite parent, Consumer<String> readout) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.setBackground(Palette.paper());
    canvas.addPaintListener(
        event -> {
          if (map != null) {
            paint(event.gc);
          }
        });
    canvas.addListener(SWT.MouseMove, event -> readout.accept(describe(event.x, event.y)));
    canvas.addListener(SWT.MouseExit, event -> readout.accept(""));
  }

  /** Returns its control. */
  public Control control() {
    return canvas;
  }

  /** Shows a map. */
  public void show(HeatMap shown) {
    map = shown;
    canvas.redraw();
  }

  private String describe(int x, int y) {
    if (!area.contains(x, y)) {
      return "";
    }
    int column = (x - area.x) * map.x().labels().size() / area.width;
    int row = (area.y + area.height - 1 - y) * map.y().labels().size() / area.height;
    return map.title()
        + " "
        + map.text(column, row)
        + " at "
        + map.x().labels().get(column)
        + " and "
        + map.y().labels().get(row);
  }

  private void paint(GC gc) {
    int line = gc.getFontMetrics().getHeight();
    Point size = canvas.getSize();
    int left = Math.min(size.x / 3, widest(gc, map.y().labels().stream()) + 2 * GAP);
    int right =
        widest(gc, IntStream.range(0, map.edges().length).mapToObj(map::edge)) + BAR + 3 * GAP;
    area =
        new Rectangle(
            left,
            line + GAP,
            Math.max(1, size.x - left - right),
            Math.max(1, size.y - 3 * line - 2 * GAP));
    int columns = map.x().labels().size();
    int rows = map.y().labels().size();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        paintCell(gc, column, row);
      }
    }
    gc.setForeground(Palette.ink());
    for (int column :
        map.x().ticks(area.width / (widest(gc, map.x().labels().stream()) + 2 * GAP))) {
      write(
          gc,
          map.x().labels().get(column),
          area.x + (int) ((column + 0.5) * area.width / columns),
          area.y + area.height + 2,
          0.5);
    }
    for (int row : map.y().ticks(area.height / line)) {
      write(
          gc,
          map.y().labels().get(row),
          area.x - GAP,
          area.y + area.height - (int) ((row + 0.5) * area.height / rows) - line / 2,
          1);
    }
    write(gc, map.x().title(), area.x + area.width / 2, size.y - line - 2, 0.5);
    write(gc, map.y().title(), GAP, 2, 0);
    paintLegend(gc, line);
  }

  private void paintCell(GC gc, int column, int row) {
    var cell = map.cell(column, row, area.width, area.height);
    gc.setBackground(Palette.rgb(map.colour(column, row)));
    gc.fillRectangle(area.x + cell.x, area.y + cell.y, cell.width, cell.height);
    FontMetrics font = gc.getFontMetrics();
    if (area.width / map.x().labels().size() > 7 * font.getAverageCharacterWidth()
        && area.height / map.y().labels().size() >= font.getHeight()) {
      gc.setForeground(Palette.rgb(Colours.inkOn(map.colour(column, row))));
      write(
          gc,
          map.text(column, row),
          area.x + cell.x + cell.width / 2,
          area.y + cell.y + (cell.height - font.getHeight()) / 2,
          0.5);
    }
  }

  private void paintLegend(GC gc, int line) {
    int bands = map.colours().length;
    int x = area.x + area.width + GAP;
    int every = 1 + bands * line / (area.height + 1);
    for (int band = 0; band <= bands; band++) {
      int y = area.y + area.height - band * area.height / bands;
      if (band < bands) {
        gc.setBackground(Palette.rgb(map.colours()[band]));
        gc.fillRectangle(x, y - area.height / bands - 1, BAR, area.height / bands + 1);
      }
      if (band % every == 0) {
        write(gc, map.edge(band), x + BAR + GAP / 2, y - line / 2, 0);
      }
    }
    write(gc, map.title(), x - GAP, 2, 1);
  }

  private static int widest(GC gc, Stream<String> texts) {
    return texts.mapToInt(text -> gc.stringExtent(text).x).max().orElse(0);
  }

  /** Writes a text of which some share lies to the left of x. */
  private static void write(GC gc, String text, int x, int top, double share) {
    gc.drawString(text, x - (int) (share * gc.stringExtent(text).x), top, true);
  }
}
