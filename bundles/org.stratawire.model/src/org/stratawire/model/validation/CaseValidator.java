package org.stratawire.model.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.geometry.GeometryException;
import org.stratawire.model.Case;
import org.stratawire.model.Conductor;
import org.stratawire.model.shape.CaseGeometry;
import org.stratawire.model.shape.Shapes;
import org.stratawire.model.validation.internal.Counts;
import org.stratawire.model.validation.internal.StudyProfile;

/** Checks a case. The command line and the editor both ask here, so they say the same. */
public final class CaseValidator {
  /** The most straight wires in a case. */
  public static final int MOST_WIRES = 100_000;

  /** The most layers of earth. */
  public static final int MOST_LAYERS = 30;

  /** The most frequencies in one study. */
  public static final int MOST_FREQUENCIES = 10_000;

  /** The most sources, and the most loads. */
  public static final int MOST_PORTS = 500;

  /** The most probes. */
  public static final int MOST_PROBES = 10_000;

  /** The most samples of a waveform. */
  public static final int MOST_SAMPLES = 200_000;

  /** The most points of a sounding. */
  public static final int MOST_READINGS = 1000;

  private static final int MOST_LINES = 100;

  private CaseValidator() {}

  /** Returns the errors and then the warnings. The case may be in any state. */
  public static List<Finding> validate(Case model) {
    List<Finding> findings = new ArrayList<>();
    Counts.check(model, "conductors", model.getConductors().size(), MOST_WIRES, findings);
    Counts.check(model, "layers", CaseGeometry.layers(model).size(), MOST_LAYERS, findings);
    Counts.check(model, "sources", model.getSources().size(), MOST_PORTS, findings);
    Counts.check(model, "loads", model.getLoads().size(), MOST_PORTS, findings);
    Counts.check(model, "lines", model.getLines().size(), MOST_LINES, findings);
    Counts.check(model, "probes", model.getProbes().size(), MOST_PROBES, findings);
    if (!findings.isEmpty()) {
      return findings;
    }
    new ValueRules(findings).check(model);
    Set<EObject> faulty =
        findings.stream()
            .filter(Finding::isError)
            .map(Finding::subject)
            .collect(Collectors.toSet());
    List<Conductor> sound =
        model.getConductors().stream().filter(each -> !faulty.contains(each)).toList();
    long wires = sound.stream().mapToLong(Shapes::wireCount).sum();
    Counts.check(model, "straight wires", wires, MOST_WIRES, findings);
    if (wires <= MOST_WIRES && CaseGeometry.layers(model).stream().noneMatch(faulty::contains)) {
      try {
        var geometry = new CaseGeometry(CaseGeometry.layers(model), sound);
        new WireRules(model, geometry, faulty, findings).check();
        if (sound.size() == model.getConductors().size() && !sound.isEmpty()) {
          new PlacementRules(geometry, faulty, findings).check(model);
        }
      } catch (GeometryException e) {
        findings.add(Finding.error(model, e.getMessage()));
      }
    }
    CompletenessRules.check(model, findings);
    new SourceChoiceRules(model, findings).check();
    model.getStudies().forEach(study -> StudyProfile.of(study).checkNeeds(faulty, findings));
    return findings.stream()
        .distinct()
        .sorted(Comparator.comparing(finding -> !finding.isError()))
        .toList();
  }

  /** Returns whether an object has every required attribute, and all within their ranges. */
  public static boolean hasValidValues(EObject object) {
    List<Finding> findings = new ArrayList<>();
    new ValueRules(findings).checkAttributes(object);
    return findings.isEmpty();
  }

  /** Returns the first error of a waveform, a sounding or an area on its own, if it has any. */
  public static Optional<Finding> faultOf(EObject list) {
    List<Finding> findings = new ArrayList<>();
    new ValueRules(findings).checkAttributes(list);
    if (findings.isEmpty()) {
      ListRules.check(list, findings);
    }
    return findings.stream().findFirst();
  }
}
