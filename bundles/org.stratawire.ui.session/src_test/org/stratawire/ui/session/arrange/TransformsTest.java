package org.stratawire.ui.session.arrange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;
import org.stratawire.model.Load;
import org.stratawire.model.shape.Shapes;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.InputException;

/** The expected wires are those of the original, mapped point by point with elementary geometry. */
class TransformsTest {
  private static final String YARD =
      "points='0 0 -1; 40 0 -1; 40 5 -1; 20 5 -1; 20 40 -1; 0 40 -1'";

  @Provide
  Arbitrary<String> conductors() {
    return Arbitraries.of(
        "Wire start='1 2 3' end='4 -5 -6'",
        "Polyline points='0 0 1; 3 0 1; 3 4 -1' closed='true'",
        "Grid corner='3 1 -1' length='40' width='30' meshesAlong='4' meshesAcross='2' rotation='340'",
        "Ring centre='1 7 -1' diameter='9' sides='7'",
        "Ring centre='1 7 -1' diameter='9' sides='4' rotation='10' clockwise='true'",
        "Radials centre='2 0 -1' length='5' count='3' rotation='25'",
        "RodRow start='0 1 0' end='10 4 -1' length='3' count='4'",
        "OutlineGrid spacing='10' " + YARD,
        "OutlineGrid spacing='8' edgeSpacing='3' rotation='30' " + YARD,
        "OutlineGrid spacing='3' points='0 0 -1; 10 0 -1; 16 8 -1; 6 8 -1'",
        "Plate corner='1 2 -1' along='3 4 0' across='0 0 -2'",
        "PileArray corner='4 1 0' rows='1' pilesPerRow='3' rotation='20'",
        "Fence closed='true' postSpacing='2.5' " + YARD);
  }

  @Property(tries = 600, seed = "14")
  void theWiresOfTheResultAreTheMovedWires(
      @ForAll("conductors") String text,
      @ForAll @IntRange(max = 2) int kind,
      @ForAll @IntRange(min = -1440, max = 1440) int quarterDegrees,
      @ForAll @IntRange(min = -99, max = 99) int x,
      @ForAll boolean surveyed) {
    Conductor original = Samples.conductor(text);
    var centre = new Point(x / 7.0, surveyed ? 5.3e6 : 3, 0);
    double degrees = quarterDegrees / 4.0;
    Motion motion =
        kind == 0
            ? Motion.shift(centre)
            : kind == 1 ? Motion.turn(centre, degrees) : Motion.mirror(centre, degrees);
    Conductor moved = (Conductor) Transforms.copies(List.of(original), motion).get(0);
    assertEquals(original.eClass(), moved.eClass());
    assertTrue(CaseValidator.hasValidValues(moved));
    List<Line> wires = Shapes.axes(moved);
    assertEquals(Shapes.axes(original).size(), wires.size());
    for (Line wire : Shapes.axes(original)) {
      Point start = mapped(wire.start(), kind, centre, degrees);
      Point end = mapped(wire.end(), kind, centre, degrees);
      assertTrue(
          wires.stream()
              .anyMatch(each -> each.start().distance(start) + each.end().distance(end) < 1e-6),
          wire.toString());
    }
  }

  private static Point mapped(Point at, int kind, Point centre, double degrees) {
    Point from = at.minus(centre);
    double angle = Math.atan2(from.y(), from.x());
    double turned =
        kind == 1 ? angle + Math.toRadians(degrees) : 2 * Math.toRadians(degrees) - angle;
    double radius = Math.hypot(from.x(), from.y());
    return kind == 0
        ? at.plus(centre)
        : centre.plus(new Point(radius * Math.cos(turned), radius * Math.sin(turned), from.z()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      Wire start='0 0 -1' end='5 0 -2'                                | 1  | 0 1 -1; 5 1 -2
      Polyline points='0 0 0; 0 0 -1; 4 0 -1; 4 4 -1'                 | -1 | 0 -1 0; 0 -1 -1; 5 -1 -1; 5 4 -1
      Fence points='0 0 0; 0 4 0; 4 4 0; 4 0 0' closed='true'         | 1  | -1 -1 0; -1 5 0; 5 5 0; 5 -1 0
      Polyline points='0 0 0; 4 0 0; 4 4 0; 0 4 0; 0 0 0'             | -1 | 1 1 0; 3 1 0; 3 3 0; 1 3 0; 1 1 0
      OutlineGrid points='0 0 0; 8 0 0; 8 4 0; 4 4 0; 4 8 0; 0 8 0'   | 1  | -1 -1 0; 9 -1 0; 9 5 0; 5 5 0; 5 9 0; -1 9 0
      Grid corner='0 0 0' length='4' width='2' meshesAlong='1' meshesAcross='1' | 1 | -1 -1 0; 5 -1 0; 5 3 0; -1 3 0
      """)
  void anOffsetKeepsItsDistance(String text, double distance, String expected) {
    assertEquals(
        Stream.of(expected.split("; ")).map(Literals::parsePoint).toList(),
        Transforms.points(Offsets.of(Samples.conductor(text), distance)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      Wire start='0 0 0' end='0 0 -2'                            | no length in the plan
      Ring centre='0 0 0' diameter='6'                           | no room
      Fence points='0 0 0; 0 4 0; 4 4 0; 4 0 0' closed='true'    | no room
      Polyline points='0 0 0; 9 0 0; 1 0 0'                      | turns back
      Radials centre='0 0 0' length='5' count='4'                | no outline
      """)
  void anImpossibleOffsetIsRefused(String text, String reason) {
    assertTrue(
        assertThrows(InputException.class, () -> Offsets.of(Samples.conductor(text), -3))
            .getMessage()
            .contains(reason));
  }

  @Test
  void eachSetOfCopiesNamesItsOwnConductor() {
    Case model =
        Samples.of(
            Samples.element("Wire name='rod' start='2 0 0' end='2 0 -3'")
                + "<loads name='load' at='2 0 -1' conductor='rod'/>");
    List<EObject> copies =
        Copies.of(model, List.copyOf(model.eContents()), Copies.around(4, new Point(0, 0, 0), 360));
    Load last = (Load) copies.get(5);
    assertEquals(
        List.of("load 4", "rod 4", new Point(0, -2, -1)),
        List.of(last.getName(), last.getConductor(), last.getAt()));
    assertEquals(
        new Point(12, 7, 0), Copies.inRows(3, 2, 5, 7, 0).get(4).apply(new Point(2, 0, 0)));
    assertThrows(
        InputException.class,
        () ->
            Copies.of(
                model,
                List.copyOf(model.eContents()),
                Copies.alongLine(60_000, new Point(1, 0, 0))));
    assertThrows(InputException.class, () -> Copies.inRows(100_000, 100_000, 1, 1, 0));
  }

  @Test
  void aMirroredArrayHasItsPilesAndItsBondInTheMirroredPlaces() {
    Conductor array =
        Samples.conductor("PileArray corner='4 1 0' rows='3' pilesPerRow='2' rotation='20'");
    Motion mirror = Motion.mirror(new Point(1, 2, 0), 35);
    List<Line> mirrored = Shapes.axes((Conductor) Transforms.copies(List.of(array), mirror).get(0));
    for (Line wire : Shapes.axes(array)) {
      Point middle = mirror.apply(wire.at(wire.length() / 2));
      assertTrue(
          mirrored.stream().anyMatch(each -> each.at(each.length() / 2).distance(middle) < 1e-6),
          wire.toString());
    }
  }

  @Test
  void aSourceInsideAPlateFollowsIt() {
    Case model =
        Samples.of(
            Samples.element("Plate corner='0 0 -1' along='4 0 0' across='0 2 0'")
                + "<sources xsi:type='sw:CurrentSource' at='1 1 -1'/>");
    var longer =
        new NewValues()
            .put(
                model.getConductors().get(0),
                CasePackage.Literals.PLATE__ALONG,
                new Point(8, 0, 0));
    new Attachments(model).following(longer).apply();
    assertEquals(new Point(2, 1, -1), model.getSources().get(0).getAt());
  }
}
