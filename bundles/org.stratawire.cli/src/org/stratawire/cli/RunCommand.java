package org.stratawire.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.model.Case;
import org.stratawire.model.Study;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.text.UserText;
import org.stratawire.model.validation.internal.StudyScope;
import org.stratawire.numerics.Lapack;
import org.stratawire.results.files.ResultFiles;
import org.stratawire.results.plot.Figure;
import org.stratawire.solver.InputException;
import org.stratawire.study.Computation;
import org.stratawire.study.Studies;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that runs the studies of cases and writes their results. */
abstract class RunCommand extends StudyCommand {

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Results go to DIR/<case>/<study>/. Default: results.")
  Path out = Path.of("results");

  @Option(names = "--no-plots", description = "Writes the tables only: no plots and no report.")
  boolean noPlots;

  @Option(
      names = "--every-frequency",
      description =
          "Solves every frequency, as fine accuracy does. By default those in a dense sweep may be interpolated.")
  boolean everyFrequency;

  @Option(names = "--timings", description = "Ends with the time spent in each phase.")
  boolean showTimings;

  @Mixin SetFlags set = new SetFlags();

  private final Map<String, Path> folders = new HashMap<>();

  /**
   * One study of one case, ready to run.
   *
   * @param file the case file
   * @param label the case and the study, for progress and tables
   * @param folder where its results go
   */
  record StudyJob(
      Path file,
      String label,
      Study study,
      Computation computation,
      ResultFiles results,
      Path folder) {}

  RunCommand(Console console, StrategyRegistry registry) {
    super(console, registry);
  }

  /**
   * Loads libraries while the case is read and meshed. A failure shows again when they are needed.
   */
  static void loadAhead(boolean plots) {
    CompletableFuture.runAsync(Lapack::load).thenRun(plots ? Figure::rehearse : () -> {});
  }

  /** Runs one study, and returns an exit code. */
  abstract int run(StudyJob job) throws IOException;

  @Override
  public Integer call() throws IOException {
    checkWritable(out);

    long start = System.nanoTime();
    int exit = super.call();
    if (showTimings) {
      console.printTimings(System.nanoTime() - start);
    }
    return exit;
  }

  @Override
  int process(Path file, Case model) throws IOException {
    set.apply(
        model,
        study ->
            named(model, studyName).stream().anyMatch(each -> new StudyScope(each).contains(study)),
        message -> console.warning(file.toString(), message));
    return super.process(file, model);
  }

  @Override
  int run(Path file, Study study) throws IOException {
    Path folder = claimFolder(file).resolve(UserText.folder(study.getName()));
    checkWritable(folder);
    Computation prepared = Studies.prepare(study, accuracy).resumingIn(folder);
    var results =
        new ResultFiles(
                CaseFiles.stem(file),
                (Case) study.eContainer(),
                !noPlots,
                message -> console.warning(file.toString(), message))
            .withChanges(set.settings);
    int exit =
        run(
            new StudyJob(
                file,
                label(file, study),
                study,
                everyFrequency ? prepared.withoutInterpolation() : prepared,
                results,
                folder));
    prepared.forgetProgress();
    noPlots |= !results.drawsPlots();
    return exit;
  }

  /** Says where a study's results were written. */
  void printFolder(StudyJob job) {
    console.out().printf("Results are in %s%n%n", UserText.line(job.folder().toString()));
  }

  private Path claimFolder(Path file) {
    String name = UserText.folder(CaseFiles.stem(file));
    Path whole = file.toAbsolutePath().normalize();
    Path owner = folders.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> whole);
    if (!owner.equals(whole)) {
      throw new InputException(
          "its results would replace those of "
              + owner
              + ". Rename one file, or run it with another --out");
    }
    return out.resolve(name);
  }

  /** Finds out before the work, not after it. */
  static void checkWritable(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new InputException(
          "results cannot go to "
              + folder
              + ": "
              + existing
              + (Files.isDirectory(existing) ? " is read-only" : " is not a folder")
              + ". Choose another --out");
    }
  }
}
