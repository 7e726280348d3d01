package org.stratawire.ui.session;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.stratawire.geometry.GeometryException;
import org.stratawire.geometry.Point;
import org.stratawire.geometry.StraightWire;
import org.stratawire.geometry.WireNetwork;
import org.stratawire.geometry.WirePoint;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.model.Case;
import org.stratawire.model.Conductor;
import org.stratawire.model.Plate;
import org.stratawire.model.shape.CaseGeometry;
import org.stratawire.model.shape.Shapes;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Finding;
import org.stratawire.solver.InputException;
import org.stratawire.solver.Problem;
import org.stratawire.study.CaseCheck;
import org.stratawire.study.Computation;
import org.stratawire.study.Problems;
import org.stratawire.study.Studies;
import org.stratawire.ui.session.runs.RunPlan;

/**
 * What is known of one revision of a case without solving it.
 *
 * @param revision the revision that was analysed
 * @param findings its errors and warnings, on the editor's own objects
 * @param junctions where wires join
 * @param problems the structure of each study that has no errors, by the study's name
 * @param settings what each of those asks
 * @param computation the chosen study, meshed; or null if that is not possible
 * @param refusals why a strategy declines that study, by its id
 * @param code the class of each strategy that loads; a plug-in that is loaded again has new ones
 */
public record CaseAnalysis(
    int revision,
    List<Finding> findings,
    List<Point> junctions,
    Map<String, Problem> problems,
    Map<String, Object> settings,
    Computation computation,
    Map<String, String> refusals,
    Set<Class<?>> code) {
  static final CaseAnalysis NONE =
      new CaseAnalysis(-1, List.of(), List.of(), Map.of(), Map.of(), null, Map.of(), Set.of());

  /** Live mode takes a case up to this sum of squared unknowns: a few seconds of work. */
  private static final double LIVE_WORK = 1.5e7;

  /** Analyses a copy of a case. The map leads from the copy's objects back to the originals. */
  static CaseAnalysis of(
      int revision,
      Case copy,
      Map<EObject, EObject> originals,
      RunSettings settings,
      StrategyRegistry registry) {
    List<Finding> findings =
        CaseCheck.run(copy, registry).stream()
            .map(
                each ->
                    new Finding(
                        each.isError(),
                        originals.get(each.subject()),
                        each.feature(),
                        each.problem()))
            .toList();
    Map<String, Problem> problems = new HashMap<>();
    Map<String, Object> asked = new HashMap<>();
    Problems.ofValidStudies(copy)
        .forEach(
            (study, problem) -> {
              problems.put(study.getName(), problem);
              asked.put(study.getName(), Studies.settings(study));
            });
    Map<String, String> refusals = new HashMap<>();
    Computation computation =
        problems.isEmpty() ? null : prepare(copy, settings, registry, refusals);
    Set<Class<?>> code = new HashSet<>();
    registry.all().stream()
        .filter(each -> each.fault().isEmpty())
        .forEach(each -> code.add(each.strategy().getClass()));
    return new CaseAnalysis(
        revision, findings, junctions(copy), problems, asked, computation, refusals, code);
  }

  private static Computation prepare(
      Case copy, RunSettings settings, StrategyRegistry registry, Map<String, String> refusals) {
    try {
      Computation computation = Studies.prepare(settings.studyOf(copy), settings.accuracy());
      for (StrategyDescriptor each : registry.all()) {
        computation.accepting(List.of(each), reason -> refusals.put(each.id(), reason));
      }
      return computation;
    } catch (InputException amongTheFindings) {
      return null;
    }
  }

  /** Returns whether results of a plan are results of this revision. */
  boolean matches(RunPlan solved) {
    return solved.computation().problem().equals(problems.get(solved.computation().name()))
        && solved.settings().equals(settings.get(solved.computation().name()))
        && solved.strategies().stream().allMatch(each -> code.contains(each.strategy().getClass()));
  }

  boolean isSmall() {
    return computation != null
        && computation.solves() * (2e4 + Math.pow(computation.finestMesh().unknowns(), 2))
            < LIVE_WORK;
  }

  private static boolean isBranch(WireNetwork network, WirePoint place, WirePoint other) {
    StraightWire wire = network.wires().get(place.wire());
    return place.position() > 0 && place.position() < wire.length()
        || !wire.conductor().equals(network.wires().get(other.wire()).conductor());
  }

  private static List<Point> junctions(Case copy) {
    List<Conductor> sound =
        copy.getConductors().stream().filter(CaseValidator::hasValidValues).toList();
    if (sound.stream().mapToLong(Shapes::wireCount).sum() > CaseValidator.MOST_WIRES) {
      return List.of();
    }
    try {
      WireNetwork network = new CaseGeometry(List.of(), sound).network();
      // The corners of a ring or a polyline, and the crossings within a plate, are not worth a dot.
      Set<String> plates =
          sound.stream()
              .filter(Plate.class::isInstance)
              .map(each -> Objects.requireNonNullElse(each.getName(), ""))
              .collect(Collectors.toSet());
      return network.junctions().stream()
          .filter(
              junction ->
                  !junction.stream()
                      .allMatch(
                          place -> plates.contains(network.wires().get(place.wire()).conductor())))
          .filter(
              junction ->
                  junction.size() > 2
                      || junction.stream()
                          .anyMatch(place -> isBranch(network, place, junction.get(0))))
          .map(junction -> network.point(junction.get(0)))
          .toList();
    } catch (GeometryException tooMany) {
      return List.of();
    }
  }
}
