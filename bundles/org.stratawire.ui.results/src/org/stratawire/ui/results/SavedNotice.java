package org.stratawire.ui.results;

import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.stratawire.ui.common.Widgets;

/** A line that says where results were saved, with a button that opens them. */
final class SavedNotice {
  private final Composite row;
  private final Label text;
  private Path saved;
  private Object shown;

  SavedNotice(Composite parent) {
    row = Widgets.row(parent, 3);
    text = Widgets.named(new Label(row, SWT.WRAP), "results.saved");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(text);
    Widgets.button(row, "results.open", "Open", "Open it with your system's program", this::open);
    Widgets.button(row, "results.dismiss", "Dismiss", "Remove this line", () -> reveal(false));
    Widgets.reveal(row, false);
  }

  /** Shows some words, followed by the path of a file or folder. */
  void show(String words, Path path) {
    if (!row.isDisposed()) {
      saved = path.toAbsolutePath();
      text.setText(Widgets.plain(words + saved));
      reveal(true);
    }
  }

  /** Removes the line when other results are shown, or with null none that are current. */
  void keepFor(Object results) {
    if (results != shown) {
      shown = results;
      Widgets.reveal(row, false);
    }
  }

  private void open() {
    if (!Program.launch(saved.toString())) {
      MessageDialog.openInformation(
          row.getShell(),
          "Open",
          Widgets.plain("No program could be started. Open " + saved + " yourself."));
    }
  }

  private void reveal(boolean visible) {
    Widgets.reveal(row, visible);
    row.getParent().layout(true, true);
  }
}
