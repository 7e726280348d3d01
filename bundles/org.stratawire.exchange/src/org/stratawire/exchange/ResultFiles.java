package org.stratawire.exchange;

import java.awt.AWTError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stratawire.exchange.ResultPlots.Errors;
import org.stratawire.exchange.ResultPlots.Labelled;
import org.stratawire.solver.Currents;
import org.stratawire.solver.Problem;
import org.stratawire.study.Comparison;
import org.stratawire.study.Deviation;
import org.stratawire.study.Frequency;
import org.stratawire.study.Product;
import org.stratawire.study.Sample;
import org.stratawire.study.SweepResult;

/** Writes the tables, plots and record of the runs of one case. */
public final class ResultFiles {
  private static final int CURRENT_CURVES = 4;

  private final String caseName;
  private final List<String> record;
  private final Consumer<String> warn;
  private boolean plots;

  /**
   * Prepares to write.
   *
   * @param caseName the title of plots
   * @param record lines about the case, for the record of each run
   * @param plots whether to draw plots
   * @param warn is told if plots cannot be drawn on this machine
   */
  public ResultFiles(String caseName, List<String> record, boolean plots, Consumer<String> warn) {
    this.caseName = UserText.line(caseName);
    this.record = List.copyOf(record);
    this.plots = plots;
    this.warn = warn;
  }

  /** Writes one result into a folder. */
  public void write(SweepResult result, Path folder) throws IOException {
    try (var staging = new Staging(folder)) {
      stage(result, "", staging);
      staging.commit();
    }
  }

  /** Writes the errors of a comparison into a folder, and each result into a subfolder. */
  public void write(Comparison comparison, Path folder) throws IOException {
    SweepResult reference = comparison.reference();
    List<Errors> errors = new ArrayList<>();
    for (SweepResult other : comparison.others()) {
      errors.add(
          new Errors(
              other.strategy().id(),
              Deviation.between(other, reference),
              errors.size() + 1,
              errors.size()));
    }
    try (var staging = new Staging(folder)) {
      for (SweepResult result : comparison.all()) {
        stage(result, result.strategy().id() + "/", staging);
      }
      staging.write("error.csv", out -> ResultTables.errors(comparison, out));
      staging.write("comparison.txt", record(reference, "reference"));
      draw(
          staging,
          "error.png",
          () ->
              new Figure(
                  caseName + ": error against " + reference.strategy().id(),
                  List.of(ResultPlots.rmsError(errors), ResultPlots.impedanceError(errors))));
      draw(staging, "impedance-compared.png", () -> impedance(comparison.all()));
      draw(staging, "currents-compared.png", () -> currentsAtWorst(comparison, errors));
      staging.commit();
    }
  }

  /** Draws the errors of several cases in one plot. */
  public void writeErrors(List<Errors> errors, Path file) throws IOException {
    try (var staging = new Staging(file.toAbsolutePath().getParent())) {
      draw(
          staging,
          file.getFileName().toString(),
          () -> new Figure(caseName, List.of(ResultPlots.rmsError(errors))));
      staging.commit();
    }
  }

  private void stage(SweepResult result, String prefix, Staging staging) throws IOException {
    staging.write(prefix + "impedance.csv", out -> ResultTables.impedance(result, out));
    staging.write(prefix + "probes.csv", out -> ResultTables.probes(result, out));
    staging.write(prefix + "currents.csv", out -> CurrentTable.write(result, out));
    staging.write(prefix + "run.txt", record(result, "strategy"));
    draw(staging, prefix + "impedance.png", () -> impedance(List.of(result)));
    draw(staging, prefix + "currents.png", () -> currentsAcrossBand(result));
  }

  private Figure impedance(List<SweepResult> results) {
    List<Labelled<SweepResult>> runs =
        results.stream().map(each -> new Labelled<>(each.strategy().id(), each)).toList();
    return new Figure(
        caseName + ": impedance",
        List.of(
            ResultPlots.impedance(runs, Part.MAGNITUDE), ResultPlots.impedance(runs, Part.PHASE)));
  }

  private Figure currentsAcrossBand(SweepResult result) {
    List<Sample> samples = result.samples();
    List<Labelled<Currents>> chosen =
        IntStream.range(0, CURRENT_CURVES)
            .map(k -> k * (samples.size() - 1) / (CURRENT_CURVES - 1))
            .distinct()
            .mapToObj(samples::get)
            .map(
                sample ->
                    new Labelled<>(
                        Frequency.format(sample.frequency()), sample.solution().currents()))
            .toList();
    return currents(caseName + ": current, " + result.strategy().id(), result, chosen);
  }

  private Figure currentsAtWorst(Comparison comparison, List<Errors> errors) {
    double frequency =
        errors.stream()
            .flatMap(each -> each.deviations().stream())
            .max(Comparator.comparingDouble(each -> each.rmsPercent().orElse(0)))
            .map(Deviation::frequency)
            .orElse(comparison.reference().sweep().frequencies().get(0));
    int row = comparison.reference().sweep().frequencies().indexOf(frequency);
    List<Labelled<Currents>> chosen =
        comparison.all().stream()
            .map(
                each ->
                    new Labelled<>(
                        each.strategy().id(), each.samples().get(row).solution().currents()))
            .toList();
    String why = comparison.reference().samples().size() > 1 ? ", where the error is largest" : "";
    return currents(
        caseName + ": current at " + Frequency.format(frequency) + why,
        comparison.reference(),
        chosen);
  }

  private static Figure currents(
      String title, SweepResult result, List<Labelled<Currents>> chosen) {
    Problem problem = result.sweep().problem();
    String conductor = CurrentPlots.fedConductor(problem);
    return new Figure(
        title,
        Stream.of(Part.MAGNITUDE, Part.PHASE)
            .map(part -> CurrentPlots.along(problem, conductor, part, chosen))
            .toList());
  }

  private void draw(Staging staging, String name, Supplier<Figure> figure) throws IOException {
    try {
      if (plots) {
        staging.write(name, figure.get()::writePng);
        return;
      }
    } catch (LinkageError | InternalError | AWTError e) {
      // A server with no fonts should still get its numbers.
      plots = false;
      warn.accept(
          "plots are left out, as Java cannot draw text here. Install fontconfig and a font ("
              + e
              + ")");
    }
    staging.remove(name);
  }

  private Staging.Content record(SweepResult result, String role) {
    IntSummaryStatistics segments = result.segmentCounts();
    List<String> lines =
        new ArrayList<>(List.of("product: " + Product.NAME + " " + Product.version()));
    lines.addAll(record);
    lines.add("study: " + result.sweep().name());
    lines.add(role + ": " + result.strategy().id() + " (" + result.strategy().bundle() + ")");
    lines.add("accuracy: " + result.sweep().accuracy());
    lines.add(
        "frequencies: "
            + result.samples().size()
            + ", of which "
            + result.interpolatedCount()
            + " interpolated");
    lines.add("mesh: " + segments.getMin() + " to " + segments.getMax() + " segments");
    result.warnings().forEach(warning -> lines.add("warning: " + warning));
    String text = lines.stream().map(UserText::line).collect(Collectors.joining("\n", "", "\n"));
    return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
