package org.stratawire.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.stratawire.cli.cluster.ClusterRun;
import org.stratawire.cli.cluster.JobFolder;
import org.stratawire.cli.cluster.Slurm;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.results.ResultPresenters;
import org.stratawire.solver.InputException;
import org.stratawire.study.RunMonitor;
import org.stratawire.study.StudyResult;
import org.stratawire.study.variants.VariantRun;
import org.stratawire.study.variants.VariantStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code solve}. */
@Command(
    name = "solve",
    description =
        "Runs the studies of cases, prints a short table, and writes CSV files, plots and a report.",
    footer = {"%nExample:", "  stratawire solve examples/rod.swcase --accuracy fine"})
final class SolveCommand extends RunCommand {
  @Mixin StrategyFlag green = new StrategyFlag();

  @Option(names = "--pdf", description = "Writes the report as report.pdf too.")
  boolean pdf;

  @Mixin SlurmFlags slurm = new SlurmFlags();

  private Optional<Slurm> cluster = Optional.empty();

  SolveCommand(Console console, StrategyRegistry registry) {
    super(console, registry);
  }

  @Override
  public Integer call() throws IOException {
    if (pdf && noPlots) {
      throw new InputException(
          "--no-plots leaves the report out, and --pdf asks for it. Drop one of the two");
    }
    cluster = slurm.cluster();
    return super.call();
  }

  @Override
  int run(StudyJob job) throws IOException {
    StrategyDescriptor strategy = green.of(job.study(), registry);
    StudyResult result =
        console.withProgress(job.label(), monitor -> solve(job, strategy, monitor));
    result.warnings().forEach(warning -> console.warning(job.file().toString(), warning));
    result.refusals().forEach(refusal -> console.error(job.file().toString(), refusal));
    result.failures().forEach(failure -> console.error(job.file().toString(), failure));
    SummaryPrinter.heading(job.label(), strategy.id(), result, console.out());
    SummaryPrinter.print(
        ResultPresenters.present(result).summary(SummaryPrinter.MOST_ROWS), console.out());
    (pdf ? job.results().withPdf() : job.results()).write(result, job.folder());
    printFolder(job);
    return ExitCodes.of(result.failures(), result.refusals());
  }

  private StudyResult solve(StudyJob job, StrategyDescriptor strategy, RunMonitor monitor) {
    Optional<VariantStudy> variants = VariantStudy.as(job.computation());
    if (cluster.isEmpty() || variants.isEmpty()) {
      cluster.ifPresent(
          unused -> monitor.noted("it has no variants, so it is solved on this machine"));
      return job.computation().solve(strategy, monitor);
    }
    VariantRun run = variants.get().open(List.of(strategy));
    try {
      new ClusterRun(cluster.get(), run, monitor)
          .complete(
              new JobFolder.Request(job.study(), accuracy, strategy.id(), !everyFrequency),
              slurm.mostTasks());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return run.results().get(0);
  }
}
