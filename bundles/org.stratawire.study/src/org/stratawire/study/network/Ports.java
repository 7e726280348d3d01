package org.stratawire.study.network;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.numerics.ComplexMatrix;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.Effort;
import org.stratawire.solver.ErrorAnalysis;
import org.stratawire.solver.InputException;
import org.stratawire.solver.Solution;
import org.stratawire.solver.Solver;
import org.stratawire.solver.Terminal;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.Sweep;
import org.stratawire.study.internal.BandResponse;
import org.stratawire.study.internal.MemoryBudget;
import org.stratawire.study.internal.Refinement;
import org.stratawire.study.internal.Workers;

/**
 * A structure with each source as a port: a current source between its point and remote earth, and
 * a voltage source across its gap. The sources' amplitudes do not count.
 */
public final class Ports {
  /** The most ports of a circuit. */
  public static final int MOST_IN_CIRCUIT = 8;

  /** The reference impedance of scattering parameters, in ohms. */
  public static final double REFERENCE_OHMS = 50;

  private final Sweep sweep;
  private final StrategyDescriptor strategy;
  private final int count;
  private final List<List<Complex>> drives;

  /** The largest excess of any mesh that was solved on. The solver threads raise it. */
  private final DoubleAccumulator excess = new DoubleAccumulator(Math::max, 0);

  /**
   * Takes the frequencies and meshes of a sweep.
   *
   * @throws InputException if the strategy declines it
   */
  public Ports(Sweep sweep, StrategyDescriptor strategy) {
    this.sweep = sweep;
    this.strategy = strategy;
    sweep.requireAcceptance(strategy);
    count = sweep.problem().excitations().size();
    drives =
        IntStream.range(0, count)
            .mapToObj(
                port ->
                    IntStream.range(0, count)
                        .mapToObj(k -> k == port ? Complex.ONE : Complex.ZERO)
                        .toList())
            .toList();
  }

  /**
   * Returns the scattering matrix at each frequency. It exists even where an impedance is infinite.
   */
  public SortedMap<Double, Complex[][]> scattering(RunMonitor monitor) {
    SortedMap<Double, Complex[][]> matrices = new TreeMap<>();
    Discretisation finest = sweep.finestMesh();
    int parallel =
        MemoryBudget.parallelSolves(
            40L * count * count * sweep.solves() + 128L * count * finest.unknowns(), finest);
    try (var workers = new Workers<Complex[][]>(Math.min(parallel, sweep.solves()), monitor)) {
      workers.solveAll(
          strategy,
          sweep.frequencies(),
          hertz -> hertz,
          sweep::mesh,
          (hertz, effort) ->
              quotient(
                  solve(hertz, effort),
                  port -> port.voltage().subtract(port.current().multiply(REFERENCE_OHMS)),
                  port -> port.voltage().add(port.current().multiply(REFERENCE_OHMS))),
          (hertz, matrix) -> {
            matrices.put(hertz, matrix);
            monitor.progressed((double) matrices.size() / sweep.solves());
          },
          monitor);
    }
    return matrices;
  }

  /**
   * Returns a stable and passive model of the impedance matrix, over the sweep's whole band.
   *
   * @throws InputException if none is accurate; it names the band in which one is
   */
  public RationalModel circuit(RunMonitor monitor) {
    List<Double> listed = sweep.frequencies();
    if (listed.size() < 2) {
      throw new InputException(
          "a circuit needs a band, and the study has one frequency. Add the band's other end");
    }
    if (count > MOST_IN_CIRCUIT) {
      throw new InputException(
          "there are "
              + count
              + " sources, and a circuit has at most "
              + MOST_IN_CIRCUIT
              + " ports. Use fewer, or export touchstone");
    }
    double low =
        2 * Math.PI * (listed.get(0) > 0 ? listed.get(0) : Math.min(1, listed.get(1) / 100));
    Discretisation mesh =
        new Solver(sweep.problem(), sweep.accuracy()).discretiseUpTo(sweep.highestFrequency());
    BandResponse response = respond(mesh, low, monitor);
    double[] omegas = fill(response.solved());
    Complex[][][] impedances =
        Arrays.stream(omegas)
            .mapToObj(
                omega ->
                    quotient(
                        IntStream.range(0, count)
                            .mapToObj(port -> response.curve(port, omega).at(response.s(omega)))
                            .toList(),
                        Terminal::voltage,
                        Terminal::current))
            .toArray(Complex[][][]::new);
    return new PassiveFit(monitor).fit(new Impedances(omegas, impedances));
  }

  /** Returns what the user must know of the matrices and circuits that were computed so far. */
  public List<String> warnings() {
    return excess.get() > Refinement.NOTABLE_EXCESS
        ? List.of(
            Refinement.staysTooCoarse(sweep.accuracy())
                + ". Solve the study, and see the uncertainty of its results before you use the file")
        : List.of();
  }

  /** Solves for each port, on a mesh that meets the accuracy. */
  private List<Solution> solve(double hertz, Effort effort) {
    Complex s = Solver.complexFrequency(hertz);
    boolean few = count <= MOST_IN_CIRCUIT;
    // The error of each port costs a pass over all pairs. Many ports are judged as driven together.
    List<List<Complex>> judged = few ? drives : List.of(Collections.nCopies(count, Complex.ONE));
    Discretisation mesh = sweep.mesh(hertz);
    while (true) {
      try (ErrorAnalysis analysis = mesh.analyse(strategy.strategy(), s, judged, effort)) {
        Optional<Discretisation> finer = analysis.finer().filter(MemoryBudget::fits);
        if (finer.isEmpty()) {
          analysis.solutions().forEach(each -> excess.accumulate(each.uncertainty().excess()));
          if (few) {
            return analysis.solutions();
          }
          // The analysis frees its matrix first.
          break;
        }
        mesh = finer.get();
      }
    }
    return mesh.solve(strategy.strategy(), s, drives, effort);
  }

  /** Samples the band on one mesh, which it refines for the frequency that needs it most. */
  private BandResponse respond(Discretisation mesh, double low, RunMonitor monitor) {
    var response =
        new BandResponse(
            new BandResponse.Request(
                mesh, drives, 0, low, 2 * Math.PI * sweep.highestFrequency(), omega -> 5e-4),
            strategy,
            monitor);
    double omega = Collections.max(response.solved(), Comparator.comparingDouble(response::excess));
    if (response.excess(omega) <= 1) {
      return response;
    }
    Optional<Discretisation> finer =
        response.finerAt(omega, analysis -> analysis.finer().filter(MemoryBudget::fits), monitor);
    if (finer.isPresent()) {
      return respond(finer.get(), low, monitor);
    }
    excess.accumulate(response.excess(omega));
    return response;
  }

  /** The solves crowd around the resonances, so points between them show those too. */
  private static double[] fill(List<Double> solved) {
    DoubleStream.Builder omegas = DoubleStream.builder().add(solved.get(0));
    for (int gap = 1; gap < solved.size(); gap++) {
      double ratio = solved.get(gap) / solved.get(gap - 1);
      int steps = (int) Math.max(solved.size() < 15 ? 16 : 6, 30 * Math.log10(ratio));
      for (int k = 1; k <= steps; k++) {
        omegas.add(solved.get(gap - 1) * Math.pow(ratio, (double) k / steps));
      }
    }
    return omegas.build().toArray();
  }

  /**
   * Returns the matrix that takes one quantity of the ports to another, in the solutions of all
   * drives.
   */
  private Complex[][] quotient(
      List<Solution> solutions,
      Function<Terminal, Complex> output,
      Function<Terminal, Complex> input) {
    double[][] rows = new double[count][2 * count];
    try (var transposed = new ComplexMatrix(count)) {
      for (int drive = 0; drive < count; drive++) {
        for (int port = 0; port < count; port++) {
          Terminal terminal = solutions.get(drive).terminals().get(port);
          transposed.add(
              drive, port, input.apply(terminal).getReal(), input.apply(terminal).getImaginary());
          rows[port][2 * drive] = output.apply(terminal).getReal();
          rows[port][2 * drive + 1] = output.apply(terminal).getImaginary();
        }
      }
      transposed.solve(DoubleStream.generate(() -> 1).limit(count).toArray(), false, rows);
    }
    return Stream.of(rows)
        .map(
            row ->
                IntStream.range(0, count)
                    .mapToObj(k -> new Complex(row[2 * k], row[2 * k + 1]))
                    .toArray(Complex[]::new))
        .toArray(Complex[][]::new);
  }
}
