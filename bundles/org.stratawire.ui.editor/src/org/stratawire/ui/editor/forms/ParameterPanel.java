package org.stratawire.ui.editor.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Parameter;
import org.stratawire.model.ParameterStudy;
import org.stratawire.model.Scenario;
import org.stratawire.model.ScenarioSetting;
import org.stratawire.model.Sounding;
import org.stratawire.model.Variation;
import org.stratawire.model.internal.NameList;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.Attributes;
import org.stratawire.model.value.Literals;
import org.stratawire.model.variants.AttributePath;
import org.stratawire.model.variants.ObjectNames;
import org.stratawire.model.variants.StudyChain;
import org.stratawire.ui.common.FormLinks;
import org.stratawire.ui.common.Widgets;
import org.stratawire.ui.session.CaseSession;
import org.stratawire.ui.session.VariantEdits;
import org.stratawire.ui.session.objects.ParameterStyle;

/** The parameters, the scenarios and the random draws of a parameter study. */
final class ParameterPanel implements FormPanel {
  /** The attributes of the study that stand here, and not among its other fields. */
  static final List<EAttribute> OWN_FIELDS =
      List.of(
          CasePackage.Literals.PARAMETER_STUDY__SAMPLES, CasePackage.Literals.PARAMETER_STUDY__SEED,
          CasePackage.Literals.PARAMETER_STUDY__QUANTITY,
              CasePackage.Literals.PARAMETER_STUDY__SOUNDINGS);

  /** A scenario may set hundreds of objects, and so many fields would stall the form. */
  private static final int MOST_SETTINGS = 40;

  private final FormToolkit toolkit;
  private final CaseSession session;
  private final VariantEdits edits;
  private final ParameterStudy study;
  private final Consumer<String> explain;
  private final Runnable reflow;
  private final Label count;
  private final ChangingBlock variations;
  private final ChangingBlock draws;

  ParameterPanel(
      Composite body,
      FormToolkit toolkit,
      CaseSession session,
      ParameterStudy study,
      Consumer<String> explain,
      Runnable reflow) {
    this.toolkit = toolkit;
    this.session = session;
    this.study = study;
    this.explain = explain;
    this.reflow = reflow;
    edits = new VariantEdits(session);
    count = FormPanel.text(body, toolkit, 3, "variants.count");
    variations = new ChangingBlock(body, toolkit, this::contents, this::addVariations, reflow);
    draws =
        new ChangingBlock(
            body,
            toolkit,
            () -> List.of(isDrawing(), List.copyOf(session.model().getSoundings())),
            this::addDraws,
            reflow);
  }

  @Override
  public void update(CaseSession.Change change) {
    if (study.eContainer() != null) {
      count.setText(
          StudyChain.variations(study).isEmpty() && !study.isSetSoundings()
              ? "To add a parameter, click any field of the case, and then Vary this below the form."
              : "Variants: " + Literals.format(StudyChain.of(study).count()));
      variations.update(change);
      draws.update(change);
    }
  }

  @Override
  public void dispose() {
    variations.dispose();
    draws.dispose();
  }

  private List<EObject> contents() {
    List<EObject> parts = new ArrayList<>();
    study.eAllContents().forEachRemaining(parts::add);
    return parts;
  }

  private boolean isDrawing() {
    return StudyChain.of(study).drawing().isPresent() || study.isSetSamples();
  }

  private void addVariations(ChangingBlock block) {
    study.getParameters().forEach(each -> addParameter(block, each));
    study.getScenarios().forEach(each -> addScenario(block, each));
    GridDataFactory.swtDefaults()
        .span(3, 1)
        .indent(0, 6)
        .applyTo(
            link("Add scenario", "add.Scenario", () -> edits.addScenario(study), block.body()));
  }

  private void addParameter(ChangingBlock block, Parameter parameter) {
    addHeading(block, parameter, () -> describe(parameter), true);
    addForm(block, parameter, List.of(CasePackage.Literals.VARIATION__OF));
    toolkit.createLabel(block.body(), "Kind");
    Combo style =
        Widgets.choice(block.body(), "field.style", "How the parameter gets its values.", () -> {});
    ((GridData) style.getLayoutData()).horizontalSpan = 2;
    style.setItems(
        Stream.of(ParameterStyle.values()).map(ParameterStyle::label).toArray(String[]::new));
    block.add(change -> style.select(ParameterStyle.of(parameter).ordinal()));
    style.addListener(SWT.MouseWheel, event -> event.doit = false);
    style.addListener(
        SWT.Selection,
        event -> {
          ParameterStyle chosen = ParameterStyle.values()[style.getSelectionIndex()];
          if (chosen != ParameterStyle.of(parameter)) {
            session.edits().set("Set Kind", parameter, chosen.applied(parameter, session.model()));
          }
        });
    block.add(
        new ChangingBlock(
            block.body(),
            toolkit,
            () -> ParameterStyle.of(parameter),
            own -> addForm(own, parameter, ParameterStyle.fields(parameter)),
            reflow));
  }

  private void addScenario(ChangingBlock block, Scenario scenario) {
    addHeading(block, scenario, () -> "Scenario", true);
    addForm(block, scenario, List.of(CasePackage.Literals.NAMED__NAME));
    for (ScenarioSetting setting : scenario.getSettings().stream().limit(MOST_SETTINGS).toList()) {
      addHeading(block, setting, () -> describe(setting), false);
      addForm(block, setting, setting.eClass().getEAllAttributes());
    }
    if (scenario.getSettings().size() > MOST_SETTINGS) {
      FormPanel.text(block.body(), toolkit, 3, "scenario.more")
          .setText(
              "The case file holds "
                  + (scenario.getSettings().size() - MOST_SETTINGS)
                  + " more settings of this scenario.");
    } else if (scenario.getSettings().isEmpty()) {
      FormPanel.text(block.body(), toolkit, 3, "scenario.hint")
          .setText(
              "It has the values of the case. To change one, right-click its field and choose Set in Scenario.");
    }
  }

  private void addDraws(ChangingBlock block) {
    List<Sounding> all = List.copyOf(session.model().getSoundings());
    if (all.isEmpty() && study.isSetSoundings()) {
      addForm(block, study, List.of(CasePackage.Literals.PARAMETER_STUDY__SOUNDINGS));
    } else if (!all.isEmpty()) {
      FormPanel.text(block.body(), toolkit, 3, "soundings")
          .setText("Draw the soil from the fit to");
      var boxes = new CheckList(block.body(), toolkit, box -> {});
      block.add(
          change ->
              boxes.show(
                  all.stream()
                      .map(
                          each ->
                              new CheckList.Item(
                                  "sounding." + ObjectNames.of(each),
                                  Labels.of(each),
                                  StudyChain.soundings(study).contains(each),
                                  ticked -> choose(each, ticked)))
                      .toList()));
    }
    if (isDrawing()) {
      addForm(
          block,
          study,
          List.of(
              CasePackage.Literals.PARAMETER_STUDY__SAMPLES,
              CasePackage.Literals.PARAMETER_STUDY__SEED));
    }
    addForm(block, study, List.of(CasePackage.Literals.PARAMETER_STUDY__QUANTITY));
  }

  private void choose(Sounding sounding, boolean ticked) {
    List<Sounding> chosen = StudyChain.soundings(study);
    List<String> names =
        session.model().getSoundings().stream()
            .filter(each -> each == sounding ? ticked : chosen.contains(each))
            .map(ObjectNames::of)
            .toList();
    String text = names.isEmpty() ? null : NameList.join(names);
    session
        .edits()
        .set(
            "Choose Soundings",
            study,
            Collections.<EAttribute, Object>singletonMap(
                CasePackage.Literals.PARAMETER_STUDY__SOUNDINGS, text));
  }

  private void addHeading(ChangingBlock block, EObject part, Supplier<String> text, boolean bold) {
    Composite row = FormPanel.block(block.body(), toolkit, 2);
    ((GridData) row.getLayoutData()).verticalIndent = bold ? 8 : 2;
    Label heading = FormPanel.text(row, toolkit, 1, "variation");
    heading.setFont(bold ? Widgets.boldFont() : null);
    block.add(change -> heading.setText(Widgets.plain(text.get())));
    link("Remove", "remove." + part.eClass().getName(), () -> edits.remove(part), row);
  }

  private Control link(String text, String id, Runnable action, Composite parent) {
    return Widgets.named(FormLinks.create(toolkit, parent, text, action), id);
  }

  private void addForm(ChangingBlock block, EObject object, List<EAttribute> attributes) {
    block.add(new ObjectForm(block.body(), toolkit, session, object, attributes, explain));
  }

  private String describe(Variation variation) {
    Case model = session.model();
    return AttributePath.find(model, variation.getOf())
        .map(
            path ->
                Attributes.label(path.attribute())
                    + (path.coordinate() == AttributePath.WHOLE
                        ? ""
                        : " " + "xyz".charAt(path.coordinate()))
                    + " of "
                    + Labels.of(path.owner(model))
                    + (path.unit(model).isEmpty() ? "" : " (" + path.unit(model) + ")"))
        .orElse("A wrong path");
  }
}
