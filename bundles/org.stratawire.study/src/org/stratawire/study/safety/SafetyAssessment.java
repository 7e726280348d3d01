package org.stratawire.study.safety;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.Effort;
import org.stratawire.solver.InputException;
import org.stratawire.solver.Observation;
import org.stratawire.solver.Problem;
import org.stratawire.solver.Solver;
import org.stratawire.study.Computation;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.internal.MemoryBudget;
import org.stratawire.study.internal.Workers;

/**
 * A safety study, meshed and ready to run.
 *
 * <p>It solves twice. The first mesh finds the worst places, and the second is graded towards them,
 * as the surface close above a wire feels how the leakage is spread along it.
 */
public final class SafetyAssessment extends Computation {
  /**
   * So many of the worst places of each kind get a finer mesh: enough for the corners of a grid.
   */
  private static final int REFINED = 8;

  private final SafetySettings settings;
  private final Discretisation mesh;
  private final Grounds grounds;

  /** The local maxima in a yard: of touch for each piece of metalwork, and of steps. */
  record Maxima(Yard yard, List<List<Spot>> touches, List<Spot> steps) {}

  /**
   * Prepares the study. The problem's amplitudes are the fault's, before any factor.
   *
   * @throws InputException if it is past a limit, or a source has no path to earth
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
    grounds = Grounds.of(Metalwork.of(problem, mesh), settings);
  }

  /** Returns what the study asks. */
  public SafetySettings settings() {
    return settings;
  }

  /** Returns where touches of bonded metal are looked for. */
  public Region touchArea() {
    return grounds.touch().get(0).orElseThrow();
  }

  /** Returns where steps start. */
  public Region stepArea() {
    return grounds.step();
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
    requireAcceptance(strategy);
    double hertz = settings.frequency();
    Maxima first =
        Workers.solveOne(
            strategy,
            hertz,
            mesh,
            effort -> search(survey(problem(), mesh, strategy, effort), effort),
            monitor);
    monitor.progressed(0.3);
    Problem graded = gradedTowards(first);
    Discretisation finer = new Solver(graded, accuracy()).discretise(hertz);
    MemoryBudget.require(finer.bytes(), finer);
    Maxima second =
        Workers.solveOne(
            strategy,
            hertz,
            finer,
            effort -> climb(survey(graded, finer, strategy, effort), first, effort),
            monitor);
    monitor.progressed(0.6);
    Optional<SurfaceMap> map =
        settings.mapPoints() == 0
            ? Optional.empty()
            : Optional.of(
                Workers.solveOne(
                    strategy,
                    hertz,
                    finer,
                    effort -> new SurfaceMap(second.yard(), settings.mapPoints(), effort),
                    monitor));
    return new SafetyResult(this, strategy, second, map, grounds.metal());
  }

  private Yard survey(
      Problem problem, Discretisation on, StrategyDescriptor strategy, Effort effort) {
    Line extent = grounds.extent();
    List<Complex> drive =
        problem.excitations().stream()
            .map(each -> each.amplitude().multiply(settings.currentFactor()))
            .toList();
    return new Yard(
        on.survey(
            strategy.strategy(),
            Solver.complexFrequency(settings.frequency()),
            drive,
            extent,
            effort),
        Metalwork.of(problem, on),
        extent);
  }

  private Maxima search(Yard yard, Effort effort) {
    // The worst touch is often in the middle of a mesh, and the worst step starts above a wire.
    List<Point> meshes =
        grounds.metal().meshes().stream()
            .map(each -> Region.point(each.getInteriorPoint().getCoordinate()))
            .toList();
    Stream<Point> nodes =
        mesh.segments().stream()
            .flatMap(each -> Stream.of(each.axis().start(), each.axis().end()))
            .map(at -> at.atHeight(0));
    return new Maxima(
        yard,
        eachPiece(
            yard,
            effort,
            (search, piece) ->
                search.touches(
                    at -> yard.metal(piece, at), piece == 0 ? meshes.stream() : Stream.empty())),
        new Search(yard.survey(), grounds.step(), effort).steps(nodes));
  }

  private Maxima climb(Yard yard, Maxima from, Effort effort) {
    return new Maxima(
        yard,
        eachPiece(
            yard,
            effort,
            (search, piece) ->
                search.climbTouches(at -> yard.metal(piece, at), from.touches().get(piece), 0.3)),
        new Search(yard.survey(), grounds.step(), effort).climbSteps(from.steps(), 0.1));
  }

  private List<List<Spot>> eachPiece(
      Yard yard, Effort effort, BiFunction<Search, Integer, List<Spot>> find) {
    return IntStream.range(0, grounds.touch().size())
        .mapToObj(
            piece ->
                grounds
                    .touch()
                    .get(piece)
                    .map(region -> find.apply(new Search(yard.survey(), region, effort), piece))
                    .orElse(List.of()))
        .toList();
  }

  /** The mesh is graded towards potential probes. */
  private Problem gradedTowards(Maxima maxima) {
    List<Spot> touches =
        maxima.touches().stream()
            .skip(1)
            .flatMap(List::stream)
            .sorted(Comparator.comparingDouble(each -> -each.volts()))
            .toList();
    Problem given = problem();
    List<Observation> probes = new ArrayList<>(given.observations());
    Stream.of(maxima.touches().get(0), touches, maxima.steps())
        .flatMap(spots -> spots.stream().limit(REFINED))
        .flatMap(spot -> Stream.of(spot.at(), spot.to()))
        .distinct()
        .forEach(at -> probes.add(new Observation.Potential("", at)));
    return new Problem(
        given.earth(),
        given.conductors(),
        given.excitations(),
        given.loads(),
        probes,
        given.maxSegmentLength());
  }
}
