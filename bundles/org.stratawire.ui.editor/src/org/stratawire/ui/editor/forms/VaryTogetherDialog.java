package org.stratawire.ui.editor.forms;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.stratawire.model.internal.NameList;
import org.stratawire.model.validation.Labels;
import org.stratawire.ui.session.VariantEdits;
import org.stratawire.ui.session.arrange.SharedField;

/** Asks for the values that a field is to take in several objects at once, and varies it. */
final class VaryTogetherDialog {
  private VaryTogetherDialog() {}

  static void open(Shell shell, VariantEdits edits, SharedField field, List<EObject> objects) {
    var dialog =
        new InputDialog(
            shell,
            "Vary This",
            "Each value becomes a scenario that gives it to all selected objects. Put semicolons between the values.\n\n"
                + field.label()
                + (field.unit().isEmpty() ? "" : " (" + field.unit() + ")"),
            field.format(field.valueOf(objects)),
            typed -> fault(field, typed));
    if (dialog.open() == Window.OK) {
      edits.varyTogether(field, objects, values(field, dialog.getValue()));
    }
  }

  private static List<Object> values(SharedField field, String typed) {
    return NameList.split(typed).stream().map(field::parse).distinct().toList();
  }

  /** Returns null if there is none. */
  private static String fault(SharedField field, String typed) {
    try {
      return values(field, typed).size() < 2 ? "Give at least two values." : null;
    } catch (IllegalArgumentException wrong) {
      return Labels.sentence(wrong.getMessage());
    }
  }
}
