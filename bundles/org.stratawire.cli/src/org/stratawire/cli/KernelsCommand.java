package org.stratawire.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stratawire.green.registry.StrategyDescriptor;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.model.Case;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.text.UserText;
import org.stratawire.results.files.ResultFiles;
import org.stratawire.results.kernels.KernelOutputs;
import org.stratawire.study.CaseCheck;
import org.stratawire.study.kernels.KernelComparison;
import org.stratawire.study.kernels.KernelCurves;
import org.stratawire.study.kernels.KernelCut;
import org.stratawire.study.kernels.KernelSample;
import org.stratawire.study.kernels.KernelSite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code kernels}. */
@Command(
    name = "kernels",
    description = {
      "Writes the kernels of strategies in the earth of a case, with their errors and their images.",
      "The case gives the default of each value. Numbers may have units, as in 7.5MHz."
    },
    footer = {
      "%nExample:",
      "  stratawire kernels examples/paper/penetrating-A.swcase --frequency 7.5MHz"
    })
final class KernelsCommand implements Callable<Integer> {
  private final Console console;
  private final StrategyRegistry registry;

  @Parameters(paramLabel = "CASE", description = "A case file (*.swcase). It needs only an earth.")
  Path file = Path.of("");

  @Option(
      names = "--green",
      paramLabel = "ID",
      description = "A strategy to show; may be repeated. Default: all.")
  List<String> greens = new ArrayList<>();

  @Mixin ReferenceFlag referenceFlag = new ReferenceFlag();

  @Mixin KernelFlags points = new KernelFlags();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The files go to DIR/<case>/kernels/. Default: results.")
  Path out = Path.of("results");

  @Option(names = "--no-plots", description = "Writes the tables only.")
  boolean noPlots;

  KernelsCommand(Console console, StrategyRegistry registry) {
    this.console = console;
    this.registry = registry;
  }

  @Override
  public Integer call() {
    List<StrategyDescriptor> strategies =
        new ArrayList<>(List.of(CaseCheck.strategy(registry, referenceFlag.id)));
    greens.forEach(id -> strategies.add(CaseCheck.strategy(registry, id)));
    try {
      return run(
          greens.isEmpty()
              ? Stream.concat(strategies.stream(), registry.all().stream()).toList()
              : strategies);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return ExitCodes.report(console, file.toString(), e);
    }
  }

  private int run(List<StrategyDescriptor> strategies) throws IOException {
    String name = CaseFiles.stem(file);
    Path folder = KernelOutputs.folder(out, name);
    RunCommand.checkWritable(folder);
    Case model = CaseFiles.load(file);
    var site = new KernelSite(model);
    KernelCut cut = points.cut(site);
    KernelComparison kernels =
        console.withProgress(
            name + ", kernels", monitor -> KernelComparison.sample(site, cut, strategies, monitor));
    var outputs = new KernelOutputs(kernels);
    console.out().println(UserText.line(name + ", kernels: " + outputs.heading()));
    SummaryPrinter.print(outputs.summary(), console.out());
    new ResultFiles(name, model, !noPlots, message -> console.warning(file.toString(), message))
        .write(outputs.files(UserText.line(name)), KernelOutputs.fileNames(registry.all()), folder);
    console.out().println(UserText.line("Results are in " + folder));
    return kernels.curves().stream()
        .mapToInt(this::judge)
        .reduce(ExitCodes.SUCCESS, ExitCodes::worse);
  }

  /**
   * As in a comparison, a strategy that declines everything is an error only if it was asked for.
   */
  private int judge(KernelCurves curves) {
    String id = curves.strategy().id();
    Set<KernelSample.Status> met =
        curves.samples().stream().map(KernelSample::status).collect(Collectors.toSet());
    if (met.contains(KernelSample.Status.FAILED)) {
      console.error(
          file.toString(),
          "strategy '" + id + "' fails at some points. kernels.csv gives the reason for each");
      return ExitCodes.FAILURE;
    } else if (!met.contains(KernelSample.Status.OK)
        && (id.equals(referenceFlag.id) || greens.contains(id))) {
      console.error(
          file.toString(),
          "strategy '"
              + id
              + "' has no value at any point. Choose other points or another strategy");
      return ExitCodes.BAD_INPUT;
    }
    return ExitCodes.SUCCESS;
  }
}
