package org.stratawire.results.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;

/** A heat map under a title, drawn with no display. */
public record HeatMapFigure(String title, HeatMap map) implements Picture {
  private static final int LEFT = 130;
  private static final int TOP = 64;
  private static final int AREA_WIDTH = 640;
  private static final int AREA_HEIGHT = 400;
  private static final int BAR = LEFT + AREA_WIDTH + 24;

  @Override
  public int height() {
    return TOP + AREA_HEIGHT + 60;
  }

  @Override
  public void paint(Graphics2D pen) {
    Lettering.title(pen, title);
    int columns = map.x().labels().size();
    int rows = map.y().labels().size();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        paintCell(pen, column, row);
      }
    }
    pen.setColor(Color.BLACK);
    pen.drawRect(LEFT, TOP, AREA_WIDTH, AREA_HEIGHT);
    int[] labelled = map.x().ticks(10);
    for (int column : labelled) {
      int x = LEFT + (int) ((column + 0.5) * AREA_WIDTH / columns);
      pen.drawLine(x, TOP + AREA_HEIGHT, x, TOP + AREA_HEIGHT + 4);
      Lettering.write(
          pen,
          map.x().labels().get(column),
          x,
          TOP + AREA_HEIGHT + 18,
          0.5,
          (double) AREA_WIDTH / labelled.length - 4);
    }
    for (int row : map.y().ticks(20)) {
      int y = TOP + AREA_HEIGHT - (int) ((row + 0.5) * AREA_HEIGHT / rows);
      pen.drawLine(LEFT - 4, y, LEFT, y);
      Lettering.write(pen, map.y().labels().get(row), LEFT - 8, y + 4, 1, LEFT - 44);
    }
    Lettering.write(
        pen, map.x().title(), LEFT + AREA_WIDTH / 2.0, TOP + AREA_HEIGHT + 44, 0.5, AREA_WIDTH);
    paintLegend(pen);
    pen.rotate(-Math.PI / 2);
    Lettering.write(pen, map.y().title(), -TOP - AREA_HEIGHT / 2.0, 24, 0.5, AREA_HEIGHT);
    pen.rotate(Math.PI / 2);
  }

  private void paintCell(Graphics2D pen, int column, int row) {
    Rectangle cell = map.cell(column, row, AREA_WIDTH, AREA_HEIGHT);
    cell.translate(LEFT, TOP);
    pen.setColor(new Color(map.colour(column, row)));
    pen.fill(cell);
    if (AREA_WIDTH / map.x().labels().size() > 50 && AREA_HEIGHT / map.y().labels().size() > 18) {
      pen.setColor(new Color(Colours.inkOn(map.colour(column, row))));
      Lettering.write(pen, map.text(column, row), cell.getCenterX(), cell.getCenterY() + 4, 0.5);
    }
  }

  private void paintLegend(Graphics2D pen) {
    int bands = map.colours().length;
    int size = Math.min(44, AREA_HEIGHT / bands);
    for (int band = 0; band <= bands; band++) {
      int y = TOP + (bands - band) * size;
      if (band < bands) {
        pen.setColor(new Color(map.colours()[band]));
        pen.fillRect(BAR, y - size, 20, size);
      }
      pen.setColor(Color.BLACK);
      Lettering.write(pen, map.edge(band), BAR + 26, y + 4, 0);
    }
    pen.drawRect(BAR, TOP, 20, bands * size);
    Lettering.write(pen, map.title(), WIDTH - 20, TOP - 14, 1, AREA_WIDTH);
  }
}
