package org.stratawire.cli;

import java.io.IOException;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.exchange.UserText;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.study.CaseCheck;
import org.stratawire.study.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code solve}. */
@Command(
    name = "solve",
    description =
        "Runs the studies of cases, prints a short table, and writes CSV files, plots and a report.",
    footer = {"%nExample:", "  stratawire solve examples/rod.swcase --accuracy fine"})
final class SolveCommand extends RunCommand {
  @Option(
      names = "--green",
      paramLabel = "ID",
      description = "The strategy, in place of each study's own. See 'stratawire strategies'.")
  @Nullable
  String green;

  SolveCommand(Console console, StrategyRegistry registry) {
    super(console, registry);
  }

  @Override
  int run(Job job) throws IOException {
    String id = green;
    StrategyDescriptor strategy =
        CaseCheck.strategy(registry, id == null ? job.study().getStrategy() : id);
    StudyResult result =
        console.withProgress(job.label(), monitor -> job.computation().solve(strategy, monitor));
    result.warnings().forEach(warning -> console.warning(job.file().toString(), warning));
    Summaries.print(job.label(), result, console.out());
    job.results().write(result, job.folder());
    console.out().printf("Results are in %s%n%n", UserText.line(job.folder().toString()));
    return Exit.SUCCESS;
  }
}
