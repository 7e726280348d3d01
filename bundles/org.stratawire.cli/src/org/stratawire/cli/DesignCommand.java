package org.stratawire.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.green.registry.StrategyRegistry;
import org.stratawire.model.Case;
import org.stratawire.model.Study;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.text.UserText;
import org.stratawire.results.design.DesignSummary;
import org.stratawire.study.safety.design.Design;
import org.stratawire.study.safety.design.DesignRules;
import org.stratawire.study.safety.design.Designer;
import org.stratawire.study.safety.design.NoDesignException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code design}. */
@Command(
    name = "design",
    description =
        "Finds the cheapest inner wires and rods with which a grid passes its safety study.",
    showDefaultValues = true,
    footer = {
      "%nExample:",
      "  stratawire design examples/substation/substation.swcase --out cheaper.swcase"
    })
final class DesignCommand implements Callable<Integer> {
  private final Console console;
  private final StrategyRegistry registry;

  @Parameters(
      paramLabel = "CASE",
      description = "A case file with a grid and a safety study.",
      showDefaultValue = CommandLine.Help.Visibility.NEVER)
  Path file = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "CASE",
      description = "The case file to write.",
      showDefaultValue = CommandLine.Help.Visibility.NEVER)
  Path out = Path.of("");

  @Option(
      names = "--study",
      paramLabel = "NAME",
      description =
          "The safety study to pass, or a parameter study around one. By default all count.")
  @Nullable
  String studyName;

  @Mixin StrategyFlag green = new StrategyFlag();

  @Option(names = "--wire-price", paramLabel = "PRICE", description = "For a metre of buried wire.")
  double wirePrice = DesignRules.DEFAULTS.wirePrice();

  @Option(
      names = "--rod-price",
      paramLabel = "PRICE",
      description = "For a metre of rod. By default it is that of wire.")
  @Nullable
  Double rodPrice;

  @Option(
      names = "--rod-fee",
      paramLabel = "PRICE",
      description = "For each rod, beside its length.")
  double rodFee = DesignRules.DEFAULTS.rodFee();

  @Option(names = "--longest-rod", paramLabel = "METRES", description = "0 allows no new rods.")
  double longestRod = DesignRules.DEFAULTS.longestRod();

  @Option(
      names = "--least-spacing",
      paramLabel = "METRES",
      description = "Between parallel wires, and between rods.")
  double leastSpacing = DesignRules.DEFAULTS.leastSpacing();

  @Option(
      names = "--margin",
      paramLabel = "PERCENT",
      description = "How far each voltage must stay below its limit.")
  double margin = DesignRules.DEFAULTS.marginPercent();

  DesignCommand(Console console, StrategyRegistry registry) {
    this.console = console;
    this.registry = registry;
  }

  @Override
  public Integer call() {
    try {
      Double ownRodPrice = rodPrice;
      var rules =
          new DesignRules(
              wirePrice,
              ownRodPrice == null ? wirePrice : ownRodPrice,
              rodFee,
              longestRod,
              leastSpacing,
              margin);
      Case model = CaseFiles.load(file);
      ExitCodes.requireOtherFile(file, out);
      RunCommand.checkWritable(out.toAbsolutePath().getParent());
      Optional<Study> only =
          Optional.ofNullable(studyName).map(name -> StudyCommand.named(model, name).get(0));
      String label = CaseFiles.stem(file);
      Design design =
          console.withProgress(
              label,
              monitor ->
                  Designer.design(model, only, study -> green.of(study, registry), rules, monitor));
      design.warnings().forEach(warning -> console.warning(file.toString(), warning));
      console
          .out()
          .println(UserText.line(label + ": " + design.runs() + " safety studies were solved"));
      SummaryPrinter.print(DesignSummary.of(design), console.out());
      return ExitCodes.write(console, file, out, () -> CaseFiles.save(design.after().model(), out));
    } catch (NoDesignException e) {
      console.error(file.toString(), String.valueOf(e.getMessage()));
      return ExitCodes.FAILURE;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return ExitCodes.report(console, file.toString(), e);
    }
  }
}
