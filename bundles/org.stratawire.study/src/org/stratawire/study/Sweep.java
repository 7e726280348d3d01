package org.stratawire.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyException;
import org.stratawire.model.Case;
import org.stratawire.model.FrequencyStudy;
import org.stratawire.model.shape.Frequencies;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.InputException;
import org.stratawire.solver.Problem;
import org.stratawire.solver.Solver;

/**
 * A frequency study, meshed and ready to run. It keeps nothing of the case, which may go on
 * changing.
 */
public final class Sweep {
  private final String name;
  private final Solver solver;
  private final Accuracy accuracy;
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
    this.name = name;
    this.accuracy = accuracy;
    meshes = new HashMap<>();
    interpolates = accuracy != Accuracy.FINE;
    this.frequencies = List.copyOf(new TreeSet<>(frequencies));
    solver = new Solver(problem, accuracy);
    if (this.frequencies.contains(0.0)) {
      solver.checkDirectCurrent();
    }
    // The highest first: it is the one that is too large, if any is.
    for (int k = this.frequencies.size() - 1; k >= 0; k--) {
      double hertz = this.frequencies.get(k);
      Discretisation mesh =
          meshes.computeIfAbsent(solver.band(hertz), band -> solver.discretise(hertz));
      MemoryBudget.require(mesh.bytes(), mesh);
    }
    parallelSolves(1);
  }

  private Sweep(Sweep other) {
    name = other.name;
    solver = other.solver;
    accuracy = other.accuracy;
    frequencies = other.frequencies;
    meshes = other.meshes;
    interpolates = false;
  }

  /**
   * Meshes a study of a case.
   *
   * @throws InputException if the case has errors, or as the constructor does
   */
  public static Sweep of(FrequencyStudy study, Accuracy accuracy) {
    return new Sweep(
        study.getName(), Problems.of((Case) study.eContainer()), Frequencies.of(study), accuracy);
  }

  /** Returns the same sweep with every frequency solved, as it always is at fine accuracy. */
  public Sweep everyFrequency() {
    return new Sweep(this);
  }

  boolean interpolates() {
    return interpolates;
  }

  /** Returns the study's name. */
  public String name() {
    return name;
  }

  /** Returns the structure that is solved. */
  public Problem problem() {
    return solver.problem();
  }

  /** Returns the accuracy. */
  public Accuracy accuracy() {
    return accuracy;
  }

  /** Returns the frequencies in Hz, ascending. */
  public List<Double> frequencies() {
    return frequencies;
  }

  /** Returns the mesh for one of the frequencies. */
  public Discretisation mesh(double hertz) {
    return meshes.get(solver.band(hertz));
  }

  /**
   * Returns a sentence on why a strategy declines this sweep, or nothing if it accepts.
   *
   * @throws StrategyException if the strategy is at fault
   */
  public Optional<String> refusal(StrategyDescriptor strategy) {
    return strategy
        .declines(solver.outline(frequencies.get(frequencies.size() - 1)))
        .map(reason -> "strategy '" + strategy.id() + "' declines this case: " + reason);
  }

  /**
   * Returns those of some strategies that can solve this sweep, and tells why each other cannot.
   */
  public List<StrategyDescriptor> accepting(
      List<StrategyDescriptor> strategies, Consumer<String> reasons) {
    List<StrategyDescriptor> accepting = new ArrayList<>();
    for (StrategyDescriptor each : strategies) {
      try {
        refusal(each).ifPresentOrElse(reasons, () -> accepting.add(each));
      } catch (StrategyException e) {
        reasons.accept(String.valueOf(e.getMessage()));
      }
    }
    return accepting;
  }

  /**
   * Solves with one strategy.
   *
   * @throws InputException if the strategy declines, or memory runs out
   * @throws SolveException if an integral does not converge or the strategy fails
   * @throws CancellationException if the monitor cancels
   */
  public SweepResult solve(StrategyDescriptor strategy, RunMonitor monitor) {
    return compare(strategy, List.of(), monitor).reference();
  }

  /**
   * Solves with several strategies. It throws as {@link #solve} does, but only for the reference.
   */
  public Comparison compare(
      StrategyDescriptor reference, List<StrategyDescriptor> others, RunMonitor monitor) {
    List<StrategyDescriptor> all = Stream.concat(Stream.of(reference), others.stream()).toList();
    for (StrategyDescriptor strategy : all) {
      refusal(strategy)
          .ifPresent(
              reason -> {
                throw new InputException(reason);
              });
    }
    return new SweepRun(this, all, monitor).run();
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
    MemoryBudget.require(results + largest.bytes(), largest);
    return (int)
        Math.min(Integer.MAX_VALUE, (MemoryBudget.available() - results) / largest.bytes());
  }
}
