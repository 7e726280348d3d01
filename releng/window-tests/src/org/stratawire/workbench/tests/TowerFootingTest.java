package org.stratawire.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stratawire.workbench.tests.Screen.awaitText;
import static org.stratawire.workbench.tests.Screen.choose;
import static org.stratawire.workbench.tests.Screen.click;
import static org.stratawire.workbench.tests.Screen.enter;
import static org.stratawire.workbench.tests.Screen.select;

import org.junit.jupiter.api.Test;

/**
 * Follows the later parts of docs/tutorial.md, and takes their pictures under releng/screenshots.
 */
class TowerFootingTest extends WindowTestCase {

  @Test
  void improveATowerFootingAndCompareModels() {
    start("template.tower-footing");
    click("solve");
    awaitResults();
    click("results.pin");
    double before = curves("spectrum").values().iterator().next()[0];

    select("counterpoises");
    enter("length", "40 m");
    enter("radius", "-5");
    awaitText("problems", "radius cannot be -5");
    click("view.plan");
    picture("problem");
    enter("radius", "5 mm");
    click("solve");
    awaitResults();
    choose("along.subject", "counterpoises");
    click("view.orbit");

    picture("workbench");
    assertTrue(
        curves("spectrum").get("tower-footing, exact")[0] < 0.8 * before,
        "longer wires lower the resistance");
    click("results.unpin");

    Screen.display().syncExec(() -> page().closeAllEditors(false));
    start("example.short-A");
    click("compare");
    awaitResults();
    click("results.pin");
    Screen.keys("ctrl+w");
    start("example.short-B");
    click("view.front");
    click("compare");
    awaitResults();
    picture("compare");
    assertEquals(6, curves("spectrum").size());
    click("results.unpin");
  }
}
