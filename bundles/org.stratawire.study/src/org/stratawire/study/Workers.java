package org.stratawire.study;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.numerics.ConvergenceException;
import org.stratawire.numerics.Lapack;
import org.stratawire.solver.Effort;
import org.stratawire.solver.InputException;
import org.stratawire.solver.Timings;

/** The threads that solve, as many as the cores and the memory allow. */
final class Workers<T> implements AutoCloseable {
  /** Below this order, LAPACK's threads cost more than they gain. */
  private static final int LARGE = 1200;

  private static final long POLL_MILLISECONDS = 50;

  private final ExecutorService pool;
  private final CompletionService<T> service;
  private final int threadsEach;
  private final Timings timings;
  private volatile boolean over;

  /**
   * Starts the threads.
   *
   * @param most how many solves there are, or fit in the memory
   * @param largest the most unknowns of any
   */
  Workers(int most, int largest, Timings timings) {
    this.timings = timings;
    int cores = Runtime.getRuntime().availableProcessors();
    int workers = Math.min(cores, most);
    threadsEach = cores / workers;
    Lapack.useThreads(workers == 1 && largest > LARGE ? cores : 1);
    // Daemons, so that a cancelled factorisation, which cannot be stopped, is simply left behind.
    pool =
        Executors.newFixedThreadPool(
            workers,
            work -> {
              var thread = new Thread(work, "Stratawire solver");
              thread.setDaemon(true);
              return thread;
            });
    service = new ExecutorCompletionService<>(pool);
  }

  /** Queues a solve. It ends early when the workers close, or when it is no longer wanted. */
  Future<T> submit(Function<Effort, T> solve, BooleanSupplier unwanted) {
    var effort = new Effort(threadsEach, () -> over || unwanted.getAsBoolean(), timings);
    return service.submit(
        () -> {
          effort.check();
          return solve.apply(effort);
        });
  }

  /** Waits for the next solve to end. */
  Future<T> next(RunMonitor monitor) throws InterruptedException {
    while (!monitor.isCancelled()) {
      Future<T> future = service.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      if (future != null) {
        return future;
      }
    }
    throw new CancellationException();
  }

  /** Returns the exception for a solve that failed, or throws if the case is at fault. */
  static SolveException failure(
      StrategyDescriptor strategy, double hertz, ExecutionException failure) {
    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
    if (cause instanceof OutOfMemoryError) {
      throw MemoryBudget.exhausted();
    }
    if (cause instanceof InputException input) {
      throw input;
    }
    String what = cause instanceof ConvergenceException ? cause.getMessage() : cause.toString();
    return new SolveException(
        strategy.blame("failed at " + Frequency.format(hertz) + ": " + what).getMessage(), cause);
  }

  @Override
  public void close() {
    over = true;
    pool.shutdownNow();
  }
}
