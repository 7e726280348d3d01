package org.stratawire.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.exchange.ResultFiles;
import org.stratawire.exchange.UserText;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.model.Case;
import org.stratawire.model.FrequencyStudy;
import org.stratawire.model.Study;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Finding;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.value.Literals;
import org.stratawire.numerics.Lapack;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.InputException;
import org.stratawire.study.Sweep;
import picocli.CommandLine.Option;

/** A command that runs the studies of cases and writes their results. */
abstract class RunCommand extends CaseCommand {
  @Option(
      names = "--study",
      paramLabel = "NAME",
      description = "Runs only the study with this name.")
  @Nullable
  String studyName;

  @Option(
      names = "--accuracy",
      paramLabel = "draft|normal|fine",
      description = "How fine the mesh is. Default: normal, good to about 1 %%.")
  Accuracy accuracy = Accuracy.NORMAL;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Results go to DIR/<case>/<study>/. Default: results.")
  Path out = Path.of("results");

  @Option(names = "--no-plots", description = "Writes the tables only.")
  boolean noPlots;

  @Option(
      names = "--every-frequency",
      description =
          "Solves every frequency, as fine accuracy does. By default those in a dense sweep may be interpolated.")
  boolean everyFrequency;

  @Option(names = "--timings", description = "Ends with the time spent in each phase.")
  boolean showTimings;

  private final Map<String, Path> folders = new HashMap<>();

  /**
   * One study of one case, ready to run.
   *
   * @param file the case file
   * @param label the case and the study, for progress and tables
   * @param folder where its results go
   */
  record Job(
      Path file,
      String label,
      FrequencyStudy study,
      Sweep sweep,
      ResultFiles results,
      Path folder) {}

  RunCommand(Console console, StrategyRegistry registry) {
    super(console, registry);
  }

  /** Runs one study, and returns an exit code. */
  abstract int run(Job job) throws IOException;

  @Override
  public Integer call() throws IOException {
    checkWritable(out);
    // Loading the native library takes about as long as loading a case.
    CompletableFuture.runAsync(Lapack::load);
    long start = System.nanoTime();
    int exit = super.call();
    if (showTimings) {
      console.printTimings(System.nanoTime() - start);
    }
    return exit;
  }

  @Override
  int process(Path file, Case model) throws IOException {
    List<Finding> findings = CaseValidator.validate(model);
    if (report(file, findings) > 0) {
      return Exit.BAD_INPUT;
    }
    List<String> record =
        new ArrayList<>(
            List.of("case: " + file.getFileName(), "case checksum: sha256 " + checksum(model)));
    findings.forEach(finding -> record.add("warning: " + finding.message()));
    var results =
        new ResultFiles(
            CaseFiles.stem(file),
            record,
            !noPlots,
            message -> console.warning(file.toString(), message));
    Path folder = claimFolder(file);
    int exit = Exit.SUCCESS;
    for (Study study : chosen(model)) {
      String label = CaseFiles.stem(file) + ", " + study.getName();
      Path target = folder.resolve(UserText.folder(study.getName()));
      Callable<Integer> work =
          () -> {
            checkWritable(target);
            FrequencyStudy frequencies = (FrequencyStudy) study;
            Sweep sweep = Sweep.of(frequencies, accuracy);
            return run(
                new Job(
                    file,
                    label,
                    frequencies,
                    everyFrequency ? sweep.everyFrequency() : sweep,
                    results,
                    target));
          };
      exit = Exit.worse(exit, attempt(file + ": " + Labels.of(study), work));
    }
    return exit;
  }

  private List<Study> chosen(Case model) {
    String name = studyName;
    List<Study> chosen =
        model.getStudies().stream()
            .filter(study -> name == null || name.equals(study.getName()))
            .toList();
    if (chosen.isEmpty()) {
      throw new InputException(
          "there is no study named "
              + Literals.quote(String.valueOf(name))
              + ". Use one of: "
              + model.getStudies().stream().map(Study::getName).collect(Collectors.joining(", ")));
    }
    return chosen;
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
  private static void checkWritable(Path folder) {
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

  /** Of the case as it would be saved, so that layout and encoding do not count. */
  private static String checksum(Case model) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256")
                  .digest(CaseFiles.toText(model).getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
