package org.stratawire.study.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stratawire.solver.Timings;
import org.stratawire.study.RunMonitor;

/**
 * Runs the many problems of one computation side by side, within that computation's threads. A part
 * may be a batch itself. Memory needs no sharing out, as each solve draws on {@link MemoryBudget}.
 */
public final class Batch {
  private static final long POLL_MILLISECONDS = 50;

  private Batch() {}

  /** The monitor of a part, which also carries the threads that the part may use. */
  private record Part(
      int threads,
      DoubleConsumer progress,
      Consumer<String> phases,
      BooleanSupplier cancelled,
      Timings timings)
      implements RunMonitor {
    @Override
    public void progressed(double done) {
      progress.accept(done);
    }

    @Override
    public void entered(String phase) {
      phases.accept(phase);
    }

    @Override
    public boolean isCancelled() {
      return cancelled.getAsBoolean();
    }
  }

  /** Returns how many threads the run with a monitor may use. */
  public static int threads(RunMonitor monitor) {
    return monitor instanceof Part part
        ? part.threads()
        : Runtime.getRuntime().availableProcessors();
  }

  /** Returns the monitor of a stage that takes a run from one share of its work to another. */
  public static RunMonitor stage(RunMonitor whole, double from, double to) {
    return new Part(
        threads(whole),
        done -> whole.progressed(from + (to - from) * done),
        whole::entered,
        whole::isCancelled,
        whole.timings());
  }

  /** Returns the monitor of some work within a run, with some threads and no share of progress. */
  public static RunMonitor within(RunMonitor whole, int threads) {
    return new Part(threads, done -> {}, phase -> {}, whole::isCancelled, whole.timings());
  }

  /**
   * Works through a number of items side by side, and holds only those that are under way. The work
   * tells its monitor what share of all the items is done. It throws as {@link #run} does.
   */
  public static <T> void drain(
      Iterator<T> items, int count, BiConsumer<T, RunMonitor> work, RunMonitor monitor) {
    Supplier<Optional<T>> next =
        () -> {
          synchronized (items) {
            return items.hasNext() ? Optional.of(items.next()) : Optional.empty();
          }
        };
    Function<RunMonitor, Boolean> lane =
        own -> {
          for (Optional<T> item = next.get();
              item.isPresent() && !own.isCancelled();
              item = next.get()) {
            work.accept(item.get(), own);
          }
          return true;
        };
    run(Collections.nCopies(Math.min(count, threads(monitor)), lane), monitor);
  }

  /**
   * Runs some parts, each with a monitor of its own, and returns their results in the same order.
   * If a part throws, the others are cancelled and its exception is thrown.
   */
  public static <T> List<T> run(List<Function<RunMonitor, T>> parts, RunMonitor monitor) {
    int lanes = Math.max(1, Math.min(parts.size(), threads(monitor)));
    var shares =
        new AtomicReferenceArray<Double>(
            Collections.nCopies(parts.size(), 0.0).toArray(Double[]::new));
    var over = new AtomicBoolean();
    ExecutorService pool = Workers.daemons(lanes);
    try {
      CompletionService<T> service = new ExecutorCompletionService<>(pool);
      List<Future<T>> results = new ArrayList<>();
      for (Function<RunMonitor, T> part : parts) {
        int index = results.size();
        var own =
            new Part(
                threads(monitor) / lanes,
                done -> shares.set(index, done),
                phase -> {},
                over::get,
                monitor.timings());
        results.add(
            service.submit(
                () -> {
                  T result = part.apply(own);
                  own.progressed(1);
                  return result;
                }));
      }
      for (int left = parts.size(); left > 0; ) {
        if (monitor.isCancelled()) {
          throw new CancellationException();
        }
        Future<T> next = service.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        if (next != null) {
          next.get();
          left--;
        }
        // Here, because a monitor is told of progress on the thread that started the run.
        monitor.progressed(
            IntStream.range(0, parts.size()).mapToDouble(shares::get).average().orElseThrow());
      }
      List<T> all = new ArrayList<>();
      for (Future<T> result : results) {
        all.add(result.get());
      }
      return all;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      over.set(true);
      pool.shutdownNow();
    }
  }
}
