package org.stratawire.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stratawire.workbench.tests.Screen.await;
import static org.stratawire.workbench.tests.Screen.awaitText;
import static org.stratawire.workbench.tests.Screen.click;
import static org.stratawire.workbench.tests.Screen.enter;
import static org.stratawire.workbench.tests.Screen.keys;
import static org.stratawire.workbench.tests.Screen.read;
import static org.stratawire.workbench.tests.Screen.select;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** Contours on the plan, and a PDF report with a title block that is typed after the solve. */
class ClientReportTest extends WindowTestCase {
  @Test
  void contoursAreShownAndTheReportIsSavedAsPdf() throws IOException {
    start("template.substation/substation");
    select("fault study");
    // The form scrolls to the field that has the focus.
    Screen.display().syncExec(Screen.find("field.contours", Text.class)::setFocus);
    Screen.pause(300);
    enter("contours", "650 2500");
    keys("F5");
    awaitResults();
    picture("contours-near");
    int near = drawnAt(40, 0, 0).x - drawnAt(0, 0, 0).x;
    click("map.contours");
    Screen.pause(300);
    assertTrue(drawnAt(40, 0, 0).x - drawnAt(0, 0, 0).x < near / 2);
    select("Case");
    enter("author", "Design office");
    await(
        "a checked case",
        () -> session().isAnalysed() && "Design office".equals(model().getAuthor()));
    assertFalse(read(() -> session().runs().isStale()));
    picture("contours");
    click("results.report");
    Screen.chooseFile("Save Report", folder.resolve("report"));
    awaitText("results.saved", "report.pdf");
    assertTrue(
        Files.readString(folder.resolve("report.pdf"), StandardCharsets.ISO_8859_1)
            .contains("/Author (Design office)"));
  }
}
