package org.stratawire.ui.editor.forms;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.stratawire.model.Scenario;
import org.stratawire.model.variants.AttributePath;
import org.stratawire.model.variants.ObjectNames;
import org.stratawire.ui.common.Widgets;
import org.stratawire.ui.session.CaseSession;
import org.stratawire.ui.session.VariantEdits;

/**
 * Offers to vary the attribute of a field: in its context menu, and in a link while it has the
 * focus.
 */
final class VaryMenu {
  /** The key of the coordinate that a field shows of a point. */
  static final String COORDINATE = "coordinate";

  private final Control field;
  private final VariantEdits edits;
  private final Supplier<EObject> owner;
  private final EAttribute attribute;

  private VaryMenu(
      Control field, CaseSession session, Supplier<EObject> owner, EAttribute attribute) {
    this.field = field;
    this.owner = owner;
    this.attribute = attribute;
    edits = new VariantEdits(session);
  }

  /** Gives a field its menu. The owner is asked anew each time, as a form may turn to another. */
  static void attach(
      Control field, CaseSession session, Supplier<EObject> owner, EAttribute attribute) {
    var menu = new VaryMenu(field, session, owner, attribute);
    VaryLink.offer(field, menu::isOffered, () -> menu.vary(menu.coordinate()));
    // Made when it is first needed, as a menu for each field would slow every form down.
    field.addListener(
        SWT.MenuDetect,
        event -> {
          if (field.getMenu() == null && menu.isOffered()) {
            var manager = new MenuManager();
            manager.setRemoveAllWhenShown(true);
            manager.addMenuListener(menu::fill);
            field.setMenu(manager.createContextMenu(field));
            field.addListener(SWT.Dispose, gone -> manager.dispose());
          }
        });
  }

  private boolean isOffered() {
    return edits.canVary(owner.get(), attribute);
  }

  private int coordinate() {
    return !field.isDisposed() && field.getData(COORDINATE) instanceof Integer axis
        ? axis
        : AttributePath.WHOLE;
  }

  private void fill(IMenuManager menu) {
    if (isOffered()) {
      addVarying(menu);
    }
    // This menu takes the place of the system's own.
    if (field instanceof Text text) {
      menu.add(new Separator());
      menu.add(Widgets.action("Cut", text::cut));
      menu.add(Widgets.action("Copy", text::copy));
      menu.add(Widgets.action("Paste", text::paste));
    }
  }

  private void addVarying(IMenuManager menu) {
    int coordinate = coordinate();
    menu.add(Widgets.action("Vary This", () -> vary(coordinate)));
    if (coordinate != AttributePath.WHOLE) {
      menu.add(Widgets.action("Vary the Whole Point", () -> vary(AttributePath.WHOLE)));
    }
    var scenarios = new MenuManager("Set in Scenario");
    for (Scenario each : edits.scenarios()) {
      scenarios.add(
          Widgets.action(
              ObjectNames.of(each),
              () -> later(coordinate, path -> edits.setInScenario(path, each))));
    }
    scenarios.add(
        Widgets.action(
            "New Scenario", () -> later(coordinate, path -> edits.setInScenario(path, null))));
    menu.add(scenarios);
  }

  private void vary(int coordinate) {
    later(coordinate, edits::vary);
  }

  /** The edit replaces the form, which must not happen inside an event of one of its controls. */
  private void later(int coordinate, Consumer<AttributePath> edit) {
    if (!field.isDisposed()) {
      AttributePath path = AttributePath.of(owner.get(), attribute, coordinate);
      field.getDisplay().asyncExec(() -> edit.accept(path));
    }
  }
}
