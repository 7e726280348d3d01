package org.stratawire.study.safety.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.stratawire.model.Case;
import org.stratawire.model.ParameterStudy;
import org.stratawire.model.SafetyStudy;
import org.stratawire.model.Study;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.variants.StudyChain;
import org.stratawire.solver.InputException;
import org.stratawire.study.Problems;
import org.stratawire.study.variants.Variant;
import org.stratawire.study.variants.Variants;

/** The safety studies and scenarios that a design is for, and the electrode that they feed. */
final class Situations {
  /** Each is solved at fine accuracy at least once. */
  static final int MOST = 200;

  /** The study whose sources tell which electrode is designed. */
  final Study first;

  final Electrode electrode;
  final List<Situation> all = new ArrayList<>();

  /** Names the studies with a verdict that the design does not look at. */
  final List<String> warnings = new ArrayList<>();

  private final Case model;

  /**
   * Takes one study of a case, or else all its safety studies. A safety study brings the variants
   * of the parameter studies around it, unless they are random or vary the grid itself.
   *
   * @throws InputException if there is none, or if an error bears on one
   */
  Situations(Case model, Optional<Study> only) {
    this.model = model;
    List<Study> judged = model.getStudies().stream().filter(SafetyStudy.class::isInstance).toList();
    List<Study> chosen =
        judged.stream()
            .filter(
                each ->
                    only.isEmpty()
                        || only.get() == each
                        || Variants.studiesAround(each).stream().anyMatch(only.get()::equals))
            .toList();
    if (chosen.isEmpty()) {
      throw new InputException(
          "a design needs a safety study to pass. Add one to the case, or choose one");
    }
    chosen.forEach(Problems::of);
    first = chosen.get(0);
    electrode = Electrode.of(first);
    for (Study study : judged) {
      boolean whole = only.isEmpty() || only.get() == study;
      List<ParameterStudy> around = Variants.studiesAround(study);
      if (whole) {
        int index = model.getStudies().indexOf(study);
        all.add(
            new Situation(
                judged.size() == 1 && around.isEmpty() ? "" : Labels.of(study),
                () -> (SafetyStudy) EcoreUtil.copy(model).getStudies().get(index)));
      } else {
        leaveOut(study, "");
      }
      for (ParameterStudy each : around) {
        if (only.equals(Optional.of(each))) {
          add(each);
        } else if (!whole) {
          leaveOut(each, "");
        } else if (StudyChain.of(each).drawing().isPresent()) {
          leaveOut(each, ", because it is random. Choose it to design for all its draws");
        } else if (variesGrid(Variants.of(each))) {
          leaveOut(each, ", because it varies the grid");
        } else {
          add(each);
        }
      }
    }
  }

  /** Returns the sources, loads and probes at every place that they take. */
  List<Attachment> attachments() {
    return Stream.concat(
            Stream.of(model), all.stream().map(each -> (Case) each.study().get().eContainer()))
        .flatMap(each -> Attachment.of(each).stream())
        .toList();
  }

  private void leaveOut(Study study, String reason) {
    warnings.add("the design is not checked against " + Labels.of(study) + reason);
  }

  private void add(ParameterStudy study) {
    Variants variants = Variants.of(study);
    if (variesGrid(variants)) {
      throw new InputException(
          Labels.of(study) + " varies the grid, which a design replaces. Choose another study");
    } else if (all.size() + variants.count() > MOST) {
      throw new InputException(
          Labels.of(study)
              + " has "
              + variants.count()
              + " variants, and a design takes at most "
              + MOST
              + " in all. Use fewer, or design for its governing variant");
    }
    for (int index = 0; index < variants.count(); index++) {
      Variant variant = variants.get(index);
      String name =
          "variant "
              + (index + 1)
              + " of "
              + Labels.of(study)
              + variant.inputs().stream()
                  .limit(1)
                  .map(each -> " (" + each + ")")
                  .collect(Collectors.joining());
      all.add(new Situation(name, () -> (SafetyStudy) variant.study()));
    }
  }

  private boolean variesGrid(Variants variants) {
    Set<EObject> grid =
        electrode
            .wires()
            .filter(electrode::isInGrid)
            .mapToObj(electrode.geometry::owner)
            .collect(Collectors.toSet());
    return variants.dimensions().stream()
        .flatMap(each -> each.paths().stream())
        .anyMatch(path -> grid.contains(path.owner(model)));
  }
}
