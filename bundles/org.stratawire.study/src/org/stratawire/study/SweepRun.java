package org.stratawire.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.solver.Solver;
import org.stratawire.study.internal.Workers;

/** One run of a sweep: hands its solves to the workers, and collects them. */
final class SweepRun {
  private final Sweep sweep;
  private final List<StrategyDescriptor> strategies;
  private final RunMonitor monitor;
  private final Map<StrategyDescriptor, List<Sample>> samples = new LinkedHashMap<>();
  private final Map<StrategyDescriptor, String> failures = new ConcurrentHashMap<>();
  private final Map<Future<Sample>, Task> pending = new HashMap<>();
  private final double total;
  private double done;

  private record Task(StrategyDescriptor strategy, Window window, double frequency) {}

  SweepRun(Sweep sweep, List<StrategyDescriptor> strategies, RunMonitor monitor) {
    this.sweep = sweep;
    this.strategies = strategies;
    this.monitor = monitor;
    strategies.forEach(strategy -> samples.put(strategy, new ArrayList<>()));
    total = strategies.size() * sweep.frequencies().stream().mapToDouble(this::cost).sum();
  }

  Comparison run() {
    int most =
        Math.min(
            strategies.size() * sweep.frequencies().size(),
            sweep.parallelSolves(strategies.size()));
    int largest =
        sweep.frequencies().stream()
            .mapToInt(hertz -> sweep.mesh(hertz).unknowns())
            .max()
            .orElseThrow();
    try (var workers = new Workers<Sample>(most, largest, monitor.timings())) {
      for (List<Double> frequencies : windows()) {
        for (StrategyDescriptor strategy : strategies) {
          var window = new Window(frequencies, sweep.interpolates());
          window.start().forEach(hertz -> submit(new Task(strategy, window, hertz), workers));
        }
      }
      while (!pending.isEmpty()) {
        collect(workers.next(monitor), workers);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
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

  /** Divides the frequencies of each mesh into equal parts. 0 Hz is a limit, and stands alone. */
  private List<List<Double>> windows() {
    List<Double> all = sweep.frequencies();
    List<List<Double>> windows = new ArrayList<>();
    for (int first = 0, end = 1; first < all.size(); first = end++) {
      while (end < all.size()
          && all.get(first) > 0
          && sweep.mesh(all.get(end)) == sweep.mesh(all.get(first))) {
        end++;
      }
      int parts = (end - first - 1) / Window.MOST_FREQUENCIES + 1;
      for (int part = 0; part < parts; part++) {
        windows.add(
            all.subList(
                first + (end - first) * part / parts, first + (end - first) * (part + 1) / parts));
      }
    }
    return windows;
  }

  private void submit(Task task, Workers<Sample> workers) {
    double hertz = task.frequency();
    pending.put(
        workers.submit(
            effort ->
                new Sample(
                    hertz,
                    sweep
                        .mesh(hertz)
                        .solve(task.strategy().strategy(), Solver.complexFrequency(hertz), effort),
                    false),
            () -> failures.containsKey(task.strategy())),
        task);
  }

  private void collect(Future<Sample> future, Workers<Sample> workers) throws InterruptedException {
    Task task = pending.remove(future);
    try {
      Sample sample = future.get();
      publish(task.strategy(), sample);
      task.window()
          .accept(sample)
          .forEach(hertz -> submit(new Task(task.strategy(), task.window(), hertz), workers));
      task.window().interpolated().forEach(each -> publish(task.strategy(), each));
    } catch (ExecutionException e) {
      SolveException failure = Workers.failure(task.strategy(), task.frequency(), e);
      if (task.strategy() == strategies.get(0)) {
        throw failure;
      }
      failures.putIfAbsent(task.strategy(), String.valueOf(failure.getMessage()));
    }
  }

  private void publish(StrategyDescriptor strategy, Sample sample) {
    samples.get(strategy).add(sample);
    done += cost(sample.frequency());
    monitor.solved(strategy, sample);
    monitor.progressed(Math.min(1, done / total));
  }

  /** Tables, fill and factorisation, roughly. */
  private double cost(double hertz) {
    int order = sweep.mesh(hertz).unknowns();
    return 4e4 + order * (1 + order / 1e3) * order;
  }

  private SweepResult result(StrategyDescriptor strategy) {
    return new SweepResult(sweep, strategy, samples.get(strategy));
  }
}
