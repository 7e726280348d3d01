package org.stratawire.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.model.Case;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.results.ComparisonPresentation;
import org.stratawire.results.ResultPresenters;
import org.stratawire.results.Scoreboard;
import org.stratawire.results.frequency.ErrorOverview;
import org.stratawire.solver.InputException;
import org.stratawire.study.CaseCheck;
import org.stratawire.study.StudyComparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code compare}. */
@Command(
    name = "compare",
    description = {
      "Solves cases with several strategies on one mesh, and gives their errors.",
      "Each study ends with each strategy's largest error, its band under 1 %% and its time.",
      "With several cases, DIR/errors.png shows all their errors in one plot."
    },
    footer = {
      "%nExample:",
      "  stratawire compare examples/paper/penetrating-*.swcase --green image"
    })
final class CompareCommand extends RunCommand {
  @Option(
      names = "--green",
      paramLabel = "ID",
      description = "A strategy to compare; may be repeated. Default: all that accept the case.")
  List<String> greens = new ArrayList<>();

  @Mixin ReferenceFlag referenceFlag = new ReferenceFlag();

  private final ErrorOverview errors = new ErrorOverview();

  CompareCommand(Console console, StrategyRegistry registry) {
    super(console, registry);
  }

  @Override
  public Integer call() throws IOException {
    CaseCheck.strategy(registry, referenceFlag.id);
    greens.forEach(id -> CaseCheck.strategy(registry, id));
    int exit = super.call();
    if (files.size() > 1 && !errors.isEmpty() && !noPlots) {
      Path plot = out.resolve("errors.png");
      errors.write("Error against " + referenceFlag.id, plot);
      console.out().println("The errors of all cases are in " + plot);
    }
    return exit;
  }

  @Override
  int run(StudyJob job) throws IOException {
    StrategyDescriptor reference = CaseCheck.strategy(registry, referenceFlag.id);
    List<StrategyDescriptor> others =
        greens.isEmpty()
            ? job.computation()
                .accepting(asked(), reason -> console.note(job.file().toString(), reason))
            : asked();
    List<StrategyDescriptor> rivals = others.stream().filter(each -> each != reference).toList();
    if (rivals.isEmpty()) {
      throw new InputException(
          "there is no strategy to compare with '"
              + referenceFlag.id
              + "'. Name another with --green");
    }

    StudyComparison comparison =
        console.withProgress(
            job.label(),
            monitor -> job.computation().compareStrategies(reference, rivals, monitor));
    return present(job, comparison);
  }

  private List<StrategyDescriptor> asked() {
    return greens.isEmpty()
        ? registry.all()
        : greens.stream().distinct().map(id -> CaseCheck.strategy(registry, id)).toList();
  }

  private int present(StudyJob job, StudyComparison comparison) throws IOException {
    String where = job.file().toString();
    // A strategy that the user did not name may decline, before the run or during it.
    List<String> refused = greens.isEmpty() ? List.of() : comparison.refusals();
    if (greens.isEmpty()) {
      comparison.refusals().forEach(refusal -> console.note(where, refusal));
    }
    refused.forEach(refusal -> console.error(where, refusal));
    comparison.failures().forEach(failure -> console.error(where, failure));
    comparison.results().stream()
        .flatMap(result -> result.warnings().stream())
        .distinct()
        .forEach(warning -> console.warning(where, warning));
    ComparisonPresentation presentation = ResultPresenters.compare(comparison.results());
    if (!presentation.isEmpty()) {
      SummaryPrinter.heading(
          job.label(), presentation.heading(), comparison.reference(), console.out());
      SummaryPrinter.print(presentation.summary(SummaryPrinter.MOST_ROWS), console.out());
      console.out().println();
      SummaryPrinter.print(Scoreboard.of(comparison, asked()), console.out());
      job.results().write(comparison.results(), job.folder());
      printFolder(job);
      boolean severalStudies = ((Case) job.study().eContainer()).getStudies().size() > 1;
      errors.add(severalStudies ? job.label() : CaseFiles.stem(job.file()), comparison);
    }
    return ExitCodes.of(comparison.failures(), refused);
  }
}
