package org.stratawire.cli.cluster;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.stratawire.study.RunMonitor;

/** Waits for the tasks of a job, and cancels them if the process ends first. */
final class JobWatch implements AutoCloseable {
  /**
   * The manual of squeue asks for few calls, so the pause is a share of the time so far, within
   * these bounds.
   */
  private static final long SHORTEST_PAUSE_MILLISECONDS = 1000;

  private static final long LONGEST_PAUSE_MILLISECONDS = 60_000;
  private static final int PAUSES_IN_TIME_SO_FAR = 10;

  /** A controller may be restarted while jobs run, so so many calls in a row may fail. */
  private static final int MOST_FAILED_CALLS = 60;

  /** With these reasons a task only waits for its turn. */
  private static final String USUAL_REASONS = "None|Priority|Resources";

  private final Slurm slurm;
  private final JobFolder folder;
  private final RunMonitor monitor;
  private final Thread hook = new Thread(this::cancel);
  private Optional<Slurm.Job> active = Optional.empty();
  private boolean ending;

  JobWatch(Slurm slurm, JobFolder folder, RunMonitor monitor) {
    this.slurm = slurm;
    this.folder = folder;
    this.monitor = monitor;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /**
   * Takes charge of a job. An interrupt waits while sbatch runs, as it must know what to cancel.
   */
  synchronized Slurm.Job start(Supplier<Slurm.Job> submit) throws IOException {
    holdIfEnding();
    Slurm.Job job = submit.get();
    active = Optional.of(job);
    folder.remember(job);
    return job;
  }

  /** Returns the last status that was seen of each task, once all have ended. */
  Map<Integer, Slurm.Status> await(Slurm.Job job) throws IOException {
    Map<Integer, Slurm.Status> seen = new HashMap<>();
    Set<String> told = new HashSet<>();
    long start = System.nanoTime();
    for (int failed = 0; ; ) {
      pause(
          Math.max(
              SHORTEST_PAUSE_MILLISECONDS,
              Math.min(
                  LONGEST_PAUSE_MILLISECONDS,
                  TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start)
                      / PAUSES_IN_TIME_SO_FAR)));
      Map<Integer, Slurm.Status> now;
      try {
        now = slurm.status(job);
        failed = 0;
      } catch (ClusterException e) {
        if (++failed == MOST_FAILED_CALLS) {
          throw e;
        } else if (failed == 2) {
          monitor.noted("Slurm does not answer, and is asked again. " + e.getMessage());
        }
        continue;
      }
      seen.putAll(now);
      List<Slurm.Status> left = now.values().stream().filter(each -> !each.hasEnded()).toList();
      if (left.isEmpty()) {
        finish();
        return seen;
      }
      monitor.progressed(1 - (double) left.size() / seen.size());
      left.stream()
          .map(Slurm.Status::reason)
          .filter(
              reason ->
                  !reason.matches(USUAL_REASONS)
                      && left.stream().allMatch(each -> each.state().equals("PENDING"))
                      && told.add(reason))
          .forEach(
              reason ->
                  monitor.noted(
                      "job " + job.id() + " waits, and Slurm gives the reason " + reason));
    }
  }

  /** Waits some milliseconds. The monitor is asked meanwhile, which keeps its clock running. */
  void pause(long milliseconds) {
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(milliseconds);
    while (System.nanoTime() < end) {
      if (monitor.isCancelled()) {
        throw new CancellationException();
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(SHORTEST_PAUSE_MILLISECONDS) / 4);
    }
  }

  /** Cancels a job that is still there, as after a failure. */
  @Override
  public synchronized void close() {
    holdIfEnding();
    cancel();
    Runtime.getRuntime().removeShutdownHook(hook);
  }

  private synchronized void finish() throws IOException {
    holdIfEnding();
    active = Optional.empty();
    folder.forgetJob();
  }

  private synchronized void cancel() {
    ending = true;
    active.ifPresent(
        job ->
            monitor.noted(
                slurm.cancel(job)
                    ? "job " + job.id() + " is cancelled. Give the same command again to go on"
                    : "job " + job.id() + " could not be cancelled. Run: scancel " + job.id()));
    active = Optional.empty();
  }

  /** After an interrupt nothing more may be submitted, and no task is to be called lost. */
  private void holdIfEnding() {
    while (ending) {
      LockSupport.park();
    }
  }
}
