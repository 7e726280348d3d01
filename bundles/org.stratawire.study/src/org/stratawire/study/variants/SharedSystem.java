package org.stratawire.study.variants;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyException;
import org.stratawire.model.Study;
import org.stratawire.solver.ErrorAnalysis;
import org.stratawire.solver.Excitation;
import org.stratawire.solver.InputException;
import org.stratawire.solver.KeptSystems;
import org.stratawire.solver.Problem;
import org.stratawire.solver.Solver;
import org.stratawire.study.Computation;
import org.stratawire.study.Problems;
import org.stratawire.study.Reading;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.SolveException;
import org.stratawire.study.StudyResult;
import org.stratawire.study.internal.Refinement;

/**
 * The mesh and the factorised matrices that a family of variants shares.
 *
 * <p>A pilot solve finds the mesh. It has the family's system, its sources at all their places, and
 * otherwise the values of the case itself. So the mesh does not depend on which variants a process
 * solves, or in which order.
 */
final class SharedSystem implements AutoCloseable {
  private final VariantStudy study;
  private final SourcePlaces places;
  private final KeptSystems kept;
  private final StudyResult pilot;

  /** For each quantity, the uncertainty in percent up to which the shared mesh serves a variant. */
  private final Map<String, Double> allowed = new HashMap<>();

  private SharedSystem(
      VariantStudy study, SourcePlaces places, KeptSystems kept, StudyResult pilot) {
    this.study = study;
    this.places = places;
    this.kept = kept;
    this.pilot = pilot;
    double usual = 100 * ErrorAnalysis.tolerance(study.accuracy());
    for (Reading reading : pilot.readings()) {
      double found =
          reading.uncertainties().stream()
              .filter(Double::isFinite)
              .max(Double::compare)
              .orElse(0.0);
      allowed.merge(
          reading.quantity(), Refinement.NOTABLE_EXCESS * Math.max(usual, found), Math::max);
    }
  }

  /**
   * Solves the pilot. If that goes wrong it returns nothing, and each variant finds out for itself.
   *
   * @param byPlace gives a variant of the family for each place of its sources
   * @param strategies gives the strategies of a variant
   * @param bytes the memory for the matrices
   */
  static Optional<SharedSystem> open(
      VariantStudy study,
      List<Supplier<Study>> byPlace,
      Function<Study, List<StrategyDescriptor>> strategies,
      long bytes,
      RunMonitor monitor) {
    // A stand-in with no path to earth would take the answer at 0 Hz from all the other variants.
    var earthed = new SourcePlaces();
    var unearthed = new SourcePlaces();
    for (Supplier<Study> variant : byPlace) {
      if (monitor.isCancelled()) {
        throw new CancellationException();
      }
      try {
        Study own = variant.get();
        var solver = new Solver(Problems.of(own), study.accuracy());
        (hasDirectCurrent(solver) ? earthed : unearthed).add(own);
      } catch (InputException leftToItsRow) {
        // An invalid variant adds no place.
      }
    }
    SourcePlaces places = earthed.first().isPresent() ? earthed : unearthed;
    Optional<Study> first = places.first();
    if (first.isEmpty()) {
      return Optional.empty();
    }
    places.complete(first.get(), true);
    try {
      return Optional.of(
          solvePilot(
              study,
              places,
              study.prepare(first.get()),
              strategies.apply(first.get()),
              bytes,
              monitor));
    } catch (InputException | SolveException | StrategyException leftToTheVariants) {
      return Optional.empty();
    }
  }

  /**
   * Solves a valid variant, whose case it changes. It returns nothing if the variant needs a mesh
   * of its own.
   */
  Optional<StudyResult> solve(Study variant, RunMonitor monitor) {
    if (!places.covers(variant)) {
      return Optional.empty();
    }
    places.complete(variant, false);
    return Optional.of(study.prepare(variant))
        .filter(own -> structure(own.problem()).equals(structure(pilot.computation().problem())))
        .map(own -> own.solveFromMeshOf(pilot, pilot.strategy(), monitor))
        .filter(result -> study.tabulation().refinesSharedMesh() || isServed(result));
  }

  /** Returns whether a reading of such a result is the variant's own. */
  boolean isOwn(Reading reading) {
    return places.isOwn(reading);
  }

  /** Returns the warnings of such a result that are the variant's own. */
  List<String> warnings(StudyResult result) {
    // The faint response at a stand-in may be uncertain. The variant's own readings are checked
    // against those of the pilot, which proves nothing if the pilot's mesh is too coarse.
    boolean doubtful =
        places.moves()
            && !study.tabulation().refinesSharedMesh()
            && pilot.warnings().stream().noneMatch(this::tellsOfCoarseMesh);
    return result.warnings().stream()
        .filter(each -> !(doubtful && tellsOfCoarseMesh(each)))
        .toList();
  }

  @Override
  public void close() {
    kept.close();
  }

  private boolean tellsOfCoarseMesh(String warning) {
    return warning.contains(Refinement.staysTooCoarse(study.accuracy()));
  }

  private boolean isServed(StudyResult result) {
    boolean certain =
        result.readings().stream()
            .filter(places::isOwn)
            .allMatch(
                reading ->
                    reading.uncertainties().stream()
                        .noneMatch(each -> each > allowed.getOrDefault(reading.quantity(), 0.0)));
    // Any other warning may be due to a stand-in, or may call for a wider band.
    return certain
        && (places.moves()
            ? warnings(result).isEmpty()
            : result.warnings().size() <= pilot.warnings().size());
  }

  /** A variant that differs from the pilot in any of this would get the answer of another case. */
  private static List<Object> structure(Problem problem) {
    return List.of(
        problem.earth(),
        problem.conductors(),
        problem.loads(),
        problem.observations(),
        problem.excitations().stream().map(Excitation::site).toList());
  }

  private static SharedSystem solvePilot(
      VariantStudy study,
      SourcePlaces places,
      Computation computation,
      List<StrategyDescriptor> strategies,
      long bytes,
      RunMonitor monitor) {
    KeptSystems kept = computation.finestMesh().keepSystems(bytes, monitor::isCancelled);
    try {
      List<StrategyDescriptor> others =
          computation.accepting(strategies.subList(1, strategies.size()), reason -> {});
      StudyResult pilot =
          computation.compareStrategies(strategies.get(0), others, monitor).reference();
      kept.settle();
      return new SharedSystem(study, places, kept, pilot);
    } catch (RuntimeException | Error failure) {
      kept.close();
      throw failure;
    }
  }

  private static boolean hasDirectCurrent(Solver solver) {
    try {
      solver.checkDirectCurrent();
      return true;
    } catch (InputException unearthed) {
      return false;
    }
  }
}
