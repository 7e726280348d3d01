package org.stratawire.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.complex.Complex;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.numerics.ConvergenceException;
import org.stratawire.numerics.Lapack;
import org.stratawire.solver.Effort;
import org.stratawire.solver.InputException;
import org.stratawire.solver.Solver;

/** One run of a sweep: spreads its solves over the cores, and collects them. */
final class SweepRun {
  /** Below this order, LAPACK's threads cost more than they gain. */
  private static final int LARGE = 1200;

  private static final long POLL_MILLISECONDS = 50;

  private final Sweep sweep;
  private final List<StrategyDescriptor> strategies;
  private final RunMonitor monitor;
  private final Map<StrategyDescriptor, List<Sample>> samples = new LinkedHashMap<>();
  private final Map<StrategyDescriptor, String> failures = new ConcurrentHashMap<>();
  private volatile boolean over;

  private record Task(StrategyDescriptor strategy, double frequency, double cost) {}

  SweepRun(Sweep sweep, List<StrategyDescriptor> strategies, RunMonitor monitor) {
    this.sweep = sweep;
    this.strategies = strategies;
    this.monitor = monitor;
    strategies.forEach(strategy -> samples.put(strategy, new ArrayList<>()));
  }

  Comparison run() {
    List<Task> tasks = new ArrayList<>();
    int largest = 0;
    for (double hertz : sweep.frequencies()) {
      int order = sweep.mesh(hertz).unknowns();
      largest = Math.max(largest, order);
      // Tables, fill and factorisation, roughly.
      strategies.forEach(
          strategy ->
              tasks.add(new Task(strategy, hertz, 4e4 + order * (1 + order / 3e3) * order)));
    }
    int cores = Runtime.getRuntime().availableProcessors();
    int workers = Math.min(Math.min(cores, tasks.size()), sweep.parallelSolves(strategies.size()));
    int threads = cores / workers;
    Lapack.useThreads(workers == 1 && largest > LARGE ? cores : 1);
    // Daemons, so that a cancelled factorisation, which cannot be stopped, is simply left behind.
    ExecutorService pool =
        Executors.newFixedThreadPool(
            workers,
            work -> {
              var thread = new Thread(work, "Stratawire solver");
              thread.setDaemon(true);
              return thread;
            });
    try {
      var service = new ExecutorCompletionService<Sample>(pool);
      Map<Future<Sample>, Task> pending = new HashMap<>();
      tasks.forEach(task -> pending.put(service.submit(() -> solve(task, threads)), task));
      collect(service, pending);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      over = true;
      pool.shutdownNow();
    }
    return new Comparison(
        result(strategies.get(0)),
        strategies.stream()
            .skip(1)
            .filter(each -> !failures.containsKey(each))
            .map(this::result)
            .toList(),
        strategies.stream().filter(failures::containsKey).map(failures::get).toList());
  }

  private Sample solve(Task task, int threads) {
    var effort = new Effort(threads, () -> over || failures.containsKey(task.strategy()));
    effort.check();
    Complex s = Solver.complexFrequency(task.frequency());
    return new Sample(
        task.frequency(),
        sweep.mesh(task.frequency()).solve(task.strategy().strategy(), s, effort));
  }

  private void collect(CompletionService<Sample> service, Map<Future<Sample>, Task> pending)
      throws InterruptedException {
    double total = pending.values().stream().mapToDouble(Task::cost).sum();
    double done = 0;
    while (!pending.isEmpty()) {
      if (monitor.isCancelled()) {
        throw new CancellationException();
      }
      Future<Sample> future = service.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      if (future != null) {
        Task task = pending.remove(future);
        done += task.cost();
        try {
          Sample sample = future.get();
          samples.get(task.strategy()).add(sample);
          monitor.solved(task.strategy(), sample, done / total);
        } catch (ExecutionException e) {
          fail(task, Objects.requireNonNullElse(e.getCause(), e));
        }
      }
    }
  }

  private void fail(Task task, Throwable cause) {
    if (cause instanceof OutOfMemoryError) {
      throw MemoryBudget.exhausted();
    }
    if (cause instanceof InputException input) {
      throw input;
    }
    String what = cause instanceof ConvergenceException ? cause.getMessage() : cause.toString();
    String message =
        task.strategy()
            .blame("failed at " + Frequency.format(task.frequency()) + ": " + what)
            .getMessage();
    if (task.strategy() == strategies.get(0)) {
      throw new SolveException(message, cause);
    }
    failures.putIfAbsent(task.strategy(), message);
  }

  private SweepResult result(StrategyDescriptor strategy) {
    return new SweepResult(sweep, strategy, samples.get(strategy));
  }
}
