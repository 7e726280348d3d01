package org.stratawire.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.stratawire.workbench.tests.Screen.await;
import static org.stratawire.workbench.tests.Screen.awaitText;
import static org.stratawire.workbench.tests.Screen.click;
import static org.stratawire.workbench.tests.Screen.enter;
import static org.stratawire.workbench.tests.Screen.keys;
import static org.stratawire.workbench.tests.Screen.read;
import static org.stratawire.workbench.tests.Screen.select;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.Widget;
import org.junit.jupiter.api.Test;
import org.stratawire.geometry.Point;
import org.stratawire.model.Wire;
import org.stratawire.model.validation.Finding;
import org.stratawire.ui.session.objects.CaseSection;

class EditingTest extends WindowTestCase {
  private static Wire wire(int index) {
    return (Wire) model().getConductors().get(index);
  }

  @Test
  void typingWithUnitsIsOneStepToUndo() {
    start("template.rod");
    enter("radius", "12,5 mm");
    await("the radius", () -> wire(0).getRadius() == 0.0125 && title().equals("*rod - Stratawire"));
    keys("ctrl+z");
    await(
        "the old radius", () -> wire(0).getRadius() == 0.008 && title().equals("rod - Stratawire"));
    awaitText("field.radius", "0.008");
    keys("ctrl+y");
    awaitText("field.radius", "0.0125");
    awaitText("help", "Half the diameter");
    Screen.choose("field.metal", "Steel");
    awaitText("field.relativePermeability", "100");
    select("100 ");
    enter("conductivity", "4 mS/m");
    awaitText("field.resistivity", "250");
  }

  @Test
  void aProblemIsListedAndLeadsToItsField() {
    start("template.rod");
    enter("radius", "thick");
    awaitText("problems", "'thick' is not a number");
    keys("F5");
    awaitText("results.messages", "not solved");
    enter("radius", "7 mmm");
    keys("Tab");
    await("the radius as it was", () -> wire(0).getRadius() == 0.008);
    enter("radius", "-1");
    awaitText("problems", "radius cannot be -1");
    select("feed");
    awaitText("details", "Current source");
    click(Screen.find("problems", Widget.class), "Wire 'rod'");
    await(
        "the radius field",
        () -> Screen.visible("field.radius") instanceof Text text && text.isFocusControl());
  }

  @Test
  void aProblemThatRepeatsIsOneLineThatLeadsToAllItsObjects() throws IOException {
    String stubs =
        IntStream.rangeClosed(1, 300)
            .mapToObj(
                k ->
                    "<conductors xsi:type='sw:Wire' name='stub %d' start='%<d 0 -1' end='%<d 0 -1.1' radius='0.006'/>"
                        .formatted(k))
            .collect(Collectors.joining());
    open(
        Files.writeString(
            folder.resolve("stubs.swcase"),
            Files.readString(example("rod")).replaceFirst("<sources", stubs + "<sources")));
    awaitText("problems", "There are 300 warnings of this kind");
    click(Screen.find("problems", Widget.class), "Wire 'stub 1'");
    await("all stubs", () -> session().selection().equals(model().getConductors().subList(1, 301)));
  }

  @Test
  void theKeyboardAloneAddsEditsAndDeletes() {
    start("template.rod");
    keys("alt+e", "a", "Return");
    await(
        "a second layer",
        () ->
            model().getEarth().getLayers().size() == 2
                && model().getEarth().getLayers().get(0).isSetThickness());
    keys("F6", "Tab");
    Screen.type("2k");
    await("its resistivity", () -> model().getEarth().getLayers().get(1).getResistivity() == 2000);
    keys("F6", "F6", "Delete");
    await(
        "one valid layer",
        () ->
            model().getEarth().getLayers().size() == 1
                && !model().getEarth().getLayers().get(0).isSetThickness());
  }

  @Test
  void everyKindOfObjectCanBeAddedAndLacksOnlyItsData() {
    start("template.empty");
    for (CaseSection section : CaseSection.values()) {
      for (EClass kind : section.kinds()) {
        Screen.display().syncExec(() -> session().select(List.of(section)));
        click("add." + kind.getName());
        await(kind.getName(), () -> kind.isInstance(session().selection().get(0)));
      }
    }
    awaitText("problems", "spacings is missing");
    awaitText("problems", "no source has a waveform");
    awaitText("problems", "it varies nothing");
    awaitText("problems", "need the frequency of the network");
    List<Finding> errors =
        read(() -> session().findings().stream().filter(Finding::isError).toList());
    assertEquals(4, errors.size(), errors.stream().map(Finding::message).toList().toString());
  }

  @Test
  void objectsAreCopiedBetweenCasesAndRowsArePasted() {
    start("template.counterpoise");
    select("counterpoise");
    keys("ctrl+c", "alt+f", "n", "Return");
    await("the rod", () -> title().equals("rod - Stratawire"));
    awaitCase();
    select("Conductors");
    keys("ctrl+v");
    await(
        "the pasted wire", () -> model().getConductors().size() == 2 && wire(1).getEnd().x() == 30);
    putOnClipboard(
        "Wires\r\n\r\nName\tx1\ty1\tz1\tx2\ty2\tz2\tRadius (mm)\r\nrod\t0\t5\t-0,5\t9\t5\t-0,5\t6\r\n");
    keys("ctrl+v");
    awaitText("table.summary", "1 wire");
    Screen.answer("Read Table", "OK");
    await("the pasted row", () -> model().getConductors().size() == 3);
    assertEquals(
        List.of("rod 2", new Point(9, 5, -0.5), 0.006),
        read(() -> List.of(wire(2).getName(), wire(2).getEnd(), wire(2).getRadius())));
    putOnClipboard("0\t9\t0\t0\t9\t-2\t0.008\n0\t9\tdeep\t0\t9\t-2\t0.008\n");
    keys("ctrl+v");
    awaitText("table.notes", "Row 2: 'deep' is not a number");
    Screen.answer("Read Table", "Cancel");
    select("rod 2");
    keys("ctrl+d");
    awaitText("problems", "Wire 'rod 3': it duplicates wire 'rod 2'");
  }

  @Test
  void wiresAreDrawnDraggedAndPicked() {
    start("template.counterpoise");
    click("view.plan");
    click("draw");
    Screen.drag(drawnAt(30.1, 0.1, 0), drawnAt(25, 4, 0));
    await("a drawn wire", () -> model().getConductors().size() == 2);
    assertEquals(new Point(30, 0, -0.6), read(() -> wire(1).getStart()));
    click("draw");
    click("view.front");
    Point end = read(() -> wire(1).getEnd());
    Screen.drag(drawnAt(end.x(), end.y(), end.z()), drawnAt(22, 0, -2.1));
    await(
        "an end in the interface",
        () -> wire(1).getEnd().z() == -2 && wire(1).getEnd().y() == end.y());
    keys("ctrl+z");
    await("the end back", () -> wire(1).getEnd().equals(end));
    Screen.clickAt(drawnAt(15, 0, -0.6));
    awaitText("details", "Current probe");
    assertEquals(
        "middle", read(() -> ((Tree) Screen.visible("outline")).getSelection()[0].getText()));
  }

  @Test
  void aHalfDrawnWireIsDroppedByEscapeAndByAnotherView() {
    start("template.counterpoise");
    click("view.plan");
    click("draw");
    Screen.clickAt(drawnAt(5, 4, 0));
    keys("Escape");
    Screen.clickAt(drawnAt(10, 4, 0));
    click("view.orbit");
    await("the tool to be put down", () -> !((ToolItem) Screen.visible("draw")).getSelection());
    click("draw");
    await("the plan", () -> ((ToolItem) Screen.visible("view.plan")).getSelection());
    Screen.clickAt(drawnAt(30, 0, 0));
    Screen.clickAt(drawnAt(25, 4, 0));
    await("one drawn wire", () -> model().getConductors().size() == 2);
    assertEquals(new Point(30, 0, -0.6), read(() -> wire(1).getStart()));
  }
}
