package org.stratawire.ui.editor;

import java.util.Objects;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.stratawire.model.validation.Labels;
import org.stratawire.ui.editor.session.CaseSession;

/** Copies and pastes objects through the system's clipboard. */
public final class CaseClipboard {
  private CaseClipboard() {}

  /** Copies the selected objects. */
  public static void copy(CaseSession session) {
    var clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(
        new Object[] {session.edits().copy()}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  /** Pastes copied objects or rows of a spreadsheet, or says why not. */
  public static void paste(CaseSession session) {
    var clipboard = new Clipboard(Display.getCurrent());
    Object text = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    try {
      session.edits().paste(Objects.toString(text, ""));
    } catch (IllegalArgumentException e) {
      MessageDialog.openError(
          Display.getCurrent().getActiveShell(),
          "Nothing Was Pasted",
          Labels.sentence(e.getMessage()));
    }
  }
}
