package org.stratawire.study;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.stratawire.green.GreenStrategy;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.model.FrequencyStudy;
import org.stratawire.model.shape.Frequencies;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.Effort;
import org.stratawire.solver.InputException;
import org.stratawire.solver.Problem;
import org.stratawire.study.internal.MemoryBudget;

/** A frequency study, meshed and ready to run. */
public final class Sweep extends Computation {
  private final List<Double> frequencies;
  private final Map<Double, Discretisation> meshes;
  private final boolean interpolates;

  /**
   * Meshes a problem for some frequencies in Hz.
   *
   * @throws InputException if it is past a limit, too large for the memory, or has no answer at 0
   *     Hz
   */
  public Sweep(String name, Problem problem, Collection<Double> frequencies, Accuracy accuracy) {
    super(name, problem, accuracy);
    meshes = new HashMap<>();
    interpolates = accuracy != Accuracy.FINE;
    this.frequencies = List.copyOf(new TreeSet<>(frequencies));

    if (this.frequencies.contains(0.0)) {
      solver().checkDirectCurrent();
    }
    // The highest first: it is the one that is too large, if any is.
    for (int k = this.frequencies.size() - 1; k >= 0; k--) {
      double hertz = this.frequencies.get(k);
      Discretisation mesh =
          meshes.computeIfAbsent(solver().band(hertz), band -> solver().discretise(hertz));
      MemoryBudget.require(mesh.bytes(), mesh);
    }
    parallelSolves(1);
  }

  private Sweep(Sweep other) {
    super(other);
    frequencies = other.frequencies;
    meshes = other.meshes;
    interpolates = false;
  }

  /**
   * Meshes a study of a case.
   *
   * @throws InputException if an error bears on the study, or as the constructor does
   */
  public static Sweep of(FrequencyStudy study, Accuracy accuracy) {
    return new Sweep(study.getName(), Problems.of(study), Frequencies.of(study), accuracy);
  }

  /** Returns the same sweep with every frequency solved, as it always is at fine accuracy. */
  public Sweep everyFrequency() {
    return new Sweep(this);
  }

  Discretisation refineForBand(
      Discretisation start, GreenStrategy strategy, double hertz, Effort effort) {
    return solver().refineForBand(start, strategy, hertz, effort);
  }

  boolean interpolates() {
    return interpolates;
  }

  /** Returns the frequencies in Hz, ascending. */
  public List<Double> frequencies() {
    return frequencies;
  }

  /** Returns the starting mesh for one of the frequencies. A run may refine it. */
  public Discretisation mesh(double hertz) {
    return meshes.get(solver().band(hertz));
  }

  @Override
  public double highestFrequency() {
    return frequencies.get(frequencies.size() - 1);
  }

  @Override
  public Discretisation finestMesh() {
    return mesh(highestFrequency());
  }

  @Override
  public int solves() {
    return frequencies.size();
  }

  @Override
  public SweepResult solve(StrategyDescriptor strategy, RunMonitor monitor) {
    return compare(strategy, List.of(), monitor).reference();
  }

  @Override
  public SweepResult solveOnMeshOf(
      StudyResult reference, StrategyDescriptor strategy, RunMonitor monitor) {
    Map<Double, Discretisation> given = ((SweepResult) reference).meshes();
    return given.keySet().containsAll(frequencies)
        ? prepareRun(strategy, List.of(), monitor).runOn(given).reference()
        : solve(strategy, monitor);
  }

  /**
   * Solves with several strategies. It throws as {@link #solve} does, but only for the reference.
   */
  public Comparison compare(
      StrategyDescriptor reference, List<StrategyDescriptor> others, RunMonitor monitor) {
    return prepareRun(reference, others, monitor).run();
  }

  private SweepRun prepareRun(
      StrategyDescriptor reference, List<StrategyDescriptor> others, RunMonitor monitor) {
    List<StrategyDescriptor> all = Stream.concat(Stream.of(reference), others.stream()).toList();
    all.forEach(this::requireAcceptance);
    return new SweepRun(this, all, monitor);
  }

  @Override
  public StudyComparison compareStrategies(
      StrategyDescriptor reference, List<StrategyDescriptor> others, RunMonitor monitor) {
    SweepRun run = prepareRun(reference, others, monitor);
    Comparison comparison = run.run();
    return new StudyComparison(
        List.copyOf(comparison.all()),
        comparison.failures().stream().filter(each -> !run.refusals().contains(each)).toList(),
        run.refusals(),
        run.seconds());
  }

  @Override
  public Sweep withoutInterpolation() {
    return everyFrequency();
  }

  @Override
  public List<Double> listedFrequencies() {
    return frequencies;
  }

  @Override
  public Optional<StudyResult> partialResult(
      StrategyDescriptor strategy, Collection<Sample> samples) {
    return Optional.of(new SweepResult(this, strategy, samples));
  }

  /** Returns how many solves fit in memory beside the results of some strategies. */
  int parallelSolves(int strategies) {
    Discretisation largest =
        meshes.values().stream().max(Comparator.comparingLong(Discretisation::bytes)).orElseThrow();
    long perFrequency =
        64L * (problem().observations().size() + 2 * problem().excitations().size());
    long results =
        strategies
            * frequencies.stream()
                .mapToLong(hertz -> 32L * mesh(hertz).segments().size() + perFrequency)
                .sum();
    return MemoryBudget.parallelSolves(results, largest);
  }
}
