package org.stratawire.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stratawire.cli.cluster.Slurm;
import org.stratawire.solver.InputException;
import picocli.CommandLine.Option;

/** The flags that send the variants of a study to a cluster. */
final class SlurmFlags {
  /** Many clusters limit how many jobs a user may have, and count each task as one. */
  private static final int USUAL_TASKS = 100;

  @Option(
      names = "--slurm",
      description =
          "Runs variants as a Slurm job array, and waits. All nodes must see --out and the product.")
  boolean wanted;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "Passes one option to sbatch, as in --sbatch=--time=30; may be repeated.")
  List<String> options = new ArrayList<>();

  @Option(
      names = "--tasks",
      paramLabel = "N",
      description = "The most tasks in the job array. Default: " + USUAL_TASKS + ".")
  Optional<Integer> tasks = Optional.empty();

  /**
   * Returns the cluster, if the flags ask for one. It throws an {@link InputException} if they are
   * wrong.
   */
  Optional<Slurm> cluster() {
    if (!wanted && (!options.isEmpty() || tasks.isPresent())) {
      throw new InputException("--sbatch and --tasks are for a run on a cluster. Add --slurm");
    } else if (mostTasks() < 1) {
      throw new InputException("--tasks is " + mostTasks() + ". Give 1 or more");
    }
    return wanted ? Optional.of(new Slurm(options)) : Optional.empty();
  }

  int mostTasks() {
    return tasks.orElse(USUAL_TASKS);
  }
}
