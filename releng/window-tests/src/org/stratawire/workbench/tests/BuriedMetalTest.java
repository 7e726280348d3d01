package org.stratawire.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stratawire.geometry.Point;
import org.stratawire.model.Conductor;
import org.stratawire.model.PileArray;
import org.stratawire.model.Plate;

/** Plates, piles and sizes in the editor. */
class BuriedMetalTest extends WindowTestCase {
  private static void typePoints(String text) {
    Screen.type(text);
    Screen.keys("Return");
  }

  @Test
  void pilesAndAPlateAreDrawnAndGivenSizes() {
    start("template.empty");
    Screen.click("piles");
    typePoints("0 0; 40 30; 28 46");
    Screen.await("the array", () -> model().getConductors().size() == 1);
    var array = (PileArray) Screen.read(() -> model().getConductors().get(0));
    assertEquals(List.of(3, 8), List.of(array.getRows(), array.getPilesPerRow()));
    picture("drawing-piles");

    Screen.click("plate");
    typePoints("30 0; 45 10");
    Screen.keys("Return");
    Screen.await("the plate", () -> model().getConductors().size() == 2);
    var plate = (Plate) Screen.read(() -> model().getConductors().get(1));
    assertEquals(new Point(30, 0, -0.7), plate.getCorner());
    Screen.keys("Escape", "Escape", "Home");
    Screen.clickAt(drawnAt(0, 0, 0));
    Screen.clickAt(drawnAt(37, 5, 0));
    Screen.await("the plate to be selected", () -> session().selection().equals(List.of(plate)));
    Screen.drag(drawnAt(45, 0, 0), drawnAt(40, 0, 0));
    Screen.await("a shorter edge", () -> plate.getAlong().equals(new Point(10, 0, 0)));

    Screen.enter("barSpacing", "0.2");
    Screen.enter("size", "50 mm2");
    Screen.await(
        "the size in place of the radius",
        () -> "50 mm2".equals(plate.getSize()) && !plate.isSetRadius() && session().isAnalysed());
    assertEquals(
        List.of(),
        Screen.read(
            () ->
                session().findings().stream()
                    .filter(each -> each.subject() instanceof Conductor)
                    .toList()));
    picture("drawing-plate");
    Screen.enter("radius", "0.006");
    Screen.await(
        "the radius in place of the size", () -> plate.isSetRadius() && !plate.isSetSize());
  }
}
