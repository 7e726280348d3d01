package org.stratawire.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stratawire.workbench.tests.Screen.answer;
import static org.stratawire.workbench.tests.Screen.await;
import static org.stratawire.workbench.tests.Screen.awaitText;
import static org.stratawire.workbench.tests.Screen.enter;
import static org.stratawire.workbench.tests.Screen.keys;
import static org.stratawire.workbench.tests.Screen.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSource;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.stratawire.ui.editor.CaseEditor;

class FilesTest extends WindowTestCase {
  @Test
  void aTemplateIsSavedAndOpenedAgainFromTheRecentFiles() throws IOException {
    start("template.rod");
    enter("end.z", "-6");
    keys("ctrl+w");
    answer("Save", "Cancel");
    keys("ctrl+s");
    Screen.chooseFile("Save Case", folder.resolve("my rod"));
    await("the new title", () -> title().equals("my rod - Stratawire"));
    assertEquals(
        Files.readString(example("rod")).replace("0 0 -3", "0 0 -6"),
        Files.readString(folder.resolve("my rod.swcase")));
    keys("ctrl+w");
    start("recent.my rod");
    awaitText("field.end.z", "-6");
  }

  @Test
  void aBrokenFileGivesAMessageAndNoEditor() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("broken.swcase"),
            Files.readString(example("rod")).replace("0.008", "thin"));
    keys("ctrl+o");
    Screen.chooseFile("Open Case", file);
    assertTrue(answer("Cannot Be Opened", "OK").contains("Line 6: radius: 'thin' is not a number"));
    assertFalse(read(() -> page().getActiveEditor() instanceof CaseEditor));
  }

  @Test
  void aChangeOnDiskIsLoadedOrOffered() throws IOException {
    Path file = Files.copy(example("rod"), folder.resolve("rod.swcase"));
    open(file);
    Files.writeString(file, Files.readString(file).replace("0.008", "0.01"));
    await("the new radius", () -> model().getConductors().get(0).getRadius() == 0.01);
    Screen.select("rod");
    enter("radius", "0.02");
    Files.writeString(file, Files.readString(file).replace("0.01", "0.005"));
    awaitText("banner", "Another program");
    keys("ctrl+s");
    answer("File Changed", "No");
    assertTrue(Files.readString(file).contains("0.005"));
    Screen.click("reload");
    await(
        "their radius",
        () -> model().getConductors().get(0).getRadius() == 0.005 && !session().isDirty());
  }

  @Test
  void aFailedSaveKeepsTheWork() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    open(Files.copy(example("rod"), inner.resolve("rod.swcase")));
    enter("radius", "0.02");
    Files.move(inner, folder.resolve("moved"));
    keys("ctrl+s");
    assertTrue(answer("Save Failed", "OK").contains("no such file or folder"));
    assertTrue(read(() -> session().isDirty()));
  }

  @Test
  void aDroppedFileOpens() throws IOException {
    Path file = Files.copy(example("grid"), folder.resolve("dropped.swcase"));
    Shell manager =
        read(
            () -> {
              var shell = new Shell(page().getWorkbenchWindow().getShell(), SWT.TOOL | SWT.TITLE);
              shell.setBounds(1000, 500, 150, 120);
              var source = new DragSource(shell, DND.DROP_COPY | DND.DROP_MOVE);
              source.setTransfer(FileTransfer.getInstance());
              source.addListener(
                  DND.DragSetData, event -> event.data = new String[] {file.toString()});
              shell.open();
              return shell;
            });
    Screen.pause(500);
    Screen.drag(Screen.middle(manager), new org.eclipse.swt.graphics.Point(500, 650));
    await("the dropped case", () -> title().equals("dropped - Stratawire"));
    Screen.display().syncExec(manager::dispose);
  }
}
