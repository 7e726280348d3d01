package org.stratawire.results.plot;

import java.awt.Font;
import java.awt.Graphics2D;
import org.stratawire.model.text.UserText;

/** Writes single lines of text into pictures. */
public final class Lettering {
  private Lettering() {}

  /**
   * Writes a line in the pen's size.
   *
   * @param share how much of the line lies to the left of x
   */
  public static void write(Graphics2D pen, String text, double x, double y, double share) {
    write(pen, text, x, y, share, Picture.WIDTH);
  }

  /** Does the same, and ends the line with three dots if it is wider than some pixels. */
  public static void write(
      Graphics2D pen, String text, double x, double y, double share, double room) {
    Font before = pen.getFont();
    String shown = UserText.line(text);
    pen.setFont(Typeface.of(shown, before.getSize2D()));
    for (int letters = 200;
        letters > 1 && pen.getFontMetrics().stringWidth(shown) > room;
        letters--) {
      shown = UserText.shortened(shown, letters);
    }
    pen.drawString(shown, (float) (x - share * pen.getFontMetrics().stringWidth(shown)), (float) y);
    pen.setFont(before);
  }

  /** Writes the title of a picture. */
  public static void title(Graphics2D pen, String text) {
    Font before = pen.getFont();
    pen.setFont(before.deriveFont(16f));
    write(pen, text, Picture.WIDTH / 2.0, 26, 0.5, Picture.WIDTH - 220);
    pen.setFont(before);
  }
}
