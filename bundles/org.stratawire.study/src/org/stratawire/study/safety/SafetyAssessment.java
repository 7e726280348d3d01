package org.stratawire.study.safety;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.ErrorAnalysis;
import org.stratawire.solver.InputException;
import org.stratawire.solver.Problem;
import org.stratawire.solver.Solver;
import org.stratawire.study.Computation;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.StudyResult;
import org.stratawire.study.internal.Batch;
import org.stratawire.study.internal.MemoryBudget;
import org.stratawire.study.internal.Workers;
import org.stratawire.study.safety.internal.Surroundings;

/**
 * A safety study, meshed and ready to run.
 *
 * <p>It solves, searches for the worst places, and refines the mesh where their errors come from,
 * until each result meets the accuracy and the verdict is sure.
 */
public final class SafetyAssessment extends Computation {
  /** So many meshes may be refined only because a hill is not followed closely. */
  private static final int EARLY_ROUNDS = 3;

  private final SafetySettings settings;
  private final Discretisation mesh;
  private final SitePlan plan;
  private final Metalwork main;

  private record Round(SafetyFindings findings, Optional<Discretisation> finer) {}

  /**
   * Prepares the study. The problem's amplitudes are the fault's, before any factor.
   *
   * @throws InputException if it is past a limit, a source has no path to earth, or the lines bring
   *     more than the fault current
   */
  public SafetyAssessment(
      String name, Problem problem, SafetySettings settings, Accuracy accuracy) {
    super(name, problem, accuracy);
    this.settings = settings;
    if (settings.frequency() == 0) {
      solver().checkDirectCurrent();
    }
    mesh = solver().discretise(settings.frequency());
    MemoryBudget.require(mesh.bytes(), mesh);
    List<Metalwork> pieces = Metalwork.of(problem, mesh);
    main = pieces.get(0);
    LineCoupling.check(problem, settings.fault().lines(), main);
    plan = SitePlan.of(pieces, settings);
  }

  /** Returns what the study asks. */
  public SafetySettings settings() {
    return settings;
  }

  /** Returns where touches of the main electrode are looked for. */
  public Region touchArea() {
    return plan.touchArea();
  }

  /** Returns where steps start. */
  public Region stepArea() {
    return plan.stepArea();
  }

  @Override
  public double highestFrequency() {
    return settings.frequency();
  }

  @Override
  public Discretisation finestMesh() {
    return mesh;
  }

  @Override
  public int solves() {
    return 8;
  }

  @Override
  public SafetyResult solve(StrategyDescriptor strategy, RunMonitor monitor) {
    return solveFrom(mesh, strategy, monitor);
  }

  @Override
  public SafetyResult solveFromMeshOf(
      StudyResult other, StrategyDescriptor strategy, RunMonitor monitor) {
    return solveFrom(((SafetyResult) other).mesh(), strategy, monitor);
  }

  private SafetyResult solveFrom(
      Discretisation start, StrategyDescriptor strategy, RunMonitor monitor) {
    requireAcceptance(strategy);
    Discretisation on = start;
    for (int number = start.refinements(); ; number++) {
      boolean early = number < EARLY_ROUNDS;
      monitor.entered(
          "solving mesh " + (number + 1) + " with " + on.segments().size() + " segments");
      double from = progress(number - start.refinements());
      double to = progress(number - start.refinements() + 1);
      Round round =
          solve(
              on,
              strategy,
              (demands, analysis) -> demands.finer(analysis, early),
              Batch.stage(monitor, from, to));
      monitor.progressed(to);
      if (round.finer().isEmpty()) {
        return result(round.findings(), strategy, monitor);
      }
      on = round.finer().get();
    }
  }

  @Override
  public SafetyResult solveOnMeshOf(
      StudyResult reference, StrategyDescriptor strategy, RunMonitor monitor) {
    requireAcceptance(strategy);
    Discretisation on = ((SafetyResult) reference).mesh();
    return result(
        solve(on, strategy, (demands, analysis) -> Optional.empty(), monitor).findings(),
        strategy,
        monitor);
  }

  /** Returns the share of a run that is done after some meshes. Most runs need two. */
  private static double progress(int meshes) {
    return 0.95 * (1 - Math.pow(0.5, meshes));
  }

  private Round solve(
      Discretisation on,
      StrategyDescriptor strategy,
      BiFunction<MeshDemands, ErrorAnalysis, Optional<Discretisation>> refine,
      RunMonitor monitor) {
    var lines = new LineCoupling(problem(), settings, main);
    Complex s = Solver.complexFrequency(settings.frequency());
    return Workers.solveOne(
        strategy,
        settings.frequency(),
        on,
        effort -> {
          try (ErrorAnalysis analysis =
              lines.analyse(
                  on,
                  strategy.strategy(),
                  s,
                  SurroundingsSurvey.ground(problem(), settings, plan.surveyed()),
                  effort)) {
            var findings =
                new SafetyFindings(problem(), settings, plan, on, analysis, lines.split(), effort);
            var demands = new MeshDemands(findings, accuracy());
            return new Round(findings, refine.apply(demands, analysis).filter(MemoryBudget::fits));
          }
        },
        monitor,
        monitor::progressed);
  }

  private SafetyResult result(
      SafetyFindings findings, StrategyDescriptor strategy, RunMonitor monitor) {
    if (settings.mapPoints() > 0) {
      monitor.entered("drawing the map");
    }
    Optional<SurfaceMap> map =
        settings.mapPoints() == 0
            ? Optional.empty()
            : Optional.of(
                Workers.solveOne(
                    strategy,
                    settings.frequency(),
                    findings.mesh,
                    effort -> new SurfaceMap(findings.yard, settings.mapPoints(), effort),
                    monitor));
    if (!settings.contours().isEmpty()) {
      monitor.entered("tracing the contours");
    }
    Surroundings surroundings =
        Workers.solveOne(
            strategy,
            settings.frequency(),
            findings.mesh,
            effort ->
                new SurroundingsSurvey(problem(), findings, effort).survey(settings, plan.metal()),
            monitor);
    return new SafetyResult(this, strategy, findings, map, surroundings, plan.metal());
  }
}
