package org.stratawire.ui.session.runs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNull;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyException;
import org.stratawire.results.ResultPresenters;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.InputException;
import org.stratawire.study.Computation;
import org.stratawire.study.Convergence;
import org.stratawire.study.Frequency;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.Sample;
import org.stratawire.study.SolveException;
import org.stratawire.study.StudyComparison;
import org.stratawire.study.StudyResult;

/** Prepares and solves one run in the background, while the display's thread reads its progress. */
final class RunTask {
  private static final int MOST_LISTED = 8;

  /** A shorter run is over before anyone could read an estimate. */
  private static final double QUIET_SECONDS = 2;

  /** Making the results so far may take this share of a run's time. */
  private static final double OFFER_SHARE = 0.05;

  private final String caseName;
  private final Supplier<RunPlan> preparation;
  private final Map<StrategyDescriptor, Queue<Sample>> samples = new ConcurrentHashMap<>();
  private volatile RunPlan plan;
  private final long started = System.nanoTime();
  private volatile Progress progress = new Progress(0, 0);
  private volatile String phase = "meshing";
  private final List<String> notes = new CopyOnWriteArrayList<>();
  private volatile StudyRun offered;

  /** The time in seconds before which no further results so far are taken. */
  private double nextOffer;

  /** A share of the work, and the seconds after which it was done. */
  private record Progress(double share, double seconds) {}

  /** How long a run took, and what set that: its kind of work and the size of its mesh. */
  record Timing(List<Object> work, int unknowns, double seconds) {}

  /** How a run ended. Its run is null if it failed or was cancelled. */
  record Outcome(StudyRun run, List<String> messages) {}

  RunTask(String caseName, Supplier<RunPlan> preparation) {

    this.caseName = caseName;
    this.preparation = preparation;
  }

  double done() {
    return progress.share();
  }

  /** Returns its time so far. It must have been planned. */
  Timing timing() {
    Computation computation = plan.computation();
    return new Timing(
        List.of(
            computation.accuracy(),
            computation.solves(),
            plan.strategies(),
            plan.check().isPresent()),
        computation.finestMesh().unknowns(),
        seconds());
  }

  /** Returns its phase, and after a while the time left. The timing of the last run may be null. */
  String status(Timing last) {
    if (seconds() < QUIET_SECONDS) {
      return phase;
    }
    double lastTime = Double.NaN;
    if (last != null && plan != null) {
      Timing now = timing();
      // Filling the matrix takes most of the time, and grows with the square of its size.
      double growth = Math.pow((double) now.unknowns() / last.unknowns(), 2);
      lastTime =
          now.work().equals(last.work()) && growth > 0.5 && growth < 2
              ? growth * last.seconds()
              : Double.NaN;
    }
    Progress known = progress;
    return phase
        + "; "
        + (long) seconds()
        + " s so far, "
        + TimeLeft.inWords(seconds(), known.share(), known.seconds(), lastTime);
  }

  private double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  /** Returns whether some results are from this run. */
  boolean gave(StudyRun run) {
    return run.plan() == plan;
  }

  /** Returns what is solved so far, or null if there is nothing to show yet. */
  StudyRun partial() {
    if (samples.isEmpty()) {
      return offered;
    }
    List<StudyResult> results =
        plan.strategies().stream()
            .flatMap(
                each ->
                    plan
                        .computation()
                        .partialResult(
                            each, List.copyOf(samples.getOrDefault(each, new ArrayDeque<>())))
                        .stream())
            .toList();
    return results.isEmpty() ? null : new StudyRun(caseName, plan, results, false, Map.of());
  }

  /** Does the whole run. A failure becomes a message. */
  Outcome run(BooleanSupplier cancelled) {
    try {
      plan = preparation.get();
      return solve(cancelled);
    } catch (CancellationException e) {
      return new Outcome(null, List.of("the run was cancelled"));
    } catch (InputException | SolveException | StrategyException e) {
      return new Outcome(null, List.of(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return new Outcome(null, List.of("the case is too large for the memory"));
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      ILog.get().error("A run failed", e);
      return new Outcome(null, List.of("unexpected failure: " + e));
    }
  }

  private Outcome solve(BooleanSupplier cancelled) {
    List<StrategyDescriptor> strategies = plan.strategies();
    int stages = plan.check().isPresent() ? 2 : 1;
    StudyComparison solved =
        plan.computation()
            .compareStrategies(
                strategies.get(0),
                strategies.subList(1, strategies.size()),
                monitor(cancelled, 0, stages));
    List<String> messages = new ArrayList<>(solved.refusals());
    if (plan.check().isPresent()) {
      StudyResult other =
          plan.check().get().solve(strategies.get(0), monitor(cancelled, 1, stages));
      messages.addAll(check(solved.reference(), other));
    }
    messages.addAll(solved.failures());
    solved.results().forEach(result -> messages.addAll(result.warnings()));
    messages.addAll(plan.notes());
    messages.addAll(notes);
    var run = new StudyRun(caseName, plan, solved.results(), true, solved.seconds());
    // The result keeps them, so the display's thread need not find them.
    run.presentation().failingPlaces();
    return new Outcome(run, messages);
  }

  /** Returns the verdict of a check of convergence, and how far the results moved. */
  private static List<String> check(StudyResult result, StudyResult other) {
    var check =
        result.computation().accuracy() == Accuracy.FINE
            ? new Convergence(other, result)
            : new Convergence(result, other);
    List<List<String>> rows =
        ResultPresenters.present(check.coarse()).differences(check.fine(), "", "").rows();
    return List.of(
        check.verdict(),
        rows.stream()
                .limit(MOST_LISTED)
                .map(row -> row.get(0) + ": " + row.get(3))
                .collect(Collectors.joining("; "))
            + (rows.size() > MOST_LISTED ? "; the others move less" : ""));
  }

  private synchronized void take(Supplier<List<StudyResult>> results) {
    double start = seconds();
    if (start >= nextOffer) {
      offered = new StudyRun(caseName, plan, results.get(), false, Map.of());
      nextOffer = start + (seconds() - start) / OFFER_SHARE;
    }
  }

  /** Follows one of several equal stages. */
  private RunMonitor monitor(BooleanSupplier cancelled, int stage, int stages) {
    String prefix = stage == 0 ? "" : "checking convergence, ";
    phase = prefix + "solving";
    return new RunMonitor() {
      @Override
      public void solved(@NonNull StrategyDescriptor strategy, @NonNull Sample sample) {
        if (stage == 0) {
          samples.computeIfAbsent(strategy, key -> new ConcurrentLinkedQueue<>()).add(sample);
        }
        phase = prefix + "solving near " + Frequency.format(sample.frequency());
      }

      @Override
      public void progressed(double share) {
        if ((stage + share) / stages > progress.share()) {
          progress = new Progress((stage + share) / stages, seconds());
        }
      }

      @Override
      public void entered(@NonNull String next) {
        phase = prefix + next;
      }

      @Override
      public void noted(@NonNull String message) {
        notes.add(message);
      }

      @Override
      public void reached(@NonNull Supplier<@NonNull List<@NonNull StudyResult>> results) {
        if (stage == 0) {
          take(results);
        }
      }

      @Override
      public boolean isCancelled() {
        return cancelled.getAsBoolean();
      }
    };
  }
}
