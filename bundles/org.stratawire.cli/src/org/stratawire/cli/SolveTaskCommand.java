package org.stratawire.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.stratawire.cli.cluster.JobFolder;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.study.RunMonitor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The command {@code solve-task}, which the script of {@code solve --slurm} runs on a node. */
@Command(name = "solve-task", hidden = true, description = "Solves one task of a job array.")
final class SolveTaskCommand implements Callable<Integer> {
  private final StrategyRegistry registry;

  @Parameters(index = "0", paramLabel = "FOLDER")
  Path folder = Path.of("");

  @Parameters(index = "1", paramLabel = "TASK")
  int task;

  SolveTaskCommand(StrategyRegistry registry) {
    this.registry = registry;
  }

  @Override
  public Integer call() throws IOException {
    new JobFolder(folder).solve(task, registry, RunMonitor.NONE);
    return ExitCodes.SUCCESS;
  }
}
