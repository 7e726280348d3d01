package org.stratawire.model.validation.internal.variants;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.model.Case;
import org.stratawire.model.CasePackage;
import org.stratawire.model.Parameter;
import org.stratawire.model.ParameterStudy;
import org.stratawire.model.Scenario;
import org.stratawire.model.ScenarioSetting;
import org.stratawire.model.Sounding;
import org.stratawire.model.Source;
import org.stratawire.model.Study;
import org.stratawire.model.Variation;
import org.stratawire.model.Waveform;
import org.stratawire.model.internal.NameList;
import org.stratawire.model.validation.Finding;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.validation.internal.StudyScope;
import org.stratawire.model.value.Literals;
import org.stratawire.model.variants.AttributePath;
import org.stratawire.model.variants.ObjectNames;
import org.stratawire.model.variants.ParameterValues;
import org.stratawire.model.variants.StudyChain;

/**
 * Checks what a parameter study names and asks for. A single bad value is only a warning, as it
 * spoils no variant but its own.
 */
final class ParameterRules {
  private final ParameterStudy study;
  private final Case model;
  private final StudyChain chain;
  private final Set<EObject> faulty;
  private final List<Finding> findings;
  private final Map<Variation, AttributePath> paths = new LinkedHashMap<>();

  ParameterRules(ParameterStudy study, Set<EObject> faulty, List<Finding> findings) {
    this.study = study;
    this.faulty = faulty;
    this.findings = findings;
    model = (Case) study.eContainer();
    chain = StudyChain.of(study);
  }

  void check() {
    checkNames();
    for (Parameter parameter : chain.parameters()) {
      readPath(parameter).ifPresent(path -> checkValues(parameter, path));
    }
    for (ParameterStudy each : chain.varying()) {
      each.getScenarios()
          .forEach(
              scenario ->
                  scenario
                      .getSettings()
                      .forEach(
                          setting ->
                              readPath(setting)
                                  .ifPresent(
                                      path ->
                                          checkReadable(
                                              setting,
                                              path,
                                              List.of(
                                                  Objects.requireNonNullElse(
                                                      setting.getValue(), ""))))));
    }
    double variants = chain.count();
    if (variants > StudyChain.MOST_VARIANTS) {
      findings.add(
          Finding.error(
              study,
              "there are "
                  + Literals.format(variants)
                  + " variants, and the limit is "
                  + StudyChain.MOST_VARIANTS
                  + ". Use fewer values or samples"));
    }
    if (study.getParameters().isEmpty()
        && study.getScenarios().isEmpty()
        && !study.isSetSoundings()) {
      findings.add(
          Finding.error(study, "it varies nothing. Add a parameter, scenarios or soundings"));
    } else if (study.isSetSamples() && chain.drawing().isEmpty()) {
      findings.add(
          Finding.warning(
                  study,
                  "nothing is drawn at random, so samples has no effect. Give a parameter a distribution")
              .at(CasePackage.Literals.PARAMETER_STUDY__SAMPLES));
    } else if ((study.isSetSamples() || study.isSetSeed())
        && chain.drawing().orElse(study) != study) {
      findings.add(
          Finding.warning(
              study,
              "it draws nothing itself, so its samples and seed have no effect. Give them to "
                  + Labels.of(chain.drawing().get())));
    }
  }

  private void checkNames() {
    if (study.isSetStudy() && chain.solved().isEmpty()) {
      List<Study> others =
          model.getStudies().stream().filter(each -> !chain.varying().contains(each)).toList();
      findings.add(
          Finding.error(
                  study,
                  (StudyChain.named(study).isEmpty()
                          ? "there is no study named "
                              + Literals.quote(String.valueOf(study.getStudy()))
                          : "the study that it names leads to none that can be solved")
                      + offer(others, "study"))
              .at(CasePackage.Literals.PARAMETER_STUDY__STUDY));
    }
    for (String name : StudyChain.soundingNames(study)) {
      if (ObjectNames.find(model.getSoundings(), name).isEmpty()) {
        findings.add(
            Finding.error(
                    study,
                    "there is no sounding named "
                        + Literals.quote(name)
                        + offer(model.getSoundings(), "sounding"))
                .at(CasePackage.Literals.PARAMETER_STUDY__SOUNDINGS));
      }
    }
    Set<String> seen = new HashSet<>();
    for (Scenario scenario : study.getScenarios()) {
      String name = scenario.getName();
      if (name == null || name.isBlank() || !seen.add(name)) {
        findings.add(
            Finding.error(scenario, "it needs a name of its own. Give it one")
                .at(CasePackage.Literals.NAMED__NAME));
      }
    }
  }

  private static String offer(List<? extends EObject> choices, String kind) {
    return choices.isEmpty()
        ? ". Add a " + kind
        : ". Choose from: " + NameList.join(choices.stream().map(ObjectNames::of).toList());
  }

  private Optional<AttributePath> readPath(Variation variation) {
    if (faulty.contains(variation)) {
      return Optional.empty();
    }
    AttributePath path;
    try {
      path = AttributePath.parse(model, variation.getOf());
    } catch (IllegalArgumentException wrong) {
      findings.add(
          Finding.error(variation, String.valueOf(wrong.getMessage()))
              .at(CasePackage.Literals.VARIATION__OF));
      return Optional.empty();
    }
    String quoted = Literals.quote(variation.getOf());
    EObject owner = path.owner(model);
    if (StudyChain.holding(owner).isPresent()) {
      findings.add(
          Finding.error(
              variation,
              quoted + " belongs to a parameter study, which cannot be varied. Use --set for it"));
    } else if (paths.entrySet().stream()
        .anyMatch(other -> other.getValue().overlaps(path) && combine(variation, other.getKey()))) {
      findings.add(
          Finding.error(
              owningStudy(variation) == study ? variation : study,
              quoted + " is given values twice. Remove one of the two"));
    } else if (chain.solved().isPresent() && !matters(owner)) {
      findings.add(
          Finding.warning(
              variation,
              quoted
                  + " has no effect on "
                  + Labels.of(chain.solved().get())
                  + ". Choose another path"));
    }
    paths.put(variation, path);
    return Optional.of(path);
  }

  /** A source that is off may be switched on by another variation. Soundings are fitted once. */
  private boolean matters(EObject owner) {
    return (owner instanceof Source || owner instanceof Waveform) && variesSources()
        || !(owner instanceof Sounding) && new StudyScope(study).contains(owner);
  }

  private boolean variesSources() {
    return chain.varying().stream()
        .flatMap(each -> StudyChain.variations(each).stream())
        .flatMap(each -> AttributePath.find(model, each.getOf()).stream())
        .anyMatch(path -> path.attribute() == CasePackage.Literals.STUDY__SOURCES);
  }

  /** Only two scenarios of one study never meet in a variant. */
  private static boolean combine(Variation one, Variation other) {
    return !(one instanceof ScenarioSetting && other instanceof ScenarioSetting)
        || one.eContainer() == other.eContainer()
        || owningStudy(one) != owningStudy(other);
  }

  private static EObject owningStudy(Variation variation) {
    return StudyChain.holding(variation).orElseThrow();
  }

  private void checkValues(Parameter parameter, AttributePath path) {
    try {
      if (ParameterValues.isRandom(parameter)) {
        ParameterValues.requireDistribution(parameter, path);
      } else if (!ParameterValues.of(parameter, path).isEmpty()) {
        checkReadable(parameter, path, ParameterValues.listed(parameter, path));
      }
    } catch (IllegalArgumentException wrong) {
      findings.add(Finding.error(parameter, String.valueOf(wrong.getMessage())));
    }
  }

  private void checkReadable(Variation variation, AttributePath path, List<String> values) {
    try {
      values.forEach(path::requireReadable);
    } catch (IllegalArgumentException wrong) {
      findings.add(
          Finding.warning(
              variation,
              "the variants with one of its values cannot be solved: " + wrong.getMessage()));
    }
  }
}
