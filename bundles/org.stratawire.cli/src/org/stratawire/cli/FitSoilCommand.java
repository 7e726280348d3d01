package org.stratawire.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.stratawire.exchange.table.TableCases;
import org.stratawire.exchange.table.TableContent;
import org.stratawire.model.Case;
import org.stratawire.model.Sounding;
import org.stratawire.model.io.CaseFiles;
import org.stratawire.model.text.UserText;
import org.stratawire.model.value.Literals;
import org.stratawire.results.soil.SoilOutputs;
import org.stratawire.solver.InputException;
import org.stratawire.study.soil.Disagreement;
import org.stratawire.study.soil.SoundingData;
import org.stratawire.study.soil.SurveyFit;
import org.stratawire.study.soil.Traverse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code fit-soil}. */
@Command(
    name = "fit-soil",
    description = "Fits horizontal layers to a Wenner or Schlumberger sounding.",
    footer = {"%nExample:", "  stratawire fit-soil examples/substation/wenner.csv --layers 3"})
final class FitSoilCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "FILE",
      description =
          "A text file or an .xlsx workbook with a header, such as spacing_m,apparent_resistivity_ohm_m.")
  Path file = Path.of("");

  @Option(
      names = "--layers",
      paramLabel = "N",
      description = "From 2 to 5. Default: the fewest that the data supports.")
  @Nullable
  Integer layers;

  @Mixin SoundingFlags reading = new SoundingFlags();

  @Mixin TraverseFlags traverses = new TraverseFlags();

  @Option(
      names = "--no-shifts",
      description = "Allows no shift factors where a Schlumberger sounding changes MN.")
  boolean noShifts;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where soil.csv and its plot go. Default: results.")
  Path out = Path.of("results");

  @Option(names = "--no-plots", description = "Writes the tables only.")
  boolean noPlots;

  @Option(
      names = "--into",
      paramLabel = "CASE",
      description =
          "Writes this case into DIR, with the fitted layers as its earth and with the soundings.")
  Optional<Path> into = Optional.empty();

  FitSoilCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    try {
      RunCommand.checkWritable(out);
      Optional<Case> base = into.map(TableImport::load);
      List<Sounding> all = reading.read(file, console);
      List<Sounding> chosen = traverses.choose(all);
      Map<Sounding, Traverse> usable = usable(all, chosen);
      Integer count = layers;
      SurveyFit fit =
          SurveyFit.of(
              usable.keySet().stream().filter(chosen::contains).map(usable::get).toList(),
              count == null ? OptionalInt.empty() : OptionalInt.of(count),
              !noShifts);
      String first = TraverseFlags.name(all, chosen.get(0));
      if (all.size() > 1 && traverses.isDefault()) {
        console.note(
            file.toString(),
            "of "
                + all.size()
                + " traverses only the first, "
                + Literals.quote(first)
                + ", is fitted. Choose another with --traverse NAME, or fit all with --joint");
      }
      String title =
          CaseFiles.stem(file)
              + (all.size() > 1 && chosen.size() == 1 ? ", " + first : "")
              + ": "
              + SoilOutputs.headline(fit);
      List<Traverse> shown = List.copyOf(usable.values());
      print(title, shown, fit);
      SoilOutputs.write(shown, fit, title, !noPlots, out);
      console.out().println(UserText.line("Results are in " + out));
      return base.isEmpty() ? ExitCodes.SUCCESS : save(base.get(), chosen, fit);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return ExitCodes.report(console, file.toString(), e);
    }
  }

  /** Soundings of the same name are replaced, so that a fit can be repeated. */
  private int save(Case model, List<Sounding> fitted, SurveyFit fit) {
    model.setEarth(TableCases.earthOf(fit.soil().toLayers(), model));
    model
        .getSoundings()
        .removeIf(
            old -> fitted.stream().anyMatch(each -> Objects.equals(each.getName(), old.getName())));
    TableCases.add(new TableContent(List.copyOf(fitted), "", List.of()), model);
    Path target = out.resolve(into.orElseThrow().getFileName());
    return ExitCodes.write(console, file, target, () -> CaseFiles.save(model, target));
  }

  /** A fault in a traverse that is only shown does not stop the fit of another. */
  private Map<Sounding, Traverse> usable(List<Sounding> all, List<Sounding> chosen) {
    Map<Sounding, Traverse> usable = new LinkedHashMap<>();
    for (Sounding sounding : all) {
      String name = TraverseFlags.name(all, sounding);
      try {
        usable.put(sounding, new Traverse(name, SoundingData.of(sounding)));
      } catch (InputException e) {
        String which = "traverse " + Literals.quote(name);
        if (chosen.contains(sounding)) {
          throw all.size() == 1 ? e : new InputException(which + ": " + e.getMessage());
        }
        console.warning(file.toString(), which + " is not shown: " + e.getMessage());
      }
    }
    return usable;
  }

  private void print(String title, List<Traverse> shown, SurveyFit fit) {
    console.out().println(UserText.line(title));
    SummaryPrinter.print(SoilOutputs.layers(fit), console.out());
    if (shown.size() > 1) {
      SummaryPrinter.print(SoilOutputs.traverses(shown, fit), console.out());
    }
    Disagreement.of(shown, fit.soil())
        .ifPresent(
            gap -> {
              if (gap.isLarge()) {
                console.warning(file.toString(), gap.describe());
              } else {
                console.note(file.toString(), gap.describe());
              }
            });
    fit.notes()
        .forEach(
            note ->
                console.note(file.toString(), note + ". To fit without them, give --no-shifts"));
    fit.warnings().forEach(warning -> console.warning(file.toString(), warning));
  }
}
