package org.stratawire.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.model.Case;
import org.stratawire.model.Study;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.validation.CaseValidator;
import org.stratawire.model.validation.Labels;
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

  StudyCommand(Console console, StrategyRegistry registry) {
    super(console, registry);
  }

  /** Runs one study of a valid case, and returns an exit code. */
  abstract int run(Path file, Study study) throws IOException;

  @Override
  int process(Path file, Case model) throws IOException {
    if (report(file, CaseValidator.validate(model)) > 0) {
      return Exit.BAD_INPUT;
    }
    int exit = Exit.SUCCESS;
    for (Study study : chosen(model)) {
      exit = Exit.worse(exit, attempt(file + ": " + Labels.of(study), () -> run(file, study)));
    }
    return exit;
  }

  static String label(Path file, Study study) {
    return CaseFiles.stem(file) + ", " + study.getName();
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
}
