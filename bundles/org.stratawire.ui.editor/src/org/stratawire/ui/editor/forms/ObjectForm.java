package org.stratawire.ui.editor.forms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.databinding.DataBindingContext;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.stratawire.geometry.Point;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Conductor;
import org.stratawire.model.PowerLine;
import org.stratawire.model.Study;
import org.stratawire.model.validation.Finding;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.Attributes;
import org.stratawire.model.value.Literals;
import org.stratawire.model.value.TypedValues;
import org.stratawire.model.variants.ObjectNames;
import org.stratawire.ui.common.Widgets;
import org.stratawire.ui.editor.forms.BoundText.Access;
import org.stratawire.ui.session.CaseSession;
import org.stratawire.ui.session.Metals;
import org.stratawire.ui.session.arrange.NewValues;
import org.stratawire.ui.session.arrange.SharedField;
import org.stratawire.ui.session.objects.AttributeText;
import org.stratawire.ui.session.objects.DrawnWire;
import org.stratawire.ui.session.runs.InstalledStrategies;

/** The fields of one object. They follow the metamodel, so a new attribute needs no code here. */
final class ObjectForm implements FormPanel {
  private static final String ANY = "(any)";

  private final Composite body;
  private final FormToolkit toolkit;
  private final CaseSession session;
  private EObject object;
  private final Consumer<String> explain;
  private final DataBindingContext bindings = new DataBindingContext();
  private final List<Runnable> refreshers = new ArrayList<>();
  private final Map<EStructuralFeature, ControlDecoration> marks = new LinkedHashMap<>();
  private List<EObject> referrers;

  ObjectForm(
      Composite body,
      FormToolkit toolkit,
      CaseSession session,
      EObject object,
      Consumer<String> explain) {
    this(body, toolkit, session, object, FormAttributes.of(object), explain);
  }

  ObjectForm(
      Composite body,
      FormToolkit toolkit,
      CaseSession session,
      EObject object,
      List<EAttribute> attributes,
      Consumer<String> explain) {
    this.body = body;
    this.toolkit = toolkit;
    this.session = session;
    this.object = object;
    this.explain = explain;
    referrers = referrers();
    attributes.forEach(this::addField);
    update(CaseSession.Change.MODEL);
    update(CaseSession.Change.ANALYSIS);
  }

  /**
   * Turns to another conductor of the same kind, which is quicker than a new form. Returns whether
   * it did.
   */
  boolean showInstead(EObject other) {
    if (other.eClass() != object.eClass()) {
      return false;
    }
    session.endMerging();
    object = other;
    referrers = referrers();
    update(CaseSession.Change.MODEL);
    update(CaseSession.Change.ANALYSIS);
    return true;
  }

  boolean isOfConductor() {
    return object instanceof Conductor;
  }

  boolean focus(Optional<EStructuralFeature> feature) {
    return marks
        .get(feature.filter(marks::containsKey).orElse(marks.keySet().iterator().next()))
        .getControl()
        .setFocus();
  }

  @Override
  public void update(CaseSession.Change change) {
    if (change == CaseSession.Change.MODEL) {
      refreshers.forEach(Runnable::run);
    } else if (change == CaseSession.Change.ANALYSIS) {
      List<Finding> own =
          session.findings().stream().filter(each -> each.subject() == object).toList();
      marks.forEach(
          (feature, mark) ->
              own.stream()
                  .filter(each -> each.feature().equals(Optional.of(feature)))
                  .findFirst()
                  .ifPresentOrElse(finding -> show(mark, finding), mark::hide));
    }
  }

  @Override
  public void dispose() {
    bindings.dispose();
    marks.values().forEach(ControlDecoration::dispose);
    session.endMerging();
    session.setMistyped(null);
  }

  /** Returns a row for the three fields of a point. */
  static Composite coordinateRow(Composite body, FormToolkit toolkit) {
    Composite row = toolkit.createComposite(body);
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .equalWidth(true)
        .spacing(4, 0)
        .extendedMargins(8, 0, 0, 0)
        .applyTo(row);
    GridDataFactory.fillDefaults().span(3, 1).applyTo(row);
    return row;
  }

  private List<EObject> referrers() {
    return session.model().eContents().stream()
        .filter(
            each ->
                object instanceof Conductor conductor
                    && !(each instanceof Conductor)
                    && reference(each) != null
                    && each.eIsSet(reference(each))
                    && each.eGet(reference(each)).equals(conductor.getName()))
        .toList();
  }

  private static void show(ControlDecoration mark, Finding finding) {
    String kind =
        finding.isError() ? FieldDecorationRegistry.DEC_ERROR : FieldDecorationRegistry.DEC_WARNING;
    mark.setImage(FieldDecorationRegistry.getDefault().getFieldDecoration(kind).getImage());
    mark.setDescriptionText(Labels.sentence(finding.problem()).replace(". ", ".\n"));
    mark.show();
  }

  private static EStructuralFeature reference(EObject object) {
    return object.eClass().getEStructuralFeature("conductor");
  }

  private void addField(EAttribute attribute) {
    EDataType type = attribute.getEAttributeType();
    String unit = Attributes.unit(object.eClass(), attribute);
    if (attribute == CasePackage.Literals.CONDUCTOR__CONDUCTIVITY) {
      addMetal();
    }
    if (type == CasePackage.Literals.POINT) {
      addPoint(attribute, unit);
    } else if (type instanceof EEnum kinds) {
      addChoice(attribute, () -> kinds.getELiterals().stream().map(Attributes::label).toList());
    } else if (type == EcorePackage.Literals.EBOOLEAN) {
      addSwitch(attribute);
    } else if (attribute == CasePackage.Literals.STUDY__STRATEGY) {
      addChoice(
          attribute,
          () -> InstalledStrategies.registry().all().stream().map(StrategyDescriptor::id).toList());
    } else if (attribute == CasePackage.Literals.PARAMETER_STUDY__STUDY) {
      addChoice(
          attribute,
          () ->
              session.model().getStudies().stream()
                  .filter(each -> each != object)
                  .map(ObjectNames::of)
                  .toList());
    } else if (attribute == CasePackage.Literals.STUDY__SOURCES) {
      addSources(attribute);
    } else if (attribute == reference(object)) {
      addChoice(attribute, this::conductorsAtPoint);
    } else {
      addRow(
          attribute,
          attribute == CasePackage.Literals.CONDUCTOR__SIZE
              ? "or size, as 70 mm2"
              : Attributes.label(attribute),
          unit,
          new Access(
              () -> valueOf(attribute),
              value -> set(attribute, value),
              value -> AttributeText.format(attribute, value),
              typed -> AttributeText.parse(attribute, unit, typed)));
    }
    if (attribute == CasePackage.Literals.LAYER__RESISTIVITY) {
      addConductivity(attribute);
    } else if (attribute == CasePackage.Literals.WIRE__END) {
      addLength(attribute);
    } else if (attribute == CasePackage.Literals.WIRE__END) {
      addLength();
    }
  }

  private Object valueOf(EAttribute attribute) {
    return object.eIsSet(attribute) || attribute.getDefaultValueLiteral() != null
        ? object.eGet(attribute)
        : null;
  }

  /** What names a conductor follows it when it is renamed, and what lies on it when it moves. */
  private void set(EAttribute attribute, Object value) {
    if (object instanceof Conductor && attribute != CasePackage.Literals.NAMED__NAME) {
      session.change(
          attribute,
          "Set " + Attributes.label(attribute),
          new NewValues().give(object, attribute, value));
      return;
    }
    List<Command> commands = new ArrayList<>(List.of(session.setting(object, attribute, value)));
    if (attribute == CasePackage.Literals.NAMED__NAME) {
      referrers.forEach(each -> commands.add(session.setting(each, reference(each), value)));
    }
    session.merge(attribute, "Set " + Attributes.label(attribute), commands);
  }

  private void addLength() {
    SharedField field = SharedField.LENGTH;
    caption("or length", 1);
    var access =
        new Access(
            () -> field.read().apply(object),
            value -> session.change(field, "Set Length", field.setting(List.of(object), value)),
            field::format,
            field::parse);
    Text text =
        Widgets.named(
            text(body, CasePackage.Literals.WIRE__END, "length", access, SWT.SINGLE),
            "field.length");
    describe(text, field.help());
    toolkit.createLabel(body, field.unit());
  }

  private void addLength(EAttribute end) {
    SharedField length = SharedField.LENGTH;
    var access =
        new BoundText.Access(
            () -> length.valueOf(List.of(object)),
            value -> session.change(length, "Set Length", length.setting(List.of(object), value)),
            length::format,
            typed -> typed.isBlank() ? null : length.parse(typed));
    caption("or length", 1);
    Widgets.named(text(body, end, "length", access, SWT.SINGLE), "field.length")
        .setToolTipText(length.help());
    toolkit.createLabel(body, length.unit());
  }

  private void addConductivity(EAttribute resistivity) {
    UnaryOperator<Object> inverse = value -> value == null ? null : 1 / (Double) value;
    addRow(
        resistivity,
        "or conductivity",
        "S/m",
        new Access(
            () -> inverse.apply(valueOf(resistivity)),
            value -> set(resistivity, inverse.apply(value)),
            value -> Literals.format((Double) value, 5),
            typed -> AttributeText.parse(resistivity, "S/m", typed)));
  }

  private void addRow(EAttribute attribute, String label, String unit, Access access) {
    boolean tall =
        attribute.getEType() == CasePackage.Literals.POINT_LIST
            || attribute.getEType() == CasePackage.Literals.REAL_LIST
                && !(object instanceof PowerLine)
            || attribute == CasePackage.Literals.CASE__DESCRIPTION;
    Label caption =
        caption(label + (tall && !unit.isEmpty() ? " (" + unit + ")" : ""), tall ? 3 : 1);
    Text text =
        text(
            body,
            attribute,
            caption.getText(),
            access,
            tall ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE);
    Widgets.named(
        text,
        marks.get(attribute).getControl() == text
            ? "field." + attribute.getName()
            : "field.conductivity");
    if (tall) {
      GridDataFactory.fillDefaults().span(3, 1).hint(60, 4 * text.getLineHeight()).applyTo(text);
      // Tab leaves the field, as it does everywhere else.
      text.addListener(
          SWT.Traverse,
          event ->
              event.doit |=
                  event.detail == SWT.TRAVERSE_TAB_NEXT
                      || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    } else if (unit.isEmpty() && attribute.getEType() == EcorePackage.Literals.ESTRING) {
      ((GridData) text.getLayoutData()).horizontalSpan = 2;
    } else {
      toolkit.createLabel(body, unit);
    }
  }

  private void addPoint(EAttribute attribute, String unit) {
    caption(Attributes.label(attribute) + ": x, y, z (" + unit + ")", 3);
    Composite row = coordinateRow(body, toolkit);
    Supplier<double[]> coordinates =
        () ->
            object.eGet(attribute) instanceof Point at
                ? new double[] {at.x(), at.y(), at.z()}
                : new double[3];
    for (int axis = 0; axis < 3; axis++) {
      int index = axis;
      Consumer<Object> move =
          value -> {
            double[] xyz = coordinates.get();
            xyz[index] = value == null ? 0 : (Double) value;
            set(attribute, value == null ? null : new Point(xyz[0], xyz[1], xyz[2]));
          };
      var access =
          new Access(
              () -> object.eIsSet(attribute) ? coordinates.get()[index] : null,
              move,
              value -> Literals.format((Double) value),
              typed -> TypedValues.parse(typed, unit));
      String name = attribute.getName() + "." + "xyz".charAt(axis);
      Widgets.named(text(row, attribute, name, access, SWT.SINGLE), "field." + name)
          .setData(VaryMenu.COORDINATE, index);
    }
  }

  private Text text(Composite parent, EAttribute attribute, String name, Access access, int style) {
    Text text = toolkit.createText(parent, "", style | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(text);
    Consumer<String> mistyped =
        problem -> {
          if (text.isFocusControl() || problem == null) {
            session.setMistyped(
                problem == null
                    ? null
                    : Finding.error(object, name.toLowerCase(Locale.ROOT) + ": " + problem)
                        .at(attribute));
          }
        };
    refreshers.add(new BoundText(bindings, text, access, mistyped)::refresh);
    register(text, attribute);
    return text;
  }

  private void addChoice(EAttribute attribute, Supplier<List<String>> options) {
    Supplier<String> current =
        () ->
            valueOf(attribute) == null ? ANY : AttributeText.format(attribute, valueOf(attribute));
    Combo combo =
        combo(
            Attributes.label(attribute),
            "field." + attribute.getName(),
            options,
            current,
            chosen ->
                set(
                    attribute,
                    chosen.equals(ANY) ? null : AttributeText.parse(attribute, "", chosen)));
    register(combo, attribute);
  }

  private void addMetal() {
    Combo combo =
        combo(
            "Metal",
            "field.metal",
            Metals::names,
            () -> Metals.nameOf((Conductor) object),
            name -> Metals.set(session, (Conductor) object, name));
    describe(combo, "Sets the conductivity and the permeability to those of a common metal.");
  }

  /** The present value is always on offer, even if it is a strategy that is not installed. */
  private Combo combo(
      String label,
      String id,
      Supplier<List<String>> options,
      Supplier<String> current,
      Consumer<String> chosen) {
    caption(label, 1);
    Combo combo = Widgets.choice(body, id, "", () -> {});
    ((GridData) combo.getLayoutData()).horizontalSpan = 2;
    combo.addListener(SWT.Selection, event -> chosen.accept(combo.getText()));
    // The wheel scrolls the form, and must not change a value on its way.
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    refreshers.add(
        () -> {
          Widgets.offer(
              combo,
              Stream.concat(options.get().stream(), Stream.of(current.get())).distinct().toList(),
              "");
          combo.setText(current.get());
        });
    return combo;
  }

  private void addSwitch(EAttribute attribute) {
    Button check =
        Widgets.named(
            toolkit.createButton(body, Attributes.label(attribute), SWT.CHECK),
            "field." + attribute.getName());
    GridDataFactory.swtDefaults().span(3, 1).applyTo(check);
    check.addListener(SWT.Selection, event -> set(attribute, check.getSelection()));
    refreshers.add(() -> check.setSelection((Boolean) object.eGet(attribute)));
    register(check, attribute);
  }

  private void addSources(EAttribute attribute) {
    caption(Attributes.label(attribute), 3);
    var list = new CheckList(body, toolkit, box -> describe(box, AttributeText.help(attribute)));
    refreshers.add(() -> list.show(SourceBoxes.ofStudy(session, (Study) object)));
    register(list.control(), attribute);
  }

  private List<String> conductorsAtPoint() {
    List<String> names = new ArrayList<>(List.of(ANY));
    if (object.eGet(object.eClass().getEStructuralFeature("at")) instanceof Point at) {
      DrawnWire.of(session.model()).stream()
          .filter(wire -> wire.owner().getName() != null && wire.passes(at))
          .forEach(wire -> names.add(wire.owner().getName()));
    }
    return names;
  }

  private Label caption(String text, int span) {
    Label label = toolkit.createLabel(body, text);
    GridDataFactory.swtDefaults().span(span, 1).applyTo(label);
    return label;
  }

  private void register(Control control, EAttribute attribute) {
    marks
        .computeIfAbsent(attribute, key -> new ControlDecoration(control, SWT.LEFT | SWT.CENTER))
        .setShowHover(true);
    describe(control, AttributeText.help(attribute));
    VaryMenu.attach(control, session, () -> object, attribute);
  }

  private void describe(Control control, String help) {
    control.setToolTipText(help);
    control.addListener(SWT.FocusIn, event -> explain.accept(help));
    control.addListener(SWT.FocusOut, event -> session.endMerging());
  }
}
