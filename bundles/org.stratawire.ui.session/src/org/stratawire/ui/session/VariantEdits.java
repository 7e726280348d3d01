package org.stratawire.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.stratawire.model.Background;
import org.stratawire.model.Case;
import org.stratawire.model.CaseFactory;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Named;
import org.stratawire.model.Parameter;
import org.stratawire.model.ParameterStudy;
import org.stratawire.model.Scenario;
import org.stratawire.model.ScenarioSetting;
import org.stratawire.model.Sounding;
import org.stratawire.model.Study;
import org.stratawire.model.Variation;
import org.stratawire.model.internal.NameList;
import org.stratawire.model.variants.AttributePath;
import org.stratawire.model.variants.ObjectNames;
import org.stratawire.model.variants.StudyChain;
import org.stratawire.study.variants.Variants;
import org.stratawire.ui.session.arrange.NewValues;
import org.stratawire.ui.session.arrange.SharedField;
import org.stratawire.ui.session.objects.ParameterStyle;

/** The changes to the parameter studies of a case. Each is one step to undo. */
public final class VariantEdits {
  private final CaseSession session;

  /** Prepares to change the case of a session. */
  public VariantEdits(CaseSession session) {
    this.session = session;
  }

  /** Returns whether a study could be run for several values of an attribute of an object. */
  public boolean canVary(EObject owner, EAttribute attribute) {
    return !session.model().getStudies().isEmpty()
        && attribute != CasePackage.Literals.NAMED__NAME
        && !(owner instanceof Case || owner instanceof Sounding || owner instanceof Background)
        && StudyChain.holding(owner).isEmpty();
  }

  /** Returns the scenarios of the study that {@link #vary} would add to. */
  public List<Scenario> scenarios() {
    return List.copyOf(target().getScenarios());
  }

  /**
   * Gives a path some values around its own, and selects the study that has them. That is the
   * chosen study if it is a parameter study. Otherwise it is one that runs the chosen study, and is
   * made if there is none.
   */
  public void vary(AttributePath path) {
    ParameterStudy study = target();
    var command = new CompoundCommand("Vary This");
    if (study.getParameters().stream().noneMatch(each -> leadsTo(each, path))) {
      Parameter parameter = CaseFactory.eINSTANCE.createParameter();
      parameter.setOf(path.text(session.model()));
      parameter.setValues(NameList.join(ParameterStyle.suggestions(path, session.model())));
      command.append(adding(study, CasePackage.Literals.PARAMETER_STUDY__PARAMETERS, parameter));
    }
    finish(command, study);
  }

  /** Gives a path a value of its own in one of {@link #scenarios}, or with null in a new one. */
  public void setInScenario(AttributePath path, Scenario given) {
    ParameterStudy study = target();
    var command = new CompoundCommand("Set in Scenario");
    Scenario scenario = given == null ? newScenario(study) : given;
    if (given == null) {
      command.append(adding(study, CasePackage.Literals.PARAMETER_STUDY__SCENARIOS, scenario));
    }
    if (scenario.getSettings().stream().noneMatch(each -> leadsTo(each, path))) {
      command.append(
          adding(
              scenario,
              CasePackage.Literals.SCENARIO__SETTINGS,
              setting(path, path.get(session.model()))));
    }
    finish(command, study);
  }

  /**
   * Adds a scenario for each of some values, which gives it to a field of several objects. If the
   * study of {@link #vary} has scenarios already, a new one runs that study, so that the two sets
   * combine.
   */
  public void varyTogether(SharedField field, List<EObject> objects, List<Object> values) {
    ParameterStudy study = target().getScenarios().isEmpty() ? target() : around(target());
    var command = new CompoundCommand("Vary This");
    for (Object value : values) {
      Scenario scenario = CaseFactory.eINSTANCE.createScenario();
      scenario.setName((field.label() + " " + field.format(value) + " " + field.unit()).strip());
      NewValues changes = field.setting(objects, value);
      for (EObject owner : changes.owners()) {
        EObject changed = changes.copyOf(owner);
        for (EAttribute attribute : changes.given(owner)) {
          scenario
              .getSettings()
              .add(
                  setting(
                      AttributePath.of(owner, attribute, AttributePath.WHOLE),
                      EcoreUtil.convertToString(
                          attribute.getEAttributeType(), changed.eGet(attribute))));
        }
      }
      command.append(adding(study, CasePackage.Literals.PARAMETER_STUDY__SCENARIOS, scenario));
    }
    finish(command, study);
  }

  /** Adds a scenario that sets nothing yet. */
  public void addScenario(ParameterStudy study) {
    run(
        "Add Scenario",
        adding(study, CasePackage.Literals.PARAMETER_STUDY__SCENARIOS, newScenario(study)));
  }

  /** Removes a parameter, a scenario or one of its settings. */
  public void remove(EObject part) {
    run(
        "Remove",
        RemoveCommand.create(session.domain(), part.eContainer(), part.eContainingFeature(), part));
  }

  private ParameterStudy target() {
    Study chosen = session.settings().studyOf(session.model());
    return StudyChain.holding(chosen)
        .or(() -> Variants.studiesAround(chosen).stream().findFirst())
        .orElseGet(() -> around(chosen));
  }

  /** Returns a new parameter study that runs another, and is not in the case yet. */
  private ParameterStudy around(Study inner) {
    ParameterStudy study = CaseFactory.eINSTANCE.createParameterStudy();
    study.setName(freeName("variants", List.copyOf(session.model().getStudies())));
    study.setStudy(ObjectNames.of(inner));
    return study;
  }

  private ScenarioSetting setting(AttributePath path, String value) {
    ScenarioSetting setting = CaseFactory.eINSTANCE.createScenarioSetting();
    setting.setOf(path.text(session.model()));
    setting.setValue(value);
    return setting;
  }

  private void finish(CompoundCommand command, ParameterStudy study) {
    if (study.eContainer() == null) {
      command.append(adding(session.model(), CasePackage.Literals.CASE__STUDIES, study));
    }
    if (!command.isEmpty()) {
      session.execute(command, () -> {});
    }
    session.setSettings(
        session
            .settings()
            .with(session.model().getStudies().indexOf(study), session.settings().accuracy()));
    session.select(List.of(study));
    session.tell(CaseSession.Change.MODEL);
  }

  private void run(String label, Command command) {
    session.execute(new CompoundCommand(label, new ArrayList<>(List.of(command))), () -> {});
  }

  private Command adding(EObject owner, EReference list, EObject member) {
    return AddCommand.create(session.domain(), owner, list, member);
  }

  private boolean leadsTo(Variation variation, AttributePath path) {
    return AttributePath.find(session.model(), variation.getOf())
        .filter(path::overlaps)
        .isPresent();
  }

  private static Scenario newScenario(ParameterStudy study) {
    Scenario scenario = CaseFactory.eINSTANCE.createScenario();
    scenario.setName(freeName("scenario", List.copyOf(study.getScenarios())));
    return scenario;
  }

  private static String freeName(String stem, List<Named> others) {
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> number == 1 ? stem : stem + " " + number)
        .filter(name -> others.stream().noneMatch(each -> name.equalsIgnoreCase(each.getName())))
        .findFirst()
        .orElseThrow();
  }
}
