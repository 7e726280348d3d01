package org.stratawire.solver;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.geometry.Line;
import org.stratawire.geometry.Point;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.Medium;
import org.stratawire.numerics.ConvergenceException;
import org.stratawire.solver.internal.field.Conduction;
import org.stratawire.solver.internal.field.Elements;
import org.stratawire.solver.internal.field.TabulatedGreenFunction;
import org.stratawire.solver.internal.mesh.Basis;
import org.stratawire.solver.internal.mesh.Mesh;
import org.stratawire.solver.internal.mesh.Refiner;
import org.stratawire.solver.internal.mesh.Resolution;
import org.stratawire.solver.internal.mesh.SizeLimit;
import org.stratawire.solver.internal.system.Method;
import org.stratawire.solver.internal.system.MomentSystem;

/** One mesh of a problem, with the integrals on it that do not depend on frequency. */
public final class Discretisation {
  /** The most times that a mesh is refined. */
  private static final int MOST_ROUNDS = 8;

  /** From this round on, refining stops if the last one has left this share of the error. */
  private static final int PATIENT_ROUNDS = 3;

  private static final double STALLED = 0.9;

  /** One round may multiply the segments by this, and add so many more. */
  private static final int MOST_GROWTH = 2;

  private static final int MOST_ADDED = 300;

  private final Solver solver;
  private final Mesh mesh;
  private final Basis basis;
  private final Resolution resolution;
  private final List<MeshSegment> segments;
  private final Elements elements;
  private final Band band;

  /** Whether only conduction counts at 0 Hz. */
  private final boolean conducts;

  /** How often it has been refined, and the excess of the mesh that it was made from. */
  private final int round;

  private final double earlierExcess;

  /**
   * The frequencies that a mesh is meant for.
   *
   * @param isDirect whether it is meant for 0 Hz alone
   * @param phase the radians of the shortest wave in air across the site
   */
  record Band(boolean isDirect, double phase) {}

  Discretisation(Solver solver, Mesh mesh, Resolution resolution, Band band) {
    this(solver, mesh, resolution, band, 0, Double.POSITIVE_INFINITY);
  }

  private Discretisation(
      Solver solver, Mesh mesh, Resolution resolution, Band band, int round, double earlierExcess) {
    this.band = band;
    this.solver = solver;
    this.mesh = mesh;
    this.resolution = resolution;
    this.round = round;
    this.earlierExcess = earlierExcess;
    basis = new Basis(mesh);
    segments = mesh.describe();
    elements = new Elements(mesh, basis, List.of());
    conducts = Conduction.holds(mesh, basis, elements);
  }

  /** Returns the segments, conductor by conductor. */
  public List<MeshSegment> segments() {
    return segments;
  }

  /** Returns the order of the matrix. */
  public int unknowns() {
    return basis.size();
  }

  /** Returns how often the starting mesh has been refined to give this one. */
  public int refinements() {
    return round;
  }

  /**
   * Keeps the matrices that are analysed from now on, on any mesh of this problem, in about some
   * bytes. Close what is returned to free them.
   *
   * @param cancelled stops all work on a kept matrix, in place of the effort that it was made with
   */
  public KeptSystems keepSystems(long bytes, BooleanSupplier cancelled) {
    solver.kept().open(bytes, cancelled);
    return solver.kept();
  }

  /** Returns the memory that one solve needs, roughly. */
  public long bytes() {
    return method(band.isDirect()).bytes(basis, band.isDirect() && conducts);
  }

  /** Returns whether a solve at a frequency in Hz has a dense or a compressed matrix. */
  public MatrixForm matrixForm(double hertz) {
    return method(hertz == 0).form();
  }

  /** Returns, for each segment, a number that it shares with all the metal that it is joined to. */
  public int[] pieces() {
    int[] pieces = new int[segments.size()];
    for (int j = 0; j < pieces.length; j++) {
      pieces[basis.meshIndex(j)] = basis.root(basis.near(j));
    }
    return pieces;
  }

  /**
   * Solves at a complex frequency, such as {@link Solver#complexFrequency} gives. It neither checks
   * nor refines the mesh; {@link #analyse} does.
   *
   * @throws InputException if the problem has no answer at 0 Hz
   * @throws ConvergenceException if an integral or a table fails, or the matrix is singular
   */
  public Solution solve(GreenStrategy strategy, Complex s, Effort effort) {
    return solve(strategy, s, List.of(solver.problem().drive()), effort).get(0);
  }

  /** Solves for several drives with one factorisation. A drive has an amplitude for each source. */
  public List<Solution> solve(
      GreenStrategy strategy, Complex s, List<List<Complex>> drives, Effort effort) {
    TabulatedGreenFunction field = field(strategy, s, elements, effort);
    try (var system = system(strategy, field)) {
      return meters(field).read(system.solve(drives, effort));
    }
  }

  /**
   * Solves for a drive, and keeps what gives potentials on the surface, in the rectangle of a
   * diagonal.
   */
  public Survey survey(
      GreenStrategy strategy, Complex s, List<Complex> drive, Line diagonal, Effort effort) {
    try (ErrorAnalysis analysis = analyse(strategy, s, drive, diagonal, effort)) {
      return analysis.survey();
    }
  }

  /** Solves for some drives, and estimates their errors. It throws as {@link #solve} does. */
  public ErrorAnalysis analyse(
      GreenStrategy strategy, Complex s, List<List<Complex>> drives, Effort effort) {
    return analyse(
        strategy, s, Optional.empty(), (field, system) -> system.solve(drives, effort), effort);
  }

  /** Does the same for one drive, with the surface in the rectangle of a diagonal. */
  public ErrorAnalysis analyse(
      GreenStrategy strategy, Complex s, List<Complex> drive, Line diagonal, Effort effort) {
    return analyse(
        strategy,
        s,
        Optional.of(diagonal),
        (field, system) -> system.solve(List.of(drive), effort),
        effort);
  }

  /**
   * Does the same for a drive that depends on the conductors, as that of an outer circuit does.
   *
   * @param trials drives that are solved first, with the same matrix
   * @param drive makes the drive from the state of the sources in each trial
   */
  public ErrorAnalysis analyse(
      GreenStrategy strategy,
      Complex s,
      List<List<Complex>> trials,
      Function<List<List<Terminal>>, List<Complex>> drive,
      Line diagonal,
      Effort effort) {
    return analyse(
        strategy,
        s,
        Optional.of(diagonal),
        (field, system) -> {
          Meters meters = meters(field);
          List<List<Terminal>> tried =
              system.solve(trials, effort).stream()
                  .map(each -> meters.solution(each, List.of()).terminals())
                  .toList();
          return List.of(system.solveAgain(drive.apply(tried)));
        },
        effort);
  }

  Problem problem() {
    return solver.problem();
  }

  Basis basis() {
    return basis;
  }

  Resolution resolution() {
    return resolution;
  }

  Meters meters(TabulatedGreenFunction field) {
    return new Meters(mesh, basis, segments, field);
  }

  Point local(Point point) {
    return point.minus(mesh.layout().origin());
  }

  Point origin() {
    return mesh.layout().origin();
  }

  /** Returns the mesh that divides some errors by a factor, if refining is of any use. */
  Optional<Discretisation> refined(
      double[] errors, double factor, double excess, List<Point> places) {
    boolean stalled = round >= PATIENT_ROUNDS && excess > STALLED * earlierExcess;
    if (round == MOST_ROUNDS || factor == 1 && places.isEmpty()) {
      return Optional.empty();
    }
    int most = SizeLimit.of(mesh.layout(), band.phase()).segments();
    Mesh finer =
        new Refiner(mesh, places.stream().map(this::local).toList())
            .refine(
                errors,
                stalled ? 1 : factor,
                Math.min(most, MOST_GROWTH * segments.size() + MOST_ADDED));
    int count = finer.segments().size();
    return count > segments.size() && count <= most
        ? Optional.of(
            new Discretisation(
                solver,
                finer,
                resolution,
                band,
                round + 1,
                excess > 1 ? excess : Double.POSITIVE_INFINITY))
        : Optional.empty();
  }

  private ErrorAnalysis analyse(
      GreenStrategy strategy,
      Complex s,
      Optional<Line> surface,
      BiFunction<TabulatedGreenFunction, MomentSystem, List<MomentSystem.Answer>> solve,
      Effort effort) {
    Function<Effort, TabulatedGreenFunction> tabulate =
        with ->
            surface.isPresent()
                ? surfaceField(strategy, s, surface.get(), with)
                : field(strategy, s, elements, with);
    var isKept = new AtomicBoolean();
    Effort lasting = solver.kept().lasting(effort, isKept);
    Optional<KeptSystems.Entry> kept = solver.kept().take(this, strategy, s);
    KeptSystems.Entry entry =
        kept.orElseGet(
            () -> {
              TabulatedGreenFunction field = tabulate.apply(lasting);
              return new KeptSystems.Entry(this, surface, field, system(strategy, field), isKept);
            });
    try {
      entry.system().prepare(lasting);
      // Another rectangle of the surface needs other tables, and no other matrix.
      TabulatedGreenFunction field =
          entry.surface().equals(surface) ? entry.field() : tabulate.apply(effort);
      var analysis =
          new ErrorAnalysis(
              this, field, entry.system(), solve.apply(field, entry.system()), effort);
      if (kept.isEmpty()) {
        solver.kept().offer(strategy, s, entry);
      }
      return analysis;
    } catch (RuntimeException | Error failure) {
      entry.system().close();
      throw failure;
    }
  }

  private TabulatedGreenFunction surfaceField(
      GreenStrategy strategy, Complex s, Line diagonal, Effort effort) {
    Point from = local(diagonal.start()).atHeight(0);
    Point to = local(diagonal.end()).atHeight(0);
    List<Point> corners =
        List.of(from, to, new Point(from.x(), to.y(), 0), new Point(to.x(), from.y(), 0));
    return field(strategy, s, new Elements(mesh, basis, corners), effort);
  }

  private TabulatedGreenFunction field(
      GreenStrategy strategy, Complex s, Elements on, Effort effort) {
    boolean direct = s.equals(Solver.STATIC_LIMIT);
    Method method = method(direct);
    if (direct) {
      solver.checkDirectCurrent();
    }
    Medium medium = mesh.layout().earth().at(s);
    return new TabulatedGreenFunction(
        strategy.greenFunction(medium),
        medium,
        on,
        new TabulatedGreenFunction.Demand(
            resolution.tableTolerance(),
            direct && conducts && method != Method.FACTORISED,
            method == Method.COMPRESSED),
        effort);
  }

  private MomentSystem system(GreenStrategy strategy, TabulatedGreenFunction field) {
    Method method = method(field.s().equals(Solver.STATIC_LIMIT));

    return new MomentSystem(
        mesh, basis, field, strategy.isReciprocal(), method, resolution.compressionOrder());
  }

  /**
   * All frequencies above 0 Hz take one way, so that the results on a mesh are smooth in the
   * frequency.
   */
  private Method method(boolean direct) {
    return Method.of(mesh, basis, direct ? 0 : band.phase(), direct);
  }
}
