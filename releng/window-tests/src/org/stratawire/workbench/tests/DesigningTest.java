package org.stratawire.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stratawire.workbench.tests.Screen.await;
import static org.stratawire.workbench.tests.Screen.awaitText;
import static org.stratawire.workbench.tests.Screen.click;
import static org.stratawire.workbench.tests.Screen.enter;
import static org.stratawire.workbench.tests.Screen.keys;
import static org.stratawire.workbench.tests.Screen.read;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.stratawire.model.Polyline;
import org.stratawire.model.io.CaseFiles;

/** The way from a FAIL to a design that passes, and back. */
class DesigningTest extends WindowTestCase {
  @Test
  void aDesignIsShownAppliedAndUndoneInOneStep() throws IOException {
    open(
        Files.writeString(
            folder.resolve("small.swcase"),
            """
        <sw:Case xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:sw="urn:stratawire:case:1">
          <earth><layers resistivity="100"/></earth>
          <conductors xsi:type="sw:Grid" name="grid" corner="0 0 -0.5" length="16" width="12" meshesAlong="2" meshesAcross="2" radius="0.005"/>
          <sources xsi:type="sw:CurrentSource" name="fault" at="8 6 -0.5" conductor="grid" amplitude="150"/>
          <areas name="duct" points="6 -1 0; 10 -1 0; 10 2 0; 6 2 0" checks="none" keepOut="rods"/>
          <studies xsi:type="sw:SafetyStudy" name="fault study" faultDuration="0.5" mapPoints="40"/>
        </sw:Case>
        """));
    String drawn = read(() -> CaseFiles.toText(model()));
    keys("F5");
    awaitText("safety.verdict", "FAIL");
    picture("design-fail");
    click("safety.design");
    Screen.awaitDialog("Design");
    picture("design-searching");
    enter("design.margin", "100");
    keys("Return");
    awaitText("design.status", "The margin is 100");
    enter("design.margin", "3");
    keys("Return");
    awaitText("design.status", "At fine accuracy, PASS");
    picture("design-found");
    click("design.apply");
    await(
        "the new verdict",
        () ->
            Screen.visible("safety.verdict") != null
                && Screen.textOf(Screen.visible("safety.verdict")).startsWith("PASS"));
    assertTrue(read(() -> model().getConductors().get(0) instanceof Polyline));
    picture("design-applied");
    Screen.display().syncExec(() -> session().step(true));
    assertEquals(drawn, read(() -> CaseFiles.toText(model())));
  }
}
