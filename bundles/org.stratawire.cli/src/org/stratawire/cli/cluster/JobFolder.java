package org.stratawire.cli.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.model.Case;
import org.stratawire.model.Study;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.io.SafeFiles;
import org.stratawire.model.text.UserText;
import org.stratawire.plugins.Dropin;
import org.stratawire.plugins.Dropins;
import org.stratawire.solver.Accuracy;
import org.stratawire.study.CaseCheck;
import org.stratawire.study.Computation;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.Studies;
import org.stratawire.study.variants.VariantRun;
import org.stratawire.study.variants.VariantStudy;

/**
 * All that the tasks of a job read: the case as it was submitted, the flags, the plug-ins and the
 * script. It lies in the store of its run, and so goes when the results are written.
 */
public final class JobFolder {
  /** It holds no text of the user's. Its arguments are this folder, the product's and Java's. */
  private static final String SCRIPT =
      """
      #!/bin/sh
      exec >"$1/task-$SLURM_ARRAY_TASK_ID.log" 2>&1
      if [ -x "$3/bin/java" ]; then export JAVA_HOME="$3"; fi
      # Locks in a shared home folder cannot be trusted, so each task has caches of its own.
      own=$(mktemp -d) || exit 1
      trap 'rm -rf "$own"' EXIT
      trap 'exit 143' TERM
      ln -s "$1/dropins" "$own/dropins"
      export XDG_STATE_HOME="$own" XDG_DATA_HOME="$own" STRATAWIRE_DROPINS="$own/dropins"
      # Not every cluster hides the rest of a node from a task.
      cores=${SLURM_CPUS_ON_NODE:-1}
      megabytes=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * cores))}
      limits=-XX:ActiveProcessorCount=$cores
      if [ "$megabytes" -gt 0 ]; then limits="$limits -XX:MaxRAM=${megabytes}m"; fi
      export STRATAWIRE_JAVA_OPTS="$limits ${STRATAWIRE_JAVA_OPTS:-}"
      "$2/stratawire" solve-task "$1" "$SLURM_ARRAY_TASK_ID"
      """;

  private static final String CASE = "case.swcase";
  private static final String ORDER = "order.properties";
  private static final String JOB = "job.txt";

  private final Path folder;

  /**
   * What a run was asked for.
   *
   * @param strategy its id
   * @param interpolates whether a dense sweep may be interpolated
   */
  public record Request(Study study, Accuracy accuracy, String strategy, boolean interpolates) {}

  /** Takes a folder that {@link #of} has named. */
  public JobFolder(Path folder) {
    this.folder = folder.toAbsolutePath();
  }

  static JobFolder of(VariantRun run) {
    return new JobFolder(run.folder().resolve("slurm"));
  }

  /** Writes the work of a job, and returns its script with the arguments. */
  List<String> prepare(Request request, List<TaskRange> ranges) throws IOException {
    Path dropins = Files.createDirectories(folder.resolve("dropins"));
    try (Stream<Path> old =
        Stream.concat(Files.list(dropins), Files.list(folder).filter(Files::isRegularFile))) {
      for (Path file : old.toList()) {
        Files.delete(file);
      }
    }
    Path home = Path.of(System.getProperty("stratawire.home"));
    for (Dropin each : Dropins.sync()) {
      if (each.problem().isEmpty() && !each.jar().startsWith(home.resolve("dropins"))) {
        Files.copy(each.jar(), dropins.resolve(UserText.folder(each.bundle()) + ".jar"));
      }
    }
    Case model = (Case) request.study.eContainer();
    CaseFiles.save(model, folder.resolve(CASE));
    var order = new Properties();
    order.setProperty("study", Integer.toString(model.getStudies().indexOf(request.study)));
    order.setProperty("accuracy", request.accuracy.name());
    order.setProperty("strategy", request.strategy);
    order.setProperty("interpolates", Boolean.toString(request.interpolates));
    for (int task = 0; task < ranges.size(); task++) {
      order.setProperty("from." + task, Integer.toString(ranges.get(task).from()));
      order.setProperty("to." + task, Integer.toString(ranges.get(task).to()));
    }
    try (OutputStream out = Files.newOutputStream(folder.resolve(ORDER))) {
      order.store(out, "The work of each task");
    }
    Path script = Files.writeString(folder.resolve("task.sh"), SCRIPT);
    return List.of(
        script.toString(), folder.toString(), home.toString(), System.getProperty("java.home"));
  }

  /**
   * Does the work of one task.
   *
   * @throws ClusterException if this process would not give the rows that the run asks for
   */
  public void solve(int task, StrategyRegistry registry, RunMonitor monitor) throws IOException {
    var order = new Properties();
    try (InputStream in = Files.newInputStream(folder.resolve(ORDER))) {
      order.load(in);
    }
    Study study =
        CaseFiles.load(folder.resolve(CASE))
            .getStudies()
            .get(Integer.parseInt(order.getProperty("study")));
    Path store = folder.getParent();
    Computation prepared =
        Studies.prepare(study, Accuracy.valueOf(order.getProperty("accuracy")))
            .resumingIn(store.getParent().getParent());
    VariantRun run =
        VariantStudy.as(
                Boolean.parseBoolean(order.getProperty("interpolates"))
                    ? prepared
                    : prepared.withoutInterpolation())
            .orElseThrow()
            .open(List.of(CaseCheck.strategy(registry, order.getProperty("strategy"))));
    if (!run.folder().equals(store)) {
      throw new ClusterException(
          "this node has another build of the product or of a plug-in than the one that submitted the job");
    }
    run.solve(
        Integer.parseInt(order.getProperty("from." + task)),
        Integer.parseInt(order.getProperty("to." + task)),
        monitor);
  }

  /** Notes the job, so that a later run can find it if this process is killed. */
  void remember(Slurm.Job job) throws IOException {
    SafeFiles.replace(folder.resolve(JOB), job.address().getBytes(StandardCharsets.UTF_8));
  }

  void forgetJob() throws IOException {
    Files.deleteIfExists(folder.resolve(JOB));
  }

  /** Returns the job that an earlier run has left behind. */
  Optional<Slurm.Job> remembered() throws IOException {
    Path file = folder.resolve(JOB);
    return Files.exists(file)
        ? Optional.of(new Slurm.Job(Files.readString(file)))
        : Optional.empty();
  }

  /** Returns a sentence on the log of a task that is lost. */
  String describeLog(int task) throws IOException {
    Path log = folder.resolve("task-" + task + ".log");
    if (!Files.exists(log)) {
      return "It wrote no log, so it did not start, or its node does not see " + folder;
    }
    return new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
        .lines()
        .filter(line -> !line.isBlank())
        .reduce((earlier, later) -> later)
        .map(last -> "Its log " + log + " ends with: " + last)
        .orElse("Its log is empty");
  }
}
