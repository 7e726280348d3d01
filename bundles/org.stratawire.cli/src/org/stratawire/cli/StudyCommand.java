package org.stratawire.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.model.Case;
import org.stratawire.model.CaseFactory;
import org.stratawire.model.Matrix;
import org.stratawire.model.Meshing;
import org.stratawire.model.Study;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Finding;
import org.stratawire.model.validation.Labels;
import org.stratawire.model.validation.internal.StudyScope;
import org.stratawire.model.value.Literals;
import org.stratawire.solver.Accuracy;
import org.stratawire.solver.InputException;
import picocli.CommandLine.Option;

/** A command that works through the studies of cases. One bad study does not stop the others. */
abstract class StudyCommand extends CaseCommand {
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
      names = "--matrix",
      paramLabel = "auto|dense|compressed",
      description =
          "How the matrix is stored. Default: as in the case, or else auto, which compresses that of a large site.")
  @Nullable
  Matrix matrix;

  StudyCommand(Console console, StrategyRegistry registry) {
    super(console, registry);
  }

  /** Runs one study that no error bears on, and returns an exit code. */
  abstract int run(Path file, Study study) throws IOException;

  @Override
  int process(Path file, Case model) throws IOException {
    chooseMatrix(model);
    List<Finding> findings = CaseValidator.validate(model);
    if (model.getStudies().isEmpty()) {
      report(file, findings);
      return ExitCodes.BAD_INPUT;
    }
    List<Study> chosen = named(model, studyName);
    reportFor(file, chosen, findings);
    List<Study> sound =
        chosen.stream()
            .filter(each -> new StudyScope(each).firstError(findings).isEmpty())
            .toList();
    if (sound.isEmpty()) {
      return ExitCodes.BAD_INPUT;
    }
    int exit = ExitCodes.SUCCESS;
    for (Study study : chosen) {
      if (sound.contains(study)) {
        exit =
            ExitCodes.worse(exit, attempt(file + ": " + Labels.of(study), () -> run(file, study)));
      } else {
        console.note(
            file.toString(), Labels.of(study) + " is not run, because of the errors above");
        exit = ExitCodes.worse(exit, ExitCodes.BAD_INPUT);
      }
    }
    return exit;
  }

  private void chooseMatrix(Case model) {
    if (matrix != null) {
      Meshing meshing =
          Objects.requireNonNullElseGet(model.getMeshing(), CaseFactory.eINSTANCE::createMeshing);
      meshing.setMatrix(matrix);
      model.setMeshing(meshing);
    }
  }

  /** Prints the findings that bear on some studies. The other errors are only counted. */
  private void reportFor(Path file, List<Study> studies, List<Finding> findings) {
    List<StudyScope> scopes = studies.stream().map(StudyScope::new).toList();
    // A run of the whole case shows every warning, such as that of a source that no study chooses.
    List<Finding> shown =
        findings.stream()
            .filter(
                each ->
                    studyName == null && !each.isError()
                        || scopes.stream().anyMatch(scope -> scope.isConcerned(each)))
            .toList();
    long others = findings.stream().filter(Finding::isError).count() - report(file, shown);
    if (others > 0) {
      console.note(
          file.toString(),
          others == 1
              ? "1 error elsewhere in the case does not affect this run. The command validate lists it"
              : others
                  + " errors elsewhere in the case do not affect this run. The command validate lists them");
    }
  }

  static String label(Path file, Study study) {
    return CaseFiles.stem(file) + ", " + study.getName();
  }

  /** Returns the study with a name, or with null all. It throws if there is none. */
  static List<Study> named(Case model, @Nullable String name) {
    List<Study> chosen =
        model.getStudies().stream()
            .filter(study -> name == null || name.equals(study.getName()))
            .toList();
    if (chosen.isEmpty()) {
      throw new InputException(
          "there is no study named "
              + Literals.quote(String.valueOf(name))
              + ". Use one of: "
              + model.getStudies().stream()
                  .map(Study::getName)
                  .filter(Objects::nonNull)
                  .collect(Collectors.joining(", ")));
    }
    return chosen;
  }
}
