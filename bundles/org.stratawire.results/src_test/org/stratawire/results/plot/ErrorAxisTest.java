package org.stratawire.results.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class ErrorAxisTest {
  private final Plot.Axis axis = Plot.Axis.ofErrors("Error");

  @Test
  void aZeroLiesOnTheFloorInsideTheFrame() {
    assertTrue(axis.logarithmic() && axis.shows(0));
    assertFalse(axis.shows(Double.NaN));
    assertEquals(0.001, axis.drawn(0));
    assertEquals("≤ 0.001", axis.label(0.001));
    assertEquals("0.01", axis.label(0.01));
    AxisRange range = AxisRange.around(axis, DoubleStream.of(0, 1e-14, 40), true);
    assertTrue(range.low() > 1e-4 && range.low() < 0.0009, range.toString());
    assertEquals(100, range.high(), 1);
  }

  @Test
  void errorsThatAreAllZeroAreDrawnAndKeepTheirValues() throws IOException {
    var curve = new Plot.Curve("same", new double[] {50, 5000}, new double[] {0, 0}, 0, 0);
    var plot = new Plot(new Plot.Axis("Frequency", "Hz", true), axis, List.of(curve), List.of());
    var png = new ByteArrayOutputStream();
    new Figure("", List.of(plot)).writePng(png);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
    // The legend lies to one side of this column, so only the curve can cross it.
    int column = image.getWidth() / 4;
    assertTrue(
        IntStream.range(0, image.getHeight())
            .anyMatch(row -> (image.getRGB(column, row) & 0xFFFFFF) == Plot.COLOURS.get(0)));
    assertEquals(List.of("50", "0"), PlotTable.of(plot).text(0, 4));
  }
}
