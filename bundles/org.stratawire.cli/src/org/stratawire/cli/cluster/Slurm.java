package org.stratawire.cli.cluster;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.InputException;

/** Slurm's commands. They are started with no shell, so every argument stays one piece of text. */
public final class Slurm {
  /** Variables with these names would make squeue and scancel overlook a job, and sbatch block. */
  private static final String HARMFUL_VARIABLES = "SQUEUE_.*|SCANCEL_.*|SBATCH_WAIT";

  /** The options that would undo the job array, or the waiting for it. */
  private static final String OWN_OPTIONS = "-a.*|-W|--(array|wait|wrap|test-only)(=.*)?";

  private final List<String> options;

  /**
   * A job array.
   *
   * @param address its id, and after a semicolon its cluster if there are several, as sbatch prints
   *     it
   */
  record Job(String address) {
    String id() {
      return address.split(";")[0];
    }
  }

  /**
   * What squeue says of a task.
   *
   * @param state such as RUNNING
   * @param reason why it waits, such as Priority
   */
  record Status(String state, String reason) {
    /** The states of squeue(1), section "Job state codes", that a task does not leave. */
    boolean hasEnded() {
      return state.matches(
          "BOOT_FAIL|CANCELLED|COMPLETED|DEADLINE|FAILED|NODE_FAIL|OUT_OF_MEMORY|PREEMPTED|REVOKED|TIMEOUT");
    }
  }

  private record Answer(boolean succeeded, String out, String err) {}

  /**
   * Takes the user's options for sbatch.
   *
   * @throws InputException if one cannot be passed on, or if sbatch is not installed
   */
  public Slurm(List<String> options) {
    this.options = List.copyOf(options);
    for (String option : options) {
      if (!option.matches("(?s)--?[A-Za-z].*")) {
        throw new InputException(
            Literals.quote(option)
                + " is not an option of sbatch. Give each option with its value as one word, as in --sbatch=--time=30");
      } else if (option.matches(OWN_OPTIONS)) {
        throw new InputException(
            "the option "
                + Literals.quote(option)
                + " cannot go to sbatch, because the run makes its own job array and waits for it. Leave it out. The flag --tasks sets the size of the array");
      }
    }
    if (Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .noneMatch(folder -> new File(folder, "sbatch").canExecute())) {
      throw new InputException(
          "--slurm needs the command sbatch, which is not on the PATH. Run this on a login node of the cluster, or leave --slurm out");
    }
  }

  /** Returns the most tasks that one array may have, by slurm.conf(5). */
  int mostTasks() {
    Answer answer = call(List.of("scontrol", "show", "config"));
    Matcher size = Pattern.compile("(?m)^MaxArraySize\\s*=\\s*(\\d+)").matcher(answer.out);
    if (!size.find()) {
      throw new ClusterException(
          "Slurm does not tell its MaxArraySize. scontrol says: " + answer.err);
    }
    Matcher tasks = Pattern.compile("(?i)max_array_tasks=(\\d+)").matcher(answer.out);
    int most =
        Math.min(
            Integer.parseInt(size.group(1)),
            tasks.find() ? Integer.parseInt(tasks.group(1)) : Integer.MAX_VALUE);
    if (most == 0) {
      throw new InputException(
          "this cluster allows no job arrays. Leave --slurm out, and submit the whole command as one job");
    }
    return most;
  }

  /**
   * Submits the tasks from 0 up to, but not including, a count. Each keeps its own log, because
   * Slurm would read a percent sign in the folder's name as a pattern.
   *
   * @param script its path, and then its arguments
   */
  Job submit(int tasks, List<String> script) {
    // Of two like options the later holds, so the user may replace the first two.
    List<String> line =
        new ArrayList<>(List.of("sbatch", "--job-name=stratawire", "--output=/dev/null"));
    line.addAll(options);
    line.addAll(List.of("--parsable", "--array=0-" + (tasks - 1)));
    line.addAll(script);
    Answer answer = call(line);
    Matcher job =
        Pattern.compile("(?m)^(?:Submitted batch job )?(\\d+(;\\S+)?)$").matcher(answer.out);
    if (!answer.succeeded || !job.find()) {
      throw new InputException(
          "sbatch refuses the job. Check the options of --sbatch and the number of --tasks. It says: "
              + answer.err);
    }
    return new Job(job.group(1));
  }

  /**
   * Returns the status of each task that Slurm remembers, by its index. It forgets a task some
   * minutes after its end.
   *
   * @throws ClusterException if Slurm does not answer
   */
  Map<Integer, Status> status(Job job) {
    Answer answer =
        call(
            about(
                job,
                "squeue",
                "--noheader",
                "--array",
                "--states=all",
                "--format=%K|%T|%r",
                "--jobs=" + job.id()));
    if (!answer.succeeded && !answer.err.contains("Invalid job id")) {
      throw new ClusterException("squeue says: " + answer.err);
    }
    Map<Integer, Status> tasks = new HashMap<>();
    Pattern.compile("(?m)^(\\d+)\\|(\\w+)\\|(.*)$")
        .matcher(answer.out)
        .results()
        .forEach(
            row ->
                tasks.put(Integer.valueOf(row.group(1)), new Status(row.group(2), row.group(3))));
    return tasks;
  }

  /** Cancels all tasks of a job, and returns whether Slurm took that. */
  boolean cancel(Job job) {
    return call(about(job, "scancel", job.id())).succeeded;
  }

  private static List<String> about(Job job, String... words) {
    List<String> line = new ArrayList<>(List.of(words));
    Stream.of(job.address.split(";"))
        .skip(1)
        .forEach(cluster -> line.add(1, "--clusters=" + cluster));
    return line;
  }

  private static Answer call(List<String> line) {
    var builder = new ProcessBuilder(line);
    builder.environment().keySet().removeIf(name -> name.matches(HARMFUL_VARIABLES));
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      CompletableFuture<String> err =
          CompletableFuture.supplyAsync(() -> text(process.getErrorStream()));
      String out = text(process.getInputStream());
      return new Answer(process.onExit().join().exitValue() == 0, out, err.join());
    } catch (IOException e) {
      return new Answer(false, "", String.valueOf(e.getMessage()));
    }
  }

  private static String text(InputStream stream) {
    try (stream) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
