package org.stratawire.ui.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.databinding.DataBindingContext;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;
import org.stratawire.model.validation.Finding;
import org.stratawire.model.value.Attributes;
import org.stratawire.ui.common.Widgets;
import org.stratawire.ui.session.CaseSession;
import org.stratawire.ui.session.Metals;
import org.stratawire.ui.session.VariantEdits;
import org.stratawire.ui.session.arrange.NewValues;
import org.stratawire.ui.session.arrange.SharedField;

/** The fields that several objects have in common. A value that is typed goes to all of them. */
final class SelectionForm {
  private static final String DIFFERS = "differs";

  private final Composite body;
  private final FormToolkit toolkit;
  private final CaseSession session;
  private final Consumer<String> explain;
  private final List<String> layout;
  private final DataBindingContext bindings = new DataBindingContext();
  private final List<Runnable> refreshers = new ArrayList<>();
  private List<EObject> objects;
  private Composite coordinates;

  /** What the focused field has replaced, if the objects differed in it; or null. */
  private NewValues replaced;

  SelectionForm(
      Composite body,
      FormToolkit toolkit,
      CaseSession session,
      List<EObject> objects,
      Consumer<String> explain) {
    this.body = body;
    this.toolkit = toolkit;
    this.session = session;
    this.objects = objects;
    this.explain = explain;
    List<SharedField> fields = SharedField.of(objects);
    layout = layoutOf(fields);
    fields.forEach(this::addField);
    refresh();
  }

  /** Turns to other objects, if they have the same fields. Returns whether they do. */
  boolean showInstead(List<EObject> others) {
    if (!layout.equals(layoutOf(SharedField.of(others)))) {
      return false;
    }
    session.endMerging();
    objects = others;
    replaced = null;
    refresh();
    return true;
  }

  boolean isEmpty() {
    return layout.isEmpty();
  }

  void refresh() {
    refreshers.forEach(Runnable::run);
  }

  void dispose() {
    bindings.dispose();
    session.endMerging();
    session.setMistyped(null);
  }

  private static List<String> layoutOf(List<SharedField> fields) {
    return fields.stream()
        .map(each -> each.id() + each.unit() + each.attribute().getEContainingClass().getName())
        .toList();
  }

  private void addField(SharedField field) {
    if (field.attribute() == CasePackage.Literals.CONDUCTOR__CONDUCTIVITY) {
      addMetal();
    }
    if (field.axis() == 0) {
      GridDataFactory.swtDefaults()
          .span(3, 1)
          .applyTo(toolkit.createLabel(body, field.label() + ": x, y, z (m)"));
      coordinates = ObjectForm.coordinateRow(body, toolkit);
    }
    if (field.axis() >= 0) {
      addText(coordinates, field);
    } else if (field.attribute().getEType() instanceof EEnum kinds) {
      addChoice(
          field.id(),
          field.label(),
          field.help(),
          kinds.getELiterals().stream().map(Attributes::label).toList(),
          () -> field.format(field.valueOf(objects)),
          chosen -> field.setting(objects, field.parse(chosen)));
    } else if (field.attribute().getEType() == EcorePackage.Literals.EBOOLEAN) {
      addChoice(
          field.id(),
          field.label(),
          field.help(),
          List.of("Yes", "No"),
          () -> field.valueOf(objects) instanceof Boolean on ? on ? "Yes" : "No" : "",
          chosen -> field.setting(objects, chosen.equals("Yes")));
    } else {
      toolkit.createLabel(body, field.label());
      addText(body, field);
      toolkit.createLabel(body, field.unit());
    }
  }

  /** A field whose values differed gives each object its own back when it is emptied. */
  private void addText(Composite parent, SharedField field) {
    Text text = Widgets.named(toolkit.createText(parent, "", SWT.BORDER), "field." + field.id());
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(text);
    text.addListener(
        SWT.FocusIn,
        event -> replaced = field.valueOf(objects) == SharedField.DIFFERS ? new NewValues() : null);
    var access =
        new BoundText.Access(
            () -> field.valueOf(objects),
            value -> set(field, value),
            field::format,
            typed ->
                typed.isBlank() && (replaced != null || !text.isFocusControl())
                    ? SharedField.DIFFERS
                    : field.parse(typed));
    var bound =
        new BoundText(
            bindings,
            text,
            access,
            problem -> {
              if (text.isFocusControl() || problem == null) {
                session.setMistyped(
                    problem == null
                        ? null
                        : Finding.error(
                            objects.get(0),
                            field.label().toLowerCase(Locale.ROOT) + ": " + problem));
              }
            });
    refreshers.add(
        () -> {
          bound.refresh();
          String message = bound.shown() == SharedField.DIFFERS ? DIFFERS : "";
          if (!message.equals(text.getMessage())) {
            text.setMessage(message);
          }
        });
    describe(text, field.help());
    var edits = new VariantEdits(session);
    // The edit replaces the form, which must not happen inside an event of one of its controls.
    VaryLink.offer(
        text,
        () -> objects.stream().allMatch(each -> edits.canVary(each, field.attribute())),
        () ->
            body.getDisplay()
                .asyncExec(() -> VaryTogetherDialog.open(body.getShell(), edits, field, objects)));
  }

  private void set(SharedField field, Object value) {
    NewValues values = value == SharedField.DIFFERS ? replaced : field.setting(objects, value);
    if (values == null || values.owners().isEmpty()) {
      return;
    }
    if (replaced != null && replaced.owners().isEmpty()) {
      replaced = values.present();
    }
    session.change(field, "Set " + field.label(), values);
  }

  private void addMetal() {
    addChoice(
        "metal",
        "Metal",
        "Sets the conductivity and the permeability to those of a common metal.",
        Metals.names(),
        () -> {
          List<String> names =
              objects.stream()
                  .map(each -> Metals.nameOf((Conductor) each))
                  .distinct()
                  .limit(2)
                  .toList();
          return names.size() == 1 ? names.get(0) : "";
        },
        name -> Metals.setting(objects, name));
  }

  /** An empty present value stands for objects that differ. */
  private void addChoice(
      String id,
      String label,
      String help,
      List<String> options,
      Supplier<String> present,
      Function<String, NewValues> setting) {
    toolkit.createLabel(body, label);
    Combo combo = Widgets.choice(body, "field." + id, "", () -> {});
    ((GridData) combo.getLayoutData()).horizontalSpan = 2;
    combo.addListener(
        SWT.Selection,
        event -> {
          if (options.contains(combo.getText())) {
            session.change(combo, "Set " + label, setting.apply(combo.getText()));
          }
        });
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    refreshers.add(
        () -> {
          String value = present.get();
          String shown = value.isEmpty() ? "(" + DIFFERS + ")" : value;
          Widgets.offer(
              combo, Stream.concat(options.stream(), Stream.of(shown)).distinct().toList(), "");
          combo.setText(shown);
        });
    describe(combo, help);
  }

  private void describe(Control control, String help) {
    control.setToolTipText(help);
    control.addListener(SWT.FocusIn, event -> explain.accept(help));
    control.addListener(SWT.FocusOut, event -> session.endMerging());
  }
}
