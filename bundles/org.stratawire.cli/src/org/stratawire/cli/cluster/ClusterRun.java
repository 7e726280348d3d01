package org.stratawire.cli.cluster;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.variants.VariantRun;

/** Has a job array solve the variants that the store of a run lacks. */
public final class ClusterRun {
  /** A network folder may hide a new file for so long. That is the default of acdirmax in NFS. */
  private static final int CACHE_SECONDS = 60;

  private static final int SECONDS_BETWEEN_LOOKS = 5;

  /** So many lost tasks are described, and so many variants of each are named. */
  private static final int MOST_DESCRIBED = 5;

  private final Slurm slurm;
  private final VariantRun run;
  private final JobFolder folder;
  private final RunMonitor monitor;

  /** Takes a run whose store is in a folder that all nodes see. */
  public ClusterRun(Slurm slurm, VariantRun run, RunMonitor monitor) {
    this.slurm = slurm;
    this.run = run;
    this.monitor = monitor;
    folder = JobFolder.of(run);
  }

  /**
   * Submits at most some tasks, and waits for them.
   *
   * @throws ClusterException that names the lost tasks, if variants are still missing
   */
  public void complete(JobFolder.Request request, int mostTasks) throws IOException {
    try (var watch = new JobWatch(slurm, folder, monitor)) {
      Optional<Slurm.Job> earlier = folder.remembered();
      if (earlier.isPresent()
          && !slurm.status(earlier.get()).values().stream().allMatch(Slurm.Status::hasEnded)) {
        Slurm.Job job = watch.start(earlier::get);
        monitor.noted(
            "job " + job.id() + " of an earlier run has not ended, so this run waits for it");
        watch.await(job);
      }
      int[] missing = run.missing(0, run.count()).toArray();
      if (missing.length < run.count()) {
        monitor.noted(
            (run.count() - missing.length)
                + " of "
                + run.count()
                + " variants are taken from an earlier run of the same case");
      }
      if (missing.length > 0) {
        List<TaskRange> ranges =
            TaskRange.divide(missing, Math.min(mostTasks, slurm.mostTasks()), run::endOfFamily);
        List<String> script = folder.prepare(request, ranges);
        Slurm.Job job = watch.start(() -> slurm.submit(ranges.size(), script));
        monitor.noted(
            "job "
                + job.id()
                + " solves "
                + count(missing.length, "variant")
                + " in "
                + count(ranges.size(), "task"));
        Map<Integer, Slurm.Status> ends = watch.await(job);
        IntFunction<String> state =
            task ->
                Optional.ofNullable(ends.get(task))
                    .filter(Slurm.Status::hasEnded)
                    .map(Slurm.Status::state)
                    .orElse("");
        List<Integer> lost =
            IntStream.range(0, ranges.size())
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        for (int waited = 0; ; waited += SECONDS_BETWEEN_LOOKS) {
          lost.removeIf(task -> lacking(ranges.get(task)).length == 0);
          if (waited >= CACHE_SECONDS
              || lost.stream().noneMatch(task -> state.apply(task).matches("COMPLETED|"))) {
            break;
          }
          watch.pause(1000L * SECONDS_BETWEEN_LOOKS);
        }
        if (!lost.isEmpty()) {
          throw loss(job, lost, ranges, state);
        }
      }
    }
  }

  private ClusterException loss(
      Slurm.Job job, List<Integer> lost, List<TaskRange> ranges, IntFunction<String> state)
      throws IOException {
    for (int task : lost.subList(0, Math.min(lost.size(), MOST_DESCRIBED))) {
      int[] variants = lacking(ranges.get(task));
      monitor.noted(
          "task "
              + job.id()
              + "_"
              + task
              + " ended"
              + (state.apply(task).isEmpty() ? "" : " as " + state.apply(task))
              + " without "
              + (variants.length == 1 ? "variant " : "variants ")
              + IntStream.of(variants)
                  .limit(MOST_DESCRIBED)
                  .mapToObj(Integer::toString)
                  .collect(Collectors.joining(", "))
              + (variants.length > MOST_DESCRIBED
                  ? " and " + (variants.length - MOST_DESCRIBED) + " more"
                  : "")
              + ". "
              + folder.describeLog(task));
    }
    return new ClusterException(
        "no results are written, because "
            + (lost.size() == 1 ? "this task is" : "these tasks are")
            + " lost: "
            + lost.stream().map(task -> job.id() + "_" + task).collect(Collectors.joining(", "))
            + ". Give the same command again, and it solves only what is missing");
  }

  /** Returns the numbers by which people know the missing variants of a range. */
  private int[] lacking(TaskRange range) {
    return run.missing(range.from(), range.to())
        .map(position -> run.variantAt(position) + 1)
        .sorted()
        .toArray();
  }

  private static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
