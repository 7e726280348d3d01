package org.stratawire.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.stratawire.workbench.tests.Screen.await;
import static org.stratawire.workbench.tests.Screen.awaitText;
import static org.stratawire.workbench.tests.Screen.click;
import static org.stratawire.workbench.tests.Screen.keys;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.stratawire.model.ParameterStudy;
import org.stratawire.model.ScenarioSetting;

/** From a field to a heat map, and on to the governing variant as a case of its own. */
class VaryingTest extends WindowTestCase {
  private static ParameterStudy study() {
    return (ParameterStudy) model().getStudies().get(1);
  }

  @Test
  void fieldsAreVariedAndTheWorstVariantOpens() throws IOException {
    Path file = folder.toRealPath().resolve("rod.swcase");
    // The name is new each time, so that no variant is taken from an earlier run of this test.
    Files.writeString(
        file,
        """
        <sw:Case xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:sw='urn:stratawire:case:1' name='%s'>
        <earth><layers resistivity='100'/></earth>
        <conductors xsi:type='sw:Wire' name='rod' start='0 0 0' end='0 0 -3' radius='0.008'/>
        <sources xsi:type='sw:CurrentSource' name='fault' at='0 0 0' amplitude='5'/>
        <studies xsi:type='sw:SafetyStudy' name='safety' faultDuration='0.5'/>
        </sw:Case>
        """
            .formatted(folder.getFileName()));
    open(file);
    Text end = Screen.find("field.end.z", Text.class);
    Point depth = Screen.middle(end);
    Screen.xdotool("mousemove", depth.x, depth.y, "sleep", 0.05, "click", 3);
    await("the menu", () -> end.getMenu() != null && end.getMenu().isVisible());
    keys("Down", "Return");
    awaitText("variants.count", "Variants: 3");

    Screen.select("100");
    click("field.resistivity");
    click("vary");
    awaitText("variants.count", "Variants: 9");
    keys("F5");
    awaitResults();
    awaitText("summary.verdict", "FAIL in");
    Screen.find("along.map", Canvas.class);
    picture("variants");

    Screen.select("rod");
    Screen.enter("name", "rod 1/2");
    await(
        "the path to follow",
        () -> study().getParameters().get(0).getOf().equals("conductors/rod 1\\/2/end/z"));
    keys("ctrl+z");
    await(
        "one step back",
        () -> study().getParameters().get(0).getOf().equals("conductors/rod/end/z"));
    awaitResults();

    Screen.select("variants");
    click("add.Scenario");
    awaitText("scenario.hint", "Set in Scenario");
    Screen.choose("field.style", "Random, uniform");
    awaitText("variants.count", "Variants: 300");
    keys("F5");
    await("results so far", () -> session().runs().isRunning() && !session().runs().isSuperseded());
    awaitText("summary", "chance of failing is");
    picture("variants-draws");

    Screen.display().syncExec(() -> session().runs().cancel());

    click("summary.open");
    await(
        "an ordinary case",
        () -> title().contains("governing") && model().getStudies().size() == 1);
    assertEquals(200, Screen.read(() -> model().getEarth().getLayers().get(0).getResistivity()));
  }

  @Test
  void severalObjectsAreVariedTogether() throws IOException {
    open(
        Files.writeString(
            folder.toRealPath().resolve("rods.swcase"),
            """
        <sw:Case xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:sw='urn:stratawire:case:1'>
        <earth><layers resistivity='100'/></earth>
        <conductors xsi:type='sw:Wire' name='a' start='0 0 0' end='0 0 -3' radius='0.008'/>
        <conductors xsi:type='sw:Wire' name='b' start='5 0 -1' end='5 0 -4' radius='0.008'/>
        <sources xsi:type='sw:CurrentSource' name='fault' at='0 0 0' amplitude='5'/>
        <studies xsi:type='sw:SafetyStudy' name='safety' faultDuration='0.5'/>
        </sw:Case>
        """));
    Screen.display().syncExec(() -> session().select(List.copyOf(model().getConductors())));
    click("field.length");
    click("vary");
    Screen.awaitDialog("Vary This");
    Screen.type("2; 450 cm");
    picture("vary-together");
    keys("Return");
    awaitText("variants.count", "Variants: 2");
    assertEquals(
        List.of("0 0 -2", "5 0 -3", "0 0 -4.5", "5 0 -5.5"),
        Screen.read(
            () ->
                study().getScenarios().stream()
                    .flatMap(each -> each.getSettings().stream())
                    .map(ScenarioSetting::getValue)
                    .toList()));
    picture("varied-together");
  }
}
