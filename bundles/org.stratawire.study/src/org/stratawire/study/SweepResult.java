package org.stratawire.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.Excitation;
import org.stratawire.solver.MatrixForm;
import org.stratawire.solver.MeshError;
import org.stratawire.solver.Observation;
import org.stratawire.solver.Solution;
import org.stratawire.solver.Terminal;
import org.stratawire.study.internal.Refinement;

/** What one strategy gives for a sweep. */
public final class SweepResult implements StudyResult {
  /** A resistance is called negative below this share of the impedance, which is above noise. */
  private static final double NOISE = 1e-6;

  /** The same for {@link MeshError}, as a share of the impedance. */
  private static final double MESH_ERROR = 0.02;

  private static final double DRAFT_ERROR = 0.1;

  private final Sweep sweep;
  private final StrategyDescriptor strategy;
  private final List<Sample> samples;
  private final Map<Double, Discretisation> meshes;
  private volatile @Nullable List<String> warnings;

  /** Collects samples. A run that is under way has only some. */
  public SweepResult(Sweep sweep, StrategyDescriptor strategy, Collection<Sample> samples) {
    this(sweep, strategy, samples, Map.of());
  }

  SweepResult(
      Sweep sweep,
      StrategyDescriptor strategy,
      Collection<Sample> samples,
      Map<Double, Discretisation> meshes) {
    this.meshes = meshes;
    this.sweep = sweep;
    this.strategy = strategy;
    this.samples = samples.stream().sorted(Comparator.comparingDouble(Sample::frequency)).toList();
  }

  /** Returns what was solved. */
  public Sweep sweep() {
    return sweep;
  }

  @Override
  public Sweep computation() {
    return sweep;
  }

  @Override
  public StrategyDescriptor strategy() {
    return strategy;
  }

  /** Returns the samples, by rising frequency. */
  public List<Sample> samples() {
    return samples;
  }

  /** Returns the fewest and the most segments of any frequency. */
  public IntSummaryStatistics segmentCounts() {
    return samples.stream()
        .mapToInt(sample -> sample.solution().currents().segments().size())
        .summaryStatistics();
  }

  /** Returns how many samples are interpolated. */
  public long interpolatedCount() {
    return samples.stream().filter(Sample::interpolated).count();
  }

  @Override
  public List<Reading> readings() {
    List<Reading> readings = new ArrayList<>();
    List<Excitation> sources = sweep.problem().excitations();
    List<Observation> probes = sweep.problem().observations();
    for (int source = 0; source < sources.size(); source++) {
      int k = source;
      readings.add(
          new Reading(
              "impedance",
              sources.get(k).name(),
              "ohm",
              solutions()
                  .map(each -> each.terminals().get(k).impedance().orElse(Complex.NaN))
                  .toList(),
              solutions().map(each -> 100 * each.uncertainty().terminals().get(k)).toList()));
    }
    for (int probe = 0; probe < probes.size(); probe++) {
      int k = probe;
      readings.add(
          new Reading(
              "probe",
              probes.get(k).name(),
              probes.get(k).unit(),
              solutions().map(each -> each.observations().get(k)).toList(),
              solutions().map(each -> 100 * each.uncertainty().observations().get(k)).toList()));
    }
    return readings;
  }

  @Override
  public Map<String, String> method() {
    IntSummaryStatistics segments = segmentCounts();
    Map<String, String> method = new LinkedHashMap<>();
    method.put(
        "mesh",
        (segments.getMin() < segments.getMax() ? segments.getMin() + " to " : "")
            + Math.max(0, segments.getMax())
            + " segments");
    method.put(
        "matrix",
        samples.stream()
            .map(Sample::frequency)
            .map(hertz -> meshes.getOrDefault(hertz, sweep.mesh(hertz)).matrixForm(hertz))
            .distinct()
            .sorted()
            .map(MatrixForm::toString)
            .collect(Collectors.joining(" and ")));
    method.put(
        "frequencies",
        samples.size()
            + (interpolatedCount() > 0
                ? ", of which " + interpolatedCount() + " interpolated"
                : ""));
    return method;
  }

  @Override
  public List<String> warnings() {
    List<String> known = warnings;
    if (known == null) {
      known = Stream.concat(negativeResistance().stream(), coarseMesh().stream()).toList();
      warnings = known;
    }
    return known;
  }

  /** Returns the mesh of each frequency, or none if a program has collected the samples itself. */
  Map<Double, Discretisation> meshes() {
    return meshes;
  }

  private Stream<Solution> solutions() {
    return samples.stream().map(Sample::solution);
  }

  private Optional<String> coarseMesh() {
    // A negative resistance has a warning of its own, which names a finer accuracy too.
    List<Double> doubtful =
        samples.stream()
            .filter(each -> isDoubtful(each) && !isActive(each))
            .map(Sample::frequency)
            .toList();
    return doubtful.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "with strategy '"
                + strategy.id()
                + "' "
                + Refinement.staysTooCoarse(sweep.accuracy())
                + " at "
                + (doubtful.size() > 1 ? doubtful.size() + " frequencies from " : "")
                + range(doubtful)
                + ". See the uncertainty of those results before you use them");
  }

  /** A sample that a program has solved on a mesh of its own has no uncertainty to go by. */
  private boolean isDoubtful(Sample sample) {
    double excess = sample.solution().uncertainty().excess();
    return Double.isNaN(excess)
        ? MeshError.of(sweep.problem(), sample.frequency(), sample.solution())
            > (sweep.accuracy() == Accuracy.DRAFT ? DRAFT_ERROR : MESH_ERROR)
        : excess > Refinement.NOTABLE_EXCESS;
  }

  private static String range(List<Double> frequencies) {
    return Frequency.format(frequencies.get(0))
        + (frequencies.size() > 1
            ? " to " + Frequency.format(frequencies.get(frequencies.size() - 1))
            : "");
  }

  private Optional<String> negativeResistance() {
    List<Excitation> sources = sweep.problem().excitations();
    // One source among several may take in power, but together they must give it out.
    List<Double> active =
        samples.stream().filter(SweepResult::isActive).map(Sample::frequency).toList();
    if (active.isEmpty()) {
      return Optional.empty();
    }
    String who =
        sources.size() == 1
            ? "source " + Literals.quote(sources.get(0).name())
            : "the sources together";
    String why =
        sources.stream().anyMatch(Excitation.Current.class::isInstance)
            ? "A current source leaves out its lead, so it is not always passive. Model the down conductor"
            : "No passive structure has that. Compare with another strategy, or use a finer accuracy";
    return Optional.of(
        "with strategy '"
            + strategy.id()
            + "' the resistance of "
            + who
            + " is negative at "
            + range(active)
            + ". "
            + why);
  }

  private static boolean isActive(Sample sample) {
    double real = 0;
    double apparent = 0;
    for (Terminal terminal : sample.solution().terminals()) {
      Complex power = terminal.voltage().multiply(terminal.current().conjugate());
      real += power.getReal();
      apparent += power.abs();
    }
    return real < -NOISE * apparent;
  }
}
