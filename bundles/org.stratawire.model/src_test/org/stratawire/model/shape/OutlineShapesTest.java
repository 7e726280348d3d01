package org.stratawire.model.shape;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Case;
import org.stratawire.model.Conductor;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Finding;

/** The expected lengths and counts are worked out by hand from the dimensions. */
class OutlineShapesTest {
  private static final String L_SHAPE = "0 0 -1; 40 0 -1; 40 12 -1; 18 12 -1; 18 30 -1; 0 30 -1";

  private static Case site(String conductor) throws IOException {
    return CaseFiles.parse(
        "<sw:Case xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:sw='urn:stratawire:case:1'><earth><layers resistivity='100'/></earth>"
            + "<conductors name='c' radius='0.005' xsi:type='sw:"
            + conductor
            + "/></sw:Case>");
  }

  private static List<Line> axes(String conductor) throws IOException {
    Conductor made = site(conductor).getConductors().get(0);
    assertEquals(Shapes.axes(made).size(), Shapes.wireCount(made));
    return Shapes.axes(made);
  }

  private static List<Finding> findings(String conductor) throws IOException {
    return CaseValidator.validate(site(conductor)).stream()
        .filter(each -> each.subject() instanceof Conductor)
        .toList();
  }

  private static double length(List<Line> axes) {
    return axes.stream().mapToDouble(Line::length).sum();
  }

  private static double[] wiresAlongY(List<Line> axes) {
    return axes.stream()
        .filter(each -> each.direction().x() == 0)
        .mapToDouble(each -> each.start().x())
        .sorted()
        .distinct()
        .toArray();
  }

  @Test
  void aRectangleGetsTheWiresOfAPlainGrid() throws IOException {
    // Example 1 of IEEE Std 80, Annex B: 2 × 11 wires of 70 m.
    List<Line> axes =
        axes("OutlineGrid' points='0 0 -0.5; 70 0 -0.5; 70 70 -0.5; 0 70 -0.5' spacing='7'");
    assertEquals(22, axes.size());
    assertEquals(1540, length(axes), 1e-9);
  }

  @Test
  void theInnerCornerOfAnLIsContinuedThroughTheGrid() throws IOException {
    String grid = "OutlineGrid' points='" + L_SHAPE + "' spacing='10'";
    assertArrayEquals(
        new double[] {0, 9, 18, 18 + 22 / 3.0, 18 + 44 / 3.0, 40}, wiresAlongY(axes(grid)), 1e-9);
    // The outline; the wires at y = 6, 12 and 21; and those at x = 9, 18 and the two in the arm.
    assertEquals(140 + 40 + 18 + 18 + 30 + 3 * 12, length(axes(grid)), 1e-9);
    assertEquals(List.of(), findings(grid));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1000, 100})
  void aTurnedLWithRoundedCornersHasNoWireOnASide(double stepsPerMetre) throws IOException {
    for (int degrees = 1; degrees < 360; degrees += 7) {
      double cos = Math.cos(Math.toRadians(degrees));
      double sin = Math.sin(Math.toRadians(degrees));
      List<String> corners = new ArrayList<>();
      for (int[] at : new int[][] {{0, 0}, {40, 0}, {40, 12}, {18, 12}, {18, 30}, {0, 30}}) {
        corners.add(
            Math.rint(stepsPerMetre * (cos * at[0] - sin * at[1])) / stepsPerMetre
                + " "
                + Math.rint(stepsPerMetre * (sin * at[0] + cos * at[1])) / stepsPerMetre
                + " -1");
      }
      String grid = "OutlineGrid' points='" + String.join("; ", corners) + "' spacing='10'";
      // The length is that of the L that is not turned.
      assertEquals(282, length(axes(grid)), 0.3, grid);
      assertEquals(List.of(), findings(grid), grid);
    }
  }

  @Test
  void gradedMeshesGrowEvenlyFromBothEdges() throws IOException {
    double[] x =
        wiresAlongY(
            axes(
                "OutlineGrid' points='0 0 -1; 70 0 -1; 70 50 -1; 0 50 -1' spacing='16' edgeSpacing='2'"));
    double[] meshes = IntStream.range(1, x.length).mapToDouble(k -> x[k] - x[k - 1]).toArray();
    // 70 m × ln 8 / 14 m is 10.4 meshes.
    assertEquals(11, meshes.length);
    for (int k = 0; k < 5; k++) {
      assertEquals(meshes[k], meshes[10 - k], 1e-9);
      assertTrue(meshes[k] < meshes[k + 1] && meshes[k + 1] <= 16);
    }
    assertEquals(2, meshes[0], 0.5);
  }

  @Property(tries = 150, seed = "14")
  void anyOutlineGivesOneValidPieceWithNoLargeHole(@ForAll long seed) throws IOException {
    var random = new Random(seed);
    int count = 4 + random.nextInt(8);
    var outline = new Path2D.Double();
    List<String> corners = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double angle = 2 * Math.PI * (k + 0.7 * random.nextDouble()) / count;
      double reach = 10 + 40 * random.nextDouble();
      double x = Math.rint(500_000 + reach * Math.cos(angle));
      double y = Math.rint(6_000_000 + reach * Math.sin(angle));
      corners.add(x + " " + y + " -0.5");
      if (k == 0) {
        outline.moveTo(x, y);
      } else {
        outline.lineTo(x, y);
      }
    }
    double spacing = 3 + 7 * random.nextDouble();
    String grid =
        "OutlineGrid' points='"
            + String.join("; ", corners)
            + "' spacing='"
            + spacing
            + "'"
            + (random.nextBoolean() ? " edgeSpacing='2'" : "");
    assertEquals(
        List.of(),
        findings(grid).stream().filter(Finding::isError).map(Finding::message).toList(),
        grid);
    List<Line> axes = axes(grid);
    for (Line inner : axes.subList(count, axes.size())) {
      Point middle = inner.at(inner.length() / 2);
      assertTrue(outline.contains(middle.x(), middle.y()), grid);
      for (Point end : List.of(inner.start(), inner.end())) {
        assertTrue(
            axes.subList(0, count).stream().anyMatch(side -> side.distance(end) < 1e-6), grid);
      }
    }
    for (int k = 0; k < 200; k++) {
      var at =
          new Point(
              499_950 + 100 * random.nextDouble(), 5_999_950 + 100 * random.nextDouble(), -0.5);
      assertTrue(
          !outline.contains(at.x(), at.y())
              || axes.stream().anyMatch(wire -> wire.distance(at) < 0.6 * spacing),
          grid);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      OutlineGrid' points='0 0 -1; 9 0 -1'                                | three corners
      OutlineGrid' points='0 0 -1; 9 0 -1; 9 9 -2'                        | different heights
      OutlineGrid' points='0 0 -1; 9 9 -1; 9 0 -1; 0 9 -1'                | touches itself at (4.5, 4.5, -1)
      OutlineGrid' points='0 0 -1; 5 0 -1; 9 0 -1'                        | touches itself
      OutlineGrid' points='0 0 -1; 9 0 -1; 9 0 -1; 9 9 -1'                | zero length
      OutlineGrid' points='0 0 -1; 9e6 0 -1; 9 9 -1'                      | the limit is 1000
      OutlineGrid' points='0 0 -1; 9 0 -1; 9 9 -1' edgeSpacing='6'        | larger than spacing
      Fence' points='0 0 0'                                               | two points
      """)
  void aFaultIsNamed(String conductor, String cause) throws IOException {
    String message = findings(conductor).get(0).message();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aFenceHasAPostAtEachCornerAndEvenSpansBetween() throws IOException {
    String fence = "Fence' points='0 0 0; 9 0 0; 9 4 7'";
    // Spans of 3, 3, 3 and of 2, 2 m; posts of 1.5 + 0.8 m.
    assertEquals(13 + 6 * 2.3, length(axes(fence)), 1e-9);
    // The third side is √97 m long, and has four spans.
    assertEquals(13 + Math.sqrt(97) + 9 * 2.3, length(axes(fence + " closed='true'")), 1e-9);
    assertEquals(List.of(), findings(fence + " closed='true'"));
  }
}
