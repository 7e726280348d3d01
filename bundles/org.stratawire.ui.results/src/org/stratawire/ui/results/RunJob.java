package org.stratawire.ui.results;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNull;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyException;
import org.stratawire.solver.InputException;
import org.stratawire.study.Comparison;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.Sample;
import org.stratawire.study.SolveException;
import org.stratawire.study.SweepResult;

/** Prepares and solves one run in the background. The display's thread polls its state. */
final class RunJob extends Job {
  private static final int STEPS = 1000;

  private final String caseName;
  private final Supplier<CaseRuns.Plan> preparation;
  private final Map<StrategyDescriptor, Queue<Sample>> samples = new ConcurrentHashMap<>();
  private volatile CaseRuns.Plan plan;
  private volatile double done;
  private volatile Outcome outcome;

  /** How a run ended. Its run is null if it failed or was cancelled. */
  record Outcome(Run run, List<String> messages) {}

  RunJob(String caseName, Supplier<CaseRuns.Plan> preparation) {
    super("Solving " + caseName);
    this.caseName = caseName;
    this.preparation = preparation;
  }

  double done() {
    return done;
  }

  /** Returns null while the job runs. */
  Outcome outcome() {
    return outcome;
  }

  /** Returns what is solved so far, or null if nothing is. */
  Run partial() {
    if (samples.isEmpty()) {
      return null;
    }
    return new Run(
        caseName,
        plan.strategies().stream()
            .map(
                each ->
                    new SweepResult(
                        plan.sweep(),
                        each,
                        List.copyOf(samples.getOrDefault(each, new ArrayDeque<>()))))
            .toList(),
        false);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    SubMonitor progress = SubMonitor.convert(monitor, STEPS);
    try {
      plan = preparation.get();
      List<StrategyDescriptor> strategies = plan.strategies();
      Comparison comparison =
          plan.sweep()
              .compare(
                  strategies.get(0), strategies.subList(1, strategies.size()), monitor(progress));
      List<String> messages = new ArrayList<>(comparison.failures());
      comparison.all().forEach(result -> messages.addAll(result.warnings()));
      messages.addAll(plan.notes());
      outcome = new Outcome(new Run(caseName, comparison.all(), true), messages);
    } catch (CancellationException e) {
      outcome = new Outcome(null, List.of("the run was cancelled"));
      return Status.CANCEL_STATUS;
    } catch (InputException | SolveException | StrategyException e) {
      outcome = new Outcome(null, List.of(e.getMessage()));
    } catch (OutOfMemoryError e) {
      outcome = new Outcome(null, List.of("the case is too large for the memory"));
    } catch (RuntimeException | LinkageError e) {
      outcome = new Outcome(null, List.of("unexpected failure: " + e));
      ILog.get().error("A run failed", e);
    }
    return Status.OK_STATUS;
  }

  private RunMonitor monitor(SubMonitor progress) {
    return new RunMonitor() {
      @Override
      public void solved(
          @NonNull StrategyDescriptor strategy, @NonNull Sample sample, double share) {
        samples.computeIfAbsent(strategy, key -> new ConcurrentLinkedQueue<>()).add(sample);
        progress.worked((int) (STEPS * share) - (int) (STEPS * done));
        done = share;
      }

      @Override
      public boolean isCancelled() {
        return progress.isCanceled();
      }
    };
  }
}
