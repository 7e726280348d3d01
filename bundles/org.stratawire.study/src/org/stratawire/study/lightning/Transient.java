package org.stratawire.study.lightning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.ErrorAnalysis;
import org.stratawire.solver.InputException;
import org.stratawire.solver.Problem;
import org.stratawire.study.Computation;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.StudyResult;
import org.stratawire.study.internal.BandResponse;
import org.stratawire.study.internal.MemoryBudget;
import org.stratawire.study.internal.Refinement;

/**
 * A transient study, with its first bandwidth chosen and its mesh made.
 *
 * <p>That bandwidth follows the waves. An impedance that rises with frequency magnifies what lies
 * beyond it, so a run widens the band until it follows the response too. Then it refines the mesh
 * until the signals meet the accuracy.
 */
public final class Transient extends Computation {
  /** A smooth wave is followed to this share of its peak, which keeps its slope to about 1 %. */
  private static final double SMOOTH_ERROR = 4e-4;

  /** A corner or noise converges slowly, and is followed to this share. */
  private static final double ROUGH_ERROR = 8e-3;

  private static final double HIGHEST_BANDWIDTH = 1e9;

  /** A warning tells of an error of this many times the allowed one. */
  private static final double NOTABLE_EXCESS = 1.5;

  /** Less widening than this is not worth another run. */
  private static final double LEAST_WIDENING = 1.3;

  /** The error's estimate is too rough to go further than this at once. */
  private static final double MOST_WIDENING = 6;

  /** Widening may double the first mesh, or raise it to this many unknowns. */
  private static final int AFFORDABLE_UNKNOWNS = 1500;

  private final List<Drive> drives;
  private final LaplaceGrid grid;
  private final Discretisation mesh;
  private final boolean adapts;
  private final boolean widened;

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
    requireMemory(full, waves.size());
    drives = new ArrayList<>();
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
    mesh = meshFor(grid);
    adapts = true;
    widened = false;
  }

  private Transient(Transient other, LaplaceGrid grid, Discretisation mesh) {
    super(other);
    this.grid = grid;
    this.mesh = mesh;
    boolean same = grid.equals(other.grid);
    drives = same ? other.drives : other.drives.stream().map(drive -> drive.on(grid)).toList();
    adapts = false;
    widened = other.widened || !same;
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
    var study = new Transient(this, grid, mesh);
    JudgedSignals judged = study.respond(strategy, monitor, 0);
    Optional<String> jump = WaveFlaws.jump(drives, problem(), grid.duration());
    String advice = "Round the corners of the waves";
    // The response to a jump may have no finite peak, so no bandwidth would do.
    boolean widens = adapts && jump.isEmpty();
    while (widens && judged.worstError() > allowedError()) {
      try {
        Transient wider = widen(study, judged.worstError() / allowedError(), strategy);
        judged = wider.respond(strategy, monitor, judged.synthesis().response().progress());
        study = wider;
      } catch (InputException limit) {
        advice = "A wider band is out of reach: " + limit.getMessage();
        widens = false;
      }
    }
    double tolerance = ErrorAnalysis.tolerance(accuracy());
    DirectResistances direct = study.resistances(strategy, monitor);
    var meshErrors = new SignalMeshErrors(judged, monitor);
    while (adapts) {
      Optional<Discretisation> finer =
          direct.finer().isPresent()
              ? direct.finer()
              : meshErrors.finer(study, tolerance, study::importance, monitor);
      if (finer.filter(MemoryBudget::fits).isEmpty()) {
        break;
      }
      study = new Transient(study, study.grid, finer.get());
      direct = study.resistances(strategy, monitor);
      judged = study.respond(strategy, monitor, judged.synthesis().response().progress());
      meshErrors = new SignalMeshErrors(judged, monitor);
    }
    List<String> warnings = new ArrayList<>();
    if (meshErrors.worst() > NOTABLE_EXCESS * tolerance) {
      warnings.add(
          Refinement.staysTooCoarse(accuracy())
              + ". See the uncertainty of the results before you use them");
    }
    if (judged.worstError() > NOTABLE_EXCESS * allowedError()) {
      warnings.add(
          judged.describeWorst()
              + ". "
              + jump.or(() -> WaveFlaws.noise(drives, problem(), grid.duration())).orElse(advice));
    }
    return new TransientResult(study, strategy, judged, meshErrors, direct, warnings);
  }

  /** It also keeps the reference's bandwidth. */
  @Override
  public StudyResult solveOnMeshOf(
      StudyResult reference, StrategyDescriptor strategy, RunMonitor monitor) {
    Transient other = ((TransientResult) reference).computation();
    return new Transient(this, other.grid, other.mesh).solve(strategy, monitor);
  }

  /** Returns how far the bandwidth may move a signal, as a share of its peak. */
  private double allowedError() {
    return switch (accuracy()) {
      case DRAFT -> 0.03;
      case NORMAL -> 0.01;
      case FINE -> 0.007;
    };
  }

  private JudgedSignals respond(StrategyDescriptor strategy, RunMonitor monitor, double done) {
    double tolerance = accuracy() == Accuracy.FINE ? 3e-4 : 1.5e-3;
    // In a widened band, the top matters although the waves have little there.
    double leastImportance = widened ? 0.5 : 0.1;
    var request =
        new BandResponse.Request(
            mesh,
            drives.stream().map(Drive::amplitudes).toList(),
            grid.damping(),
            0,
            grid.omega(grid.harmonics()),
            omega -> tolerance / Math.max(leastImportance, importance(omega)));
    var response = new BandResponse(request, strategy, monitor, done);
    return JudgedSignals.of(
        problem(), new Synthesis(grid, drives, response), allowedError(), monitor);
  }

  /**
   * Returns a study with as much more bandwidth as an excess of error asks for, or as the limits
   * allow.
   *
   * @throws InputException that names the limit, if they allow too little
   */
  private Transient widen(Transient study, double excess, StrategyDescriptor strategy) {
    LaplaceGrid narrow = study.grid;
    // Hann's window needs more harmonics than a flat one to pass as much.
    double present = narrow.harmonics() * (1 + narrow.flat());
    double highest = HIGHEST_BANDWIDTH / narrow.keeping(1, 0).bandwidth();
    double most = Math.min(LaplaceGrid.MOST_HARMONICS, highest);
    var limit =
        new InputException(
            most == highest
                ? "the limit is 1 GHz. Round the corners of the waves"
                : "the duration has no room for more time steps. Shorten it, or round the corners of the waves");
    for (double count = Math.min(most, present * Math.min(MOST_WIDENING, 1.5 * excess));
        count >= LEAST_WIDENING * present;
        count /= LEAST_WIDENING) {
      try {
        LaplaceGrid wide = narrow.widenedTo((int) count);
        requireMemory(wide, drives.size());
        var wider = new Transient(study, wide, requireAffordable(meshFor(wide)));
        wider.requireAcceptance(strategy);
        return wider;
      } catch (InputException tooWide) {
        limit = tooWide;
      }
    }
    throw limit;
  }

  private Discretisation requireAffordable(Discretisation finer) {
    boolean fine = accuracy() == Accuracy.FINE;
    int most = Math.max((fine ? 4 : 1) * AFFORDABLE_UNKNOWNS, 2 * mesh.unknowns());
    if (finer.unknowns() > most) {
      throw new InputException(
          "its mesh would have more than "
              + most
              + " unknowns. Round the corners of the waves"
              + (fine ? "" : ", or use fine accuracy, which allows more"));
    }
    return finer;
  }

  private Discretisation meshFor(LaplaceGrid band) {
    Discretisation made = solver().discretiseUpTo(band.bandwidth() * (1 + band.flat()) / 2);
    MemoryBudget.require(made.bytes(), made);
    return made;
  }

  private void requireMemory(LaplaceGrid times, int waves) {
    int signals = problem().observations().size() + 2 * problem().excitations().size();
    MemoryBudget.require(10L * times.size() * (4 + waves + signals), times.rows() + " time steps");
  }

  private DirectResistances resistances(StrategyDescriptor strategy, RunMonitor monitor) {
    try {
      solver().checkDirectCurrent();
    } catch (InputException unearthed) {
      return DirectResistances.none(problem().excitations().size());
    }
    return DirectResistances.of(this, drives, strategy, monitor);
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
    LaplaceGrid smooth =
        fewest(full, Math.min(most, 2 * rough.harmonics()), LaplaceGrid.FLAT, SMOOTH_ERROR);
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
