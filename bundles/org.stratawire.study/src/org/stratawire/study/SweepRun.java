package org.stratawire.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.stratawire.green.DeclinedException;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.Effort;
import org.stratawire.solver.ErrorAnalysis;
import org.stratawire.solver.Solver;
import org.stratawire.study.internal.MemoryBudget;
import org.stratawire.study.internal.Workers;

/**
 * One run of a sweep: hands its solves to the workers, and collects them.
 *
 * <p>A frequency takes the first mesh on which the reference strategy meets the accuracy: the
 * starting mesh of its band, then the band's finer mesh, and then meshes of its own. So its result
 * depends on no other frequency, while neighbours still share a mesh to interpolate on.
 */
final class SweepRun {
  private static final double UNDER_WAY = 0.9;

  private final Sweep sweep;
  private final List<StrategyDescriptor> strategies;
  private final RunMonitor monitor;
  private final Map<StrategyDescriptor, List<Sample>> samples = new LinkedHashMap<>();
  private final Map<StrategyDescriptor, String> failures = new ConcurrentHashMap<>();
  private final List<String> refusals = new ArrayList<>();
  private final Map<String, Double> seconds = new HashMap<>();
  private final Map<Double, Discretisation> meshes = new HashMap<>();
  private final Map<Future<Runnable>, Task> pending = new HashMap<>();

  /** For each starting mesh that was too coarse somewhere, the band's finer one. */
  private final Map<Discretisation, CompletableFuture<Discretisation>> bandMeshes = new HashMap<>();

  private final Workers<Runnable> workers;
  private final double total;
  private double done;
  private double reported;

  private record Task(StrategyDescriptor strategy, double frequency) {}

  /** Whose mesh some frequencies are tried on. */
  private enum Stage {
    START,
    BAND,
    OWN,
    /** That of the reference strategy, which no other may change. */
    REFERENCE
  }

  SweepRun(Sweep sweep, List<StrategyDescriptor> strategies, RunMonitor monitor) {
    this.sweep = sweep;
    this.strategies = strategies;
    this.monitor = monitor;
    strategies.forEach(strategy -> samples.put(strategy, new ArrayList<>()));
    total = strategies.size() * sweep.frequencies().stream().mapToDouble(this::cost).sum();
    workers =
        new Workers<>(
            Math.min(
                sweep.frequencies().size() * Math.max(1, strategies.size() - 1),
                sweep.parallelSolves(strategies.size())),
            monitor);
  }

  Comparison run() {
    return run(sweep::mesh, hertz -> hertz > 0 ? Stage.START : Stage.OWN);
  }

  /** Solves each frequency on a given mesh, which it does not refine. */
  Comparison runOn(Map<Double, Discretisation> given) {
    return run(given::get, hertz -> Stage.REFERENCE);
  }

  private Comparison run(Function<Double, Discretisation> mesh, Function<Double, Stage> stage) {
    // Any solve may prove to need a finer mesh, so one that is under way counts for less.
    double least = sweep.frequencies().stream().mapToDouble(this::cost).min().orElse(0);
    workers.follow(solves -> report(done + UNDER_WAY * solves * least));
    try (workers) {
      for (List<Double> frequencies : windows(mesh)) {
        double first = frequencies.get(0);
        new BandAttempt(strategies.get(0), mesh.apply(first), stage.apply(first), frequencies)
            .start();
      }
      while (!pending.isEmpty()) {
        collect(workers.next(monitor));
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

  /** Returns those of the failures' messages that come from a strategy that declined. */
  List<String> refusals() {
    return List.copyOf(refusals);
  }

  /**
   * Returns the time of the solves that were kept, by the id of their strategy. Those on meshes
   * that proved too coarse do not count, as only the reference has to make them.
   */
  Map<String, Double> seconds() {
    return seconds;
  }

  /** Divides the frequencies of each mesh into equal parts. 0 Hz is a limit, and stands alone. */
  private List<List<Double>> windows(Function<Double, Discretisation> mesh) {
    List<Double> all = sweep.frequencies();
    List<List<Double>> windows = new ArrayList<>();
    for (int first = 0, end = 1; first < all.size(); first = end++) {
      while (end < all.size()
          && all.get(first) > 0
          && mesh.apply(all.get(end)) == mesh.apply(all.get(first))) {
        end++;
      }
      int parts = InterpolatedBand.partsOf(all.subList(first, end));
      for (int part = 0; part < parts; part++) {
        windows.add(
            all.subList(
                first + (end - first) * part / parts, first + (end - first) * (part + 1) / parts));
      }
    }
    return windows;
  }

  /** Queues work, which returns what is then to be done on the run's own thread. */
  private void submit(Task task, Discretisation mesh, Function<Effort, Runnable> work) {
    pending.put(workers.submit(mesh, work, () -> failures.containsKey(task.strategy())), task);
  }

  private void collect(Future<Runnable> future) throws InterruptedException {
    Task task = pending.remove(future);
    try {
      future.get().run();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof DeclinedException declined
          && task.strategy() != strategies.get(0)) {
        String refusal = Workers.refusal(task.strategy(), task.frequency(), declined);
        if (!failures.containsKey(task.strategy())) {
          failures.put(task.strategy(), refusal);
          refusals.add(refusal);
        }
        return;
      }
      SolveException failure = Workers.failure(task.strategy(), task.frequency(), e);
      if (task.strategy() == strategies.get(0)) {
        throw failure;
      }
      failures.putIfAbsent(task.strategy(), String.valueOf(failure.getMessage()));
    }
  }

  /** Tables, fill and factorisation, roughly. */
  private double cost(double hertz) {
    int order = sweep.mesh(hertz).unknowns();
    return 4e4 + order * (1 + order / 1e3) * order;
  }

  private void report(double work) {
    if (work > reported) {
      reported = work;
      monitor.progressed(Math.min(1, work / total));
    }
  }

  private SweepResult result(StrategyDescriptor strategy) {
    return new SweepResult(sweep, strategy, samples.get(strategy), meshes);
  }

  /** Neighbouring frequencies that one strategy tries on one mesh. */
  private final class BandAttempt {
    private final StrategyDescriptor strategy;
    private final Discretisation mesh;
    private final Stage stage;
    private final List<Double> frequencies;
    private final InterpolatedBand window;
    private final Set<Double> accepted = new HashSet<>();
    private final Map<Double, Discretisation> finer = new HashMap<>();

    BandAttempt(
        StrategyDescriptor strategy, Discretisation mesh, Stage stage, List<Double> frequencies) {
      this.strategy = strategy;
      this.mesh = mesh;
      this.stage = stage;
      this.frequencies = frequencies;
      window =
          new InterpolatedBand(
              sweep.problem(), frequencies, sweep.interpolates(), stage != Stage.REFERENCE);
    }

    void start() {
      window.start().forEach(this::solve);
    }

    private void solve(double hertz) {
      submit(
          new Task(strategy, hertz),
          mesh,
          effort -> {
            long start = System.nanoTime();
            try (ErrorAnalysis analysis =
                mesh.analyse(
                    strategy.strategy(),
                    Solver.complexFrequency(hertz),
                    List.of(sweep.problem().drive()),
                    effort)) {
              var sample = new Sample(hertz, analysis.solutions().get(0), false);
              double took = (System.nanoTime() - start) / 1e9;
              Optional<Discretisation> next =
                  stage == Stage.BAND || stage == Stage.OWN
                      ? analysis.finer().filter(MemoryBudget::fits)
                      : Optional.empty();
              return () -> solved(sample, next, took);
            }
          });
    }

    private void solved(Sample sample, Optional<Discretisation> next, double took) {
      next.ifPresent(own -> finer.put(sample.frequency(), own));
      if (stage == Stage.START ? sample.solution().uncertainty().excess() <= 1 : next.isEmpty()) {
        seconds.merge(strategy.id(), took, Double::sum);
        publish(sample);
      }
      window.accept(sample).forEach(this::solve);
      if (window.isComplete()) {
        window.interpolated().forEach(this::publish);
        for (StrategyDescriptor other :
            stage == Stage.REFERENCE
                ? List.<StrategyDescriptor>of()
                : strategies.subList(1, strategies.size())) {
          runs(true).forEach(run -> new BandAttempt(other, mesh, Stage.REFERENCE, run).start());
        }
        runs(false).forEach(this::tryFiner);
      }
    }

    private void publish(Sample sample) {
      accepted.add(sample.frequency());
      meshes.put(sample.frequency(), mesh);
      samples.get(strategy).add(sample);
      done += cost(sample.frequency());
      monitor.solved(strategy, sample);
      report(done);
    }

    private void tryFiner(List<Double> run) {
      if (stage == Stage.START) {
        bandMeshes
            .computeIfAbsent(mesh, start -> refineForBand(run.get(0)))
            .thenAccept(shared -> new BandAttempt(strategy, shared, Stage.BAND, run).start());
      } else {
        run.forEach(
            hertz ->
                new BandAttempt(
                        strategy, finer.getOrDefault(hertz, mesh), Stage.OWN, List.of(hertz))
                    .start());
      }
    }

    private CompletableFuture<Discretisation> refineForBand(double hertz) {
      var refined = new CompletableFuture<Discretisation>();
      submit(
          new Task(strategy, hertz),
          mesh,
          effort -> {
            Discretisation shared = sweep.refineForBand(mesh, strategy.strategy(), hertz, effort);
            return () -> refined.complete(MemoryBudget.fits(shared) ? shared : mesh);
          });
      return refined;
    }

    /** Returns the unbroken runs of frequencies that were accepted on this mesh, or were not. */
    private List<List<Double>> runs(boolean wasAccepted) {
      List<List<Double>> runs = new ArrayList<>();
      for (int first = 0, end = 1; first < frequencies.size(); first = end++) {
        boolean kind = accepted.contains(frequencies.get(first));
        while (end < frequencies.size() && accepted.contains(frequencies.get(end)) == kind) {
          end++;
        }
        if (kind == wasAccepted) {
          runs.add(frequencies.subList(first, end));
        }
      }
      return runs;
    }
  }
}
