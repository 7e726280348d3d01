package org.stratawire.study.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stratawire.green.DeclinedException;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.numerics.ConvergenceException;
import org.stratawire.numerics.Lapack;
import org.stratawire.solver.Discretisation;
import org.stratawire.solver.Effort;
import org.stratawire.solver.InputException;
import org.stratawire.solver.Timings;
import org.stratawire.study.Computation;
import org.stratawire.study.Frequency;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.SolveException;

/** The threads that solve, as many as the run's share of the cores and the memory allow. */
public final class Workers<T> implements AutoCloseable {
  private static final long POLL_MILLISECONDS = 50;

  private static final Pattern OUR_CODE =
      Pattern.compile(
          "(java|jdk|org\\.(apache|bytedeco|locationtech|stratawire\\.(geometry|numerics|solver|study)))\\.");

  private final ExecutorService pool;
  private final CompletionService<T> service;
  private final int threadsEach;

  private final Timings timings;

  private volatile boolean over;
  private int unfinished;

  /** For each solve that is under way, the share of it that is done. */
  private final Set<DoubleAccumulator> underWay = ConcurrentHashMap.newKeySet();

  private DoubleConsumer follower = solves -> {};

  /** Starts the threads, for as many solves as there are, or fit in the memory. */
  public Workers(int most, RunMonitor monitor) {
    timings = monitor.timings();
    int cores = Batch.threads(monitor);
    int workers = Math.min(cores, most);
    threadsEach = cores / workers;
    // On this thread, before any solver thread can race with the loading of fonts.
    Lapack.load();
    pool = daemons(workers);
    service = new ExecutorCompletionService<>(pool);
  }

  /** Daemons, so that a cancelled call of a plug-in, which may not stop, is simply left behind. */
  static ExecutorService daemons(int threads) {
    return Executors.newFixedThreadPool(
        threads,
        work -> {
          var thread = new Thread(work, "Stratawire solver");
          thread.setDaemon(true);
          return thread;
        });
  }

  /** Queues a solve of a mesh. It ends early when the workers close, or when it is not wanted. */
  public Future<T> submit(
      Discretisation mesh, Function<Effort, T> solve, BooleanSupplier unwanted) {
    var done = new DoubleAccumulator(Math::max, 0);
    var effort =
        new Effort(
            threadsEach,
            () -> over || unwanted.getAsBoolean(),
            timings,
            share -> done.accumulate(Double.isNaN(share) ? 0 : Math.min(1, share)));
    int megabytes = (int) (mesh.bytes() >> 20);
    unfinished++;
    return service.submit(
        () -> {
          MemoryBudget.MEGABYTES.acquire(megabytes);
          try {
            effort.check();
            underWay.add(done);
            return solve.apply(effort);
          } finally {
            underWay.remove(done);
            MemoryBudget.MEGABYTES.release(megabytes);
          }
        });
  }

  /**
   * Says who is told, while {@link #next} waits, the sum of the shares that are done of the solves
   * under way.
   */
  public void follow(DoubleConsumer solves) {
    follower = solves;
  }

  /** Waits for the next solve to end. */
  public Future<T> next(RunMonitor monitor) throws InterruptedException {
    while (!monitor.isCancelled()) {
      Future<T> future = service.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      if (future != null) {
        unfinished--;
        return future;
      }
      follower.accept(underWay.stream().mapToDouble(DoubleAccumulator::get).sum());
    }
    throw new CancellationException();
  }

  /**
   * Solves for each of some keys, and hands over the answers on this thread. It throws as {@link
   * Computation#solve} does.
   */
  public void solveAll(
      StrategyDescriptor strategy,
      List<Double> keys,
      DoubleUnaryOperator hertz,
      Function<Double, Discretisation> mesh,
      BiFunction<Double, Effort, T> solve,
      BiConsumer<Double, T> answers,
      RunMonitor monitor) {
    Map<Future<T>, Double> pending = new HashMap<>();
    keys.forEach(
        key ->
            pending.put(
                submit(mesh.apply(key), effort -> solve.apply(key, effort), () -> false), key));
    double key = 0;
    try {
      while (!pending.isEmpty()) {
        Future<T> future = next(monitor);
        key = pending.remove(future);
        answers.accept(key, future.get());
      }
    } catch (ExecutionException e) {
      throw failure(strategy, hertz.applyAsDouble(key), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /**
   * Runs one piece of work on all cores, where it can be abandoned. It throws as {@link #solveAll}
   * does.
   */
  public static <T> T solveOne(
      StrategyDescriptor strategy,
      double hertz,
      Discretisation mesh,
      Function<Effort, T> solve,
      RunMonitor monitor) {
    return solveOne(strategy, hertz, mesh, solve, monitor, done -> {});
  }

  /** Does the same, and tells on this thread what share of the solve is done. */
  public static <T> T solveOne(
      StrategyDescriptor strategy,
      double hertz,
      Discretisation mesh,
      Function<Effort, T> solve,
      RunMonitor monitor,
      DoubleConsumer progress) {
    List<T> answers = new ArrayList<>();
    try (var workers = new Workers<T>(1, monitor)) {
      workers.follow(progress);
      workers.solveAll(
          strategy,
          List.of(hertz),
          key -> key,
          key -> mesh,
          (key, effort) -> solve.apply(effort),
          (key, answer) -> answers.add(answer),
          monitor);
    }
    return answers.get(0);
  }

  /** Returns the message for a strategy that has declined while it solved. */
  public static String refusal(StrategyDescriptor strategy, double hertz, Throwable declined) {
    return "strategy '"
        + strategy.id()
        + "' declines this case at "
        + Frequency.format(hertz)
        + ": "
        + declined.getMessage();
  }

  /** Returns the exception for a solve that failed, or throws if the case is at fault. */
  public static SolveException failure(
      StrategyDescriptor strategy, double hertz, ExecutionException failure) {
    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
    if (cause instanceof OutOfMemoryError) {
      throw MemoryBudget.exhausted();
    }
    if (cause instanceof InputException input) {
      throw input;
    }
    if (cause instanceof DeclinedException) {
      throw new InputException(refusal(strategy, hertz, cause));
    }
    if (isOurs(cause)) {
      return new SolveException(
          "Stratawire itself failed at "
              + Frequency.format(hertz)
              + ", through no fault of the case or the strategy: "
              + cause,
          cause);
    }
    String what = cause instanceof ConvergenceException ? cause.getMessage() : cause.toString();
    return new SolveException(
        strategy.blame("failed at " + Frequency.format(hertz) + ": " + what).getMessage(), cause);
  }

  /**
   * Returns whether a failure arose with no strategy's code on the stack, and not from its values.
   */
  private static boolean isOurs(Throwable failure) {
    // A parallel stream throws a copy, whose cause has the stack of the thread that failed.
    Throwable cause = failure.getCause();
    return !(failure instanceof ConvergenceException || failure instanceof NullPointerException)
        && failure.getStackTrace().length > 0
        && Stream.of(failure.getStackTrace())
            .allMatch(frame -> OUR_CODE.matcher(frame.getClassName()).lookingAt())
        && (cause == null || isOurs(cause));
  }

  @Override
  public void close() {
    // A finished solve may have left a field whose tables are still read, and grow.
    over = unfinished > 0;
    pool.shutdownNow();
  }
}
