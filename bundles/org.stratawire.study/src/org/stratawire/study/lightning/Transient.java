package org.stratawire.study.lightning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.InputException;
import org.stratawire.solver.Problem;
import org.stratawire.solver.Solution;
import org.stratawire.solver.Solver;
import org.stratawire.study.Computation;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.internal.BandResponse;
import org.stratawire.study.internal.MemoryBudget;
import org.stratawire.study.internal.Workers;

/** A transient study, with its bandwidth chosen and its mesh made. */
public final class Transient extends Computation {
  /** A smooth wave is followed to this share of its peak, which keeps its slope to about 1 %. */
  private static final double SMOOTH_ERROR = 4e-4;

  /** A corner or noise converges slowly, and is followed to this share. */
  private static final double ROUGH_ERROR = 8e-3;

  private static final double HIGHEST_BANDWIDTH = 1e9;

  private final List<Drive> drives = new ArrayList<>();
  private final LaplaceGrid grid;
  private final Discretisation mesh;

  /**
   * Prepares the study. The settings' peaks stand in for the sources' phasors.
   *
   * @throws InputException if it is past a limit or too large for the memory
   */
  public Transient(String name, Problem problem, TransientSettings settings, Accuracy accuracy) {
    super(name, problem, accuracy);
    List<Wave> waves = settings.waves().stream().flatMap(Optional::stream).distinct().toList();
    LaplaceGrid full =
        LaplaceGrid.resolving(
            settings.duration(),
            waves.stream()
                .mapToDouble(wave -> WaveFigures.of(wave).riseTime())
                .min()
                .orElseThrow());
    MemoryBudget.require(
        8L
            * full.size()
            * (4 + waves.size() + problem.observations().size() + 2 * problem.excitations().size()),
        full.rows() + " time steps");
    for (Wave wave : waves) {
      drives.add(
          Drive.of(
              wave,
              IntStream.range(0, settings.waves().size())
                  .mapToObj(
                      k ->
                          new Complex(
                              settings.waves().get(k).equals(Optional.of(wave))
                                  ? settings.peaks().get(k)
                                  : 0))
                  .toList(),
              full));
    }
    grid = narrowest(full);
    mesh = solver().discretiseUpTo(grid.bandwidth() * (1 + grid.flat()) / 2);
    MemoryBudget.require(mesh.bytes(), mesh);
  }

  @Override
  public double highestFrequency() {
    return grid.bandwidth();
  }

  @Override
  public Discretisation finestMesh() {
    return mesh;
  }

  @Override
  public int solves() {
    return 30;
  }

  @Override
  public TransientResult solve(StrategyDescriptor strategy, RunMonitor monitor) {
    requireAcceptance(strategy);
    double tolerance = accuracy() == Accuracy.FINE ? 3e-4 : 1.5e-3;
    var request =
        new BandResponse.Request(
            mesh,
            drives.stream().map(Drive::amplitudes).toList(),
            grid.damping(),
            0,
            grid.omega(grid.harmonics()),
            omega -> tolerance / Math.max(0.1, importance(omega)));
    var response = new BandResponse(request, strategy, monitor);
    return new TransientResult(
        this,
        strategy,
        new Synthesis(grid, drives, response),
        resistances(strategy, monitor),
        error(grid));
  }

  /** Returns each source's resistance at 0 Hz with all at their peaks, or NaN if it has none. */
  private double[] resistances(StrategyDescriptor strategy, RunMonitor monitor) {
    double[] resistances = new double[problem().excitations().size()];
    Arrays.fill(resistances, Double.NaN);
    try {
      solver().checkDirectCurrent();
    } catch (InputException unearthed) {
      return resistances;
    }
    List<Complex> peaks =
        IntStream.range(0, resistances.length)
            .mapToObj(
                k ->
                    drives.stream()
                        .map(drive -> drive.amplitudes().get(k))
                        .reduce(Complex.ZERO, Complex::add))
            .toList();
    Solution direct =
        Workers.solveOne(
            strategy,
            0,
            mesh,
            effort ->
                mesh.solve(strategy.strategy(), Solver.complexFrequency(0), List.of(peaks), effort)
                    .get(0),
            monitor);
    Arrays.setAll(
        resistances, k -> direct.terminals().get(k).impedance().orElse(Complex.NaN).getReal());
    return resistances;
  }

  /** Returns the waves' spectrum from some ω on, as a share of that of a step. */
  private double importance(double omega) {
    int first = (int) Math.min(grid.harmonics() - 1, omega / grid.omega(1));
    double largest = 0;
    for (int k = first; k < grid.harmonics(); k += 1 + k / 16) {
      for (Drive drive : drives) {
        largest = Math.max(largest, 2 * Math.PI * (k + 1) * drive.coefficient(k).abs());
      }
    }
    return Math.min(1, largest);
  }

  /** A flat window is exact for a smooth wave. At a corner it would ring, so there it is Hann's. */
  private LaplaceGrid narrowest(LaplaceGrid full) {
    int most =
        (int)
            Math.max(
                16, Math.min(full.harmonics(), HIGHEST_BANDWIDTH / full.keeping(1, 0).bandwidth()));
    LaplaceGrid rough = fewest(full, most, 0, ROUGH_ERROR);
    LaplaceGrid smooth = fewest(full, Math.min(most, 2 * rough.harmonics()), 0.5, SMOOTH_ERROR);
    return error(smooth) <= SMOOTH_ERROR ? smooth : rough;
  }

  private LaplaceGrid fewest(LaplaceGrid full, int most, double flat, double allowed) {
    double low = 16;
    double high = most;
    while (high > 1.2 * low) {
      double middle = Math.sqrt(low * high);
      if (error(full.keeping((int) middle, flat)) <= allowed) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return full.keeping((int) high, flat);
  }

  private double error(LaplaceGrid tried) {
    return drives.stream().mapToDouble(drive -> drive.errorOn(tried)).max().orElseThrow();
  }
}
