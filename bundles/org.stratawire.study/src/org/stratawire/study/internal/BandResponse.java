package org.stratawire.study.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.Effort;
import org.stratawire.solver.ErrorAnalysis;
import org.stratawire.solver.InputException;
import org.stratawire.solver.Solution;
import org.stratawire.solver.SolutionCurve;
import org.stratawire.study.Computation;
import org.stratawire.study.RunMonitor;

/**
 * The solutions on one mesh along a whole line s = c + jω, from as few solves as will do.
 *
 * <p>The band is cut into pieces, each with a rational curve. A piece gets solves where its error
 * is largest, and is halved when it has too many for one curve.
 */
public final class BandResponse {
  private static final int MOST_IN_PIECE = 17;
  private static final int MOST_SOLVES = 1500;
  private static final int TRIALS_IN_GAP = 7;
  private static final double WIDEST_RATIO = 40;

  private final Request request;
  private final StrategyDescriptor strategy;
  private final double damping;
  private final NavigableMap<Double, List<Solution>> solved = new TreeMap<>();

  /** For each piece, by its lowest ω, a curve for each drive. */
  private final NavigableMap<Double, List<SolutionCurve>> curves = new TreeMap<>();

  /** For each solved ω and drive, the uncertainty of each reading, with the phase of its error. */
  private final NavigableMap<Double, List<List<Complex>>> errors = new TreeMap<>();

  private double progress;

  private record Solved(List<Solution> solutions, List<List<Complex>> errors) {}

  /**
   * What to sample. Frequencies are in rad/s.
   *
   * @param drives as for {@link Discretisation#solve}
   * @param damping c
   * @param tolerance the relative error that is allowed at each ω
   */
  public record Request(
      Discretisation mesh,
      List<List<Complex>> drives,
      double damping,
      double low,
      double high,
      DoubleUnaryOperator tolerance) {}

  private record Trial(double omega, double excess) {}

  /** Samples a band. It throws as {@link Computation#solve} does. */
  public BandResponse(Request request, StrategyDescriptor strategy, RunMonitor monitor) {
    this(request, strategy, monitor, 0);
  }

  /** Samples a band, after other work that took the monitor's progress to some share. */
  public BandResponse(
      Request request, StrategyDescriptor strategy, RunMonitor monitor, double done) {
    this.request = request;
    this.strategy = strategy;
    damping = request.damping();
    Discretisation mesh = request.mesh();
    int pieces =
        (int)
            Math.ceil(
                Math.log((request.high() + damping) / (request.low() + damping))
                    / Math.log(WIDEST_RATIO));
    List<List<Double>> open = new ArrayList<>();
    for (int piece = 0; piece < pieces; piece++) {
      open.add(
          IntStream.rangeClosed(3 * piece, 3 * piece + 3)
              .mapToObj(k -> between(request.low(), request.high(), k / (3.0 * pieces)))
              .toList());
    }
    long perSolve = 32L * mesh.segments().size() * request.drives().size();
    try (var workers =
        new Workers<Solved>(MemoryBudget.parallelSolves(100 * perSolve, mesh), monitor)) {
      while (!open.isEmpty()) {
        List<Double> wanted =
            open.stream()
                .flatMap(List::stream)
                .distinct()
                .filter(omega -> !solved.containsKey(omega))
                .toList();
        if (solved.size() > MOST_SOLVES) {
          throw new InputException(
              "the response has more resonances than "
                  + MOST_SOLVES
                  + " solves can follow. Use a slower wave or a narrower band");
        }
        workers.solveAll(
            strategy,
            wanted,
            omega -> omega / (2 * Math.PI),
            omega -> mesh,
            this::solve,
            (omega, point) -> {
              solved.put(omega, point.solutions());
              errors.put(omega, point.errors());
              // The number of solves is not known beforehand.
              progress = 1 - (1 - done) * Math.exp(-solved.size() / (5.0 * pieces));
              monitor.progressed(progress);
            },
            monitor);
        boolean alone = open.size() == 1;
        open = open.stream().flatMap(piece -> refine(piece, alone ? 2 : 1)).toList();
      }
    }
  }

  /**
   * Solves again at an ω, and returns the finer mesh that a rule takes from the errors there. It
   * throws as {@link Computation#solve} does.
   */
  public Optional<Discretisation> finerAt(
      double omega, Function<ErrorAnalysis, Optional<Discretisation>> rule, RunMonitor monitor) {
    return Workers.solveOne(
        strategy,
        omega / (2 * Math.PI),
        request.mesh(),
        effort -> {
          try (ErrorAnalysis analysis = analyse(omega, effort)) {
            return rule.apply(analysis);
          }
        },
        monitor);
  }

  /** Returns the progress that the monitor was last told of. */
  public double progress() {
    return progress;
  }

  /** Returns the complex frequency of an ω. */
  public Complex s(double omega) {
    return new Complex(damping, omega);
  }

  /** Returns the curve that holds an ω, for a drive. */
  public SolutionCurve curve(int drive, double omega) {
    return curves
        .headMap(Math.max(omega, curves.firstKey()), true)
        .lastEntry()
        .getValue()
        .get(drive);
  }

  /** Returns each ω that was solved, ascending. */
  public List<Double> solved() {
    return List.copyOf(solved.keySet());
  }

  /**
   * Returns the mesh's error in each value of {@link SolutionCurve#readingsAt}, as a complex share
   * of that value. Its size is the uncertainty.
   */
  public List<Complex> errorShares(int drive, double omega) {
    double low = errors.headMap(Math.max(omega, errors.firstKey()), true).lastKey();
    double high = errors.tailMap(Math.min(omega, errors.lastKey()), true).firstKey();
    double share = high > low ? (omega - low) / (high - low) : 0;
    List<Complex> before = errors.get(low).get(drive);
    List<Complex> after = errors.get(high).get(drive);
    return IntStream.range(0, before.size())
        .mapToObj(k -> before.get(k).multiply(1 - share).add(after.get(k).multiply(share)))
        .toList();
  }

  /** Returns the largest {@link Uncertainty#excess} of any drive at a solved ω. */
  public double excess(double omega) {
    return solved.get(omega).stream()
        .mapToDouble(each -> each.uncertainty().excess())
        .max()
        .orElseThrow();
  }

  private ErrorAnalysis analyse(double omega, Effort effort) {
    return request.mesh().analyse(strategy.strategy(), s(omega), request.drives(), effort);
  }

  private Solved solve(double omega, Effort effort) {
    try (ErrorAnalysis analysis = analyse(omega, effort)) {
      List<Solution> solutions = analysis.solutions();
      return new Solved(
          solutions,
          IntStream.range(0, solutions.size())
              .mapToObj(k -> errorShares(solutions.get(k), analysis.corrections(k)))
              .toList());
    }
  }

  private static List<Complex> errorShares(Solution solution, List<Complex> corrections) {
    List<Complex> shares = new ArrayList<>();
    BiConsumer<Complex, Double> add =
        (value, uncertainty) -> {
          Complex turn = corrections.get(shares.size()).multiply(value.conjugate());
          shares.add(turn.abs() > 0 ? turn.multiply(uncertainty / turn.abs()) : Complex.ZERO);
        };
    for (int k = 0; k < solution.terminals().size(); k++) {
      add.accept(solution.terminals().get(k).voltage(), solution.uncertainty().terminals().get(k));
      add.accept(solution.terminals().get(k).current(), solution.uncertainty().terminals().get(k));
    }
    for (int k = 0; k < solution.observations().size(); k++) {
      add.accept(solution.observations().get(k), solution.uncertainty().observations().get(k));
    }
    return shares;
  }

  /** Keeps a piece that is good enough, or returns what takes its place. */
  private Stream<List<Double>> refine(List<Double> piece, int additions) {
    List<SolutionCurve> fitted =
        IntStream.range(0, request.drives().size())
            .mapToObj(
                drive ->
                    new SolutionCurve(
                        piece.stream().map(this::s).toList(),
                        piece.stream().map(omega -> solved.get(omega).get(drive)).toList()))
            .toList();
    List<Double> sorted = piece.stream().sorted().toList();
    List<Double> more =
        IntStream.range(1, sorted.size())
            .mapToObj(gap -> worstBetween(sorted.get(gap - 1), sorted.get(gap), fitted))
            .filter(trial -> trial.excess() > 1)
            .sorted(Comparator.comparingDouble(trial -> -trial.excess()))
            .limit(additions)
            .map(Trial::omega)
            .toList();
    if (more.isEmpty()) {
      curves.put(sorted.get(0), fitted);
      return Stream.empty();
    }
    if (piece.size() < MOST_IN_PIECE) {
      return Stream.of(Stream.concat(piece.stream(), more.stream()).toList());
    }
    double middle = sorted.get(sorted.size() / 2);
    return Stream.of(
        endsFirst(piece, sorted.get(0), middle),
        endsFirst(piece, middle, sorted.get(sorted.size() - 1)));
  }

  /** A curve judges itself by leaving out its last points, which must not be its ends. */
  private static List<Double> endsFirst(List<Double> points, double from, double to) {
    return Stream.concat(
            Stream.of(from, to), points.stream().filter(omega -> omega > from && omega < to))
        .toList();
  }

  private Trial worstBetween(double from, double to, List<SolutionCurve> fitted) {
    var worst = new Trial(from, 0);
    for (int k = 1; k <= TRIALS_IN_GAP && to - from > 1e-5 * (to + damping); k++) {
      double omega = between(from, to, k / (TRIALS_IN_GAP + 1.0));
      double excess =
          fitted.stream().mapToDouble(curve -> curve.overallErrorAt(s(omega))).max().orElseThrow()
              / request.tolerance().applyAsDouble(omega);
      worst = excess > worst.excess() ? new Trial(omega, excess) : worst;
    }
    return worst;
  }

  private double between(double from, double to, double share) {
    return share == 0
        ? from
        : (from + damping) * Math.pow((to + damping) / (from + damping), share) - damping;
  }
}
