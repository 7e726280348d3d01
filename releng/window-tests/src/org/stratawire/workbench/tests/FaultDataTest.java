package org.stratawire.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.stratawire.workbench.tests.Screen.await;
import static org.stratawire.workbench.tests.Screen.awaitText;
import static org.stratawire.workbench.tests.Screen.choose;
import static org.stratawire.workbench.tests.Screen.click;
import static org.stratawire.workbench.tests.Screen.enter;
import static org.stratawire.workbench.tests.Screen.keys;
import static org.stratawire.workbench.tests.Screen.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.stratawire.model.CasePackage;

/** A line gets its impedances from its dimensions, and the results show what follows from it. */
class FaultDataTest extends WindowTestCase {
  @Test
  void aLineFromItsDimensionsToItsCharts() throws IOException {
    Path file = folder.toRealPath().resolve("site.swcase");
    Files.writeString(
        file,
        """
        <sw:Case xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:sw='urn:stratawire:case:1'>
        <earth><layers resistivity='100'/></earth>
        <conductors xsi:type='sw:Grid' name='grid' corner='0 0 -0.5' length='20' width='20' meshesAlong='2' meshesAcross='2' size='16 mm2'/>
        <sources xsi:type='sw:CurrentSource' name='fault' at='0 0 -0.5' amplitude='5000'/>
        <studies xsi:type='sw:SafetyStudy' name='safety' faultDuration='0.5' frequency='50' mapPoints='60' standard='en50522'/>
        <areas name='yard' points='-2 -2 0; 12 -2 0; 12 22 0; -2 22 0' checks='none' surfaceResistivity='3000'/>
        </sw:Case>
        """);
    open(file);
    Screen.display().syncExec(() -> session().edits().add(CasePackage.Literals.POWER_LINE));
    awaitCase();
    enter("current", "6 kA");
    awaitText("problems", "more than the fault current");
    enter("current", "5 kA");
    click("line.dimensions");
    Screen.awaitDialog("Impedances from Dimensions");
    choose("line.typical", "Three single-core cables, 25 mm² copper screens");
    enter("line.core_spacing", "10");
    awaitText("line.status", "The cables overlap");
    picture("line-cable");
    choose("line.typical", "400 kV tower, two aluminium-steel earth wires");
    enter("line.spans", "30");
    enter("line.span_length", "1 km");
    // The origin is the hand calculation in LineLayoutTest.
    awaitText("line.status", "0.1093 + j0.4923");
    picture("line-dimensions");
    keys("Return");
    await("the spans", () -> model().getLines().get(0).getSpans() == 30);
    assertEquals(
        0.2509, read(() -> model().getLines().get(0).getMutualImpedance().values().get(1)), 1e-4);

    awaitCase();
    keys("F5");
    awaitResults();
    awaitText("safety.warning", "too thin");
    awaitText("safety", "on the rest of the site");
    choose("along.subject", "Tower potentials");
    assertEquals(31, curves("along").get("power line").length);
    picture("line-results");
    Screen.select("safety");
    picture("line-study");
  }
}
