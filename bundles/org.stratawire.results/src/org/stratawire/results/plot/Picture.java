package org.stratawire.results.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;

/** Something that is drawn with no display. */
public interface Picture {
  /**
   * With so many times the pixels each way, a picture as wide as a page has 260 of them to the
   * inch.
   */
  int PRINT_ZOOM = 2;

  /** The width of every picture, in pixels. */
  int WIDTH = 900;

  /** Returns its height in pixels. */
  int height();

  /** Draws it on a white sheet. */
  void paint(Graphics2D pen);

  /** Writes a PNG image. */
  default void writePng(OutputStream out) throws IOException {
    writePng(1, out);
  }

  /** Writes a PNG image with some times the pixels each way. */
  default void writePng(int zoom, OutputStream out) throws IOException {
    var image = new BufferedImage(zoom * WIDTH, zoom * height(), BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.fillRect(0, 0, image.getWidth(), image.getHeight());
    pen.scale(zoom, zoom);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setColor(Color.BLACK);
    pen.setFont(Typeface.of("", 12));
    paint(pen);
    pen.dispose();
    Png.write(image, out);
  }

  /** Writes an SVG image. */
  default void writeSvg(OutputStream out) throws IOException {
    SvgCanvas.write(WIDTH, height(), this::paint, out);
  }
}
