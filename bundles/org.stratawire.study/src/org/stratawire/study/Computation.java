package org.stratawire.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyException;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.InputException;
import org.stratawire.solver.Problem;
import org.stratawire.solver.Solver;
import org.stratawire.study.internal.Batch;

/**
 * A study, meshed and ready to run. It keeps nothing of the case, which may go on changing.
 *
 * <p>A computation may hold many problems. It then names the one that they derive from, and solves
 * them as a batch that shares its threads and memory.
 */
public abstract class Computation {
  private final String name;
  private final Solver solver;
  private final Accuracy accuracy;

  /** Lays out a problem, or throws an {@link InputException}. */
  protected Computation(String name, Problem problem, Accuracy accuracy) {
    this.name = name;
    this.accuracy = accuracy;
    solver = new Solver(problem, accuracy);
  }

  /** Shares another's layout. */
  protected Computation(Computation other) {
    name = other.name;
    accuracy = other.accuracy;
    solver = other.solver;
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

  /** Returns the highest frequency that is solved, in Hz. */
  public abstract double highestFrequency();

  /** Returns the starting mesh of that frequency. A run may refine it. */
  public abstract Discretisation finestMesh();

  /** Returns about how many solves a run takes. */
  public abstract int solves();

  /**
   * Solves with one strategy.
   *
   * @throws InputException if the strategy declines, or memory runs out
   * @throws SolveException if an integral does not converge or the strategy fails
   * @throws CancellationException if the monitor cancels
   */
  public abstract StudyResult solve(StrategyDescriptor strategy, RunMonitor monitor);

  /**
   * Solves with a strategy on the mesh that an earlier result of this study ended with, so that the
   * two differ by their strategies alone. It throws as {@link #solve} does.
   */
  public StudyResult solveOnMeshOf(
      StudyResult reference, StrategyDescriptor strategy, RunMonitor monitor) {
    return solve(strategy, monitor);
  }

  /**
   * Solves from the mesh that another study ended with, which differs from this one only in the
   * amplitudes of its sources or in settings that leave the system as it is. A kind of study may
   * refine that mesh if it must. It throws as {@link #solve} does.
   */
  public StudyResult solveFromMeshOf(
      StudyResult other, StrategyDescriptor strategy, RunMonitor monitor) {
    return solveOnMeshOf(other, strategy, monitor);
  }

  /**
   * Solves with a reference and with other strategies, all on the meshes that the reference needs.
   * It throws as {@link #solve} does, except that the failure or refusal of another strategy is
   * only listed. A sweep is refused at once if any strategy declines it.
   */
  public StudyComparison compareStrategies(
      StrategyDescriptor reference, List<StrategyDescriptor> others, RunMonitor monitor) {
    requireAcceptance(reference);

    double share = 1.0 / (1 + others.size());
    long start = System.nanoTime();
    StudyResult first = solve(reference, Batch.stage(monitor, 0, share));
    Map<String, Double> seconds =
        new HashMap<>(Map.of(reference.id(), (System.nanoTime() - start) / 1e9));
    List<StudyResult> results = new ArrayList<>(List.of(first));
    List<String> failures = new ArrayList<>();
    List<String> refusals = new ArrayList<>();
    // One after another, so that each has all the threads and their times can be compared.
    for (int k = 1; k <= others.size(); k++) {
      StrategyDescriptor other = others.get(k - 1);
      start = System.nanoTime();
      try {
        results.add(solveOnMeshOf(first, other, Batch.stage(monitor, k * share, (k + 1) * share)));
        seconds.put(other.id(), (System.nanoTime() - start) / 1e9);
      } catch (InputException e) {
        refusals.add(String.valueOf(e.getMessage()));
      } catch (SolveException | StrategyException e) {
        failures.add(String.valueOf(e.getMessage()));
      }
    }
    return new StudyComparison(results, failures, refusals, seconds);
  }

  /** Returns the same study with each of its listed frequencies solved, and none interpolated. */
  public Computation withoutInterpolation() {
    return this;
  }

  /**
   * Returns the same study, which keeps its finished parts in a hidden folder within another. A
   * later run of the very same study goes on from them. A study that is solved in one piece keeps
   * nothing.
   */
  public Computation resumingIn(Path folder) {
    return this;
  }

  /** Deletes what was kept in that folder. Call it when the results are written and done with. */
  public void forgetProgress() {}

  /**
   * Returns the frequencies that the user listed, in Hz and ascending. The list is empty if the
   * study is not a sweep over frequencies.
   */
  public List<Double> listedFrequencies() {
    return List.of();
  }

  /**
   * Returns the result so far, from the samples that a monitor was given, or nothing if this kind
   * of study has no result before it ends.
   */
  public Optional<StudyResult> partialResult(
      StrategyDescriptor strategy, Collection<Sample> samples) {
    return Optional.empty();
  }

  /**
   * Returns a sentence on why a strategy declines this study, or nothing if it accepts.
   *
   * @throws StrategyException if the strategy is at fault
   */
  public Optional<String> refusal(StrategyDescriptor strategy) {
    return strategy
        .declines(solver.outline(highestFrequency()))
        .map(reason -> "strategy '" + strategy.id() + "' declines this case: " + reason);
  }

  /**
   * Returns those of some strategies that can solve this study, and tells why each other cannot.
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

  /** Returns the solver. */
  protected final Solver solver() {
    return solver;
  }

  /** Throws an {@link InputException} if a strategy declines. */
  public final void requireAcceptance(StrategyDescriptor strategy) {
    refusal(strategy)
        .ifPresent(
            reason -> {
              throw new InputException(reason);
            });
  }
}
